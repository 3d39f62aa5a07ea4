// Where in a model a place is. Text is usually malformed while it is typed, so this reads only what comes before.
import type { AttributeSpec, ElementSpec, Language } from "../protocol";

export interface Context {
  /** The elements that are open, from the root. */
  ancestors: string[];
  /** What there is so far of a tag that has not been closed, from its "<". */
  tag: string | undefined;
}

export function contextAt(before: string): Context {
  const ancestors: string[] = [];
  const pieces = /<!--[\s\S]*?(?:-->|$)|<\?[^>]*>?|<(\/?)([\w-]*)(?:"[^"]*"?|'[^']*'?|[^"'<>])*(>?)/g;
  let tag: string | undefined;
  for (const [piece, closes, name, end] of before.matchAll(pieces)) {
    tag = end === "" && !closes ? piece : undefined;
    if (!end || name === undefined || piece.endsWith("/>")) continue;
    if (closes) ancestors.pop();
    else ancestors.push(name);
  }
  return { ancestors, tag };
}

/** The elements that may stand inside these. */
export function childrenOf(language: Language, ancestors: string[]): ElementSpec[] {
  if (ancestors.length === 0) return [language.model, ...language.nodes];
  const parent = specOf(language, ancestors.slice(0, -1), ancestors.at(-1) ?? "");
  const holdsNodes = !parent || parent.holdsNodes || parent.name === "define";
  return [...(parent?.parts ?? []), ...(holdsNodes ? language.nodes : []), ...language.anywhere];
}

export function specOf(language: Language, ancestors: string[], name: string): ElementSpec | undefined {
  return childrenOf(language, ancestors).find((spec) => spec.name === name);
}

export function attributesOf(language: Language, { ancestors, tag }: Context): AttributeSpec[] {
  const spec = specOf(language, ancestors, tag?.match(/^<([\w-]*)/)?.[1] ?? "");
  if (!spec) return [];
  const isRoot = language.nodes.includes(spec) && ancestors.every((name) => name === language.model.name);
  const shared = isRoot ? language.rootAttributes : spec === language.model ? [] : language.commonAttributes;
  return [...spec.attributes, ...shared.filter(({ name }) => !spec.attributes.some((own) => own.name === name))];
}
