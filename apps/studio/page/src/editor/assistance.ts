// Completion and help, from the tables that the loader reads.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { AttributeSpec, Language } from "../protocol";
import { attributesOf, type Context, childrenOf, contextAt, specOf } from "./context";

const helpOf = ({ help, fallback }: AttributeSpec) => (fallback ? `${help} (default: ${fallback})` : help);

/** The parameters, variables and layers that the text declares. */
function declaredNames(text: string): Completion[] {
  const declarations = text.matchAll(/<(param|set|layer)\b[^<>]*?\bname="(\w+)"/g);
  return Array.from(declarations, ([, detail, label = ""]) => ({ label, detail, boost: 1 }));
}

function valuesFor(language: Language, attribute: AttributeSpec | undefined, text: string): Completion[] {
  if (attribute?.choices.length) return attribute.choices.map((label) => ({ label }));
  if (!attribute?.numeric) return [];
  return [...declaredNames(text), ...language.functions.map((label) => ({ label, detail: "function" }))];
}

function optionsIn(language: Language, context: Context, tag: string, text: string): Completion[] {
  if (/^<[\w-]*$/.test(tag)) {
    return childrenOf(language, context.ancestors).map(({ name, help }) => ({ label: name, info: help }));
  }
  const attributes = attributesOf(language, context);
  const given = Array.from(tag.matchAll(/([\w-]+)\s*=\s*("[^"]*"?|'[^']*'?)/g), ([, name, value = ""]) => ({
    name,
    open: value.length < 2 || value.at(-1) !== value[0],
  }));
  const last = given.at(-1);
  if (last?.open) {
    const attribute = attributes.find(({ name }) => name === last.name);
    return valuesFor(language, attribute, text);
  }
  if (!/\s[\w-]*$/.test(tag)) return [];
  return attributes
    .filter(({ name }) => !given.some((other) => other.name === name))
    .map((spec, i) => snippetCompletion(`${spec.name}="#{}"#{}`, { label: spec.name, info: helpOf(spec), boost: -i }));
}

function complete(language: Language, request: CompletionContext): CompletionResult | null {
  const context = contextAt(request.state.sliceDoc(0, request.pos));
  if (context.tag === undefined) return null;
  const word = context.tag.match(/[A-Za-z_]\w*$/)?.[0] ?? "";
  // Unasked, a list opens only on a word or a new tag, or it would take the Enter that was meant to end a line.
  if (!request.explicit && word === "" && context.tag !== "<") return null;
  const options = optionsIn(language, context, context.tag, request.state.doc.toString());
  return { from: request.pos - word.length, options, validFor: /^\w*$/ };
}

/** For the name of an element or an attribute that ends the text. */
function helpAt(language: Language, before: string, word: string): string | undefined {
  const context = contextAt(before);
  if (context.tag === `<${word}`) return specOf(language, context.ancestors, word)?.help;
  const inValue = /["']/.test(context.tag?.replace(/"[^"]*"|'[^']*'/g, "") ?? "");
  const attribute = attributesOf(language, context).find(({ name }) => name === word);
  return attribute && !inValue ? helpOf(attribute) : undefined;
}

export function assistance(language: Language): Extension {
  const help = hoverTooltip(({ state }, at) => {
    const word = state.wordAt(at);
    const text = word && helpAt(language, state.sliceDoc(0, word.to), state.sliceDoc(word.from, word.to));
    if (!word || !text) return null;
    const dom = Object.assign(document.createElement("div"), { className: "help", textContent: text });
    return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
  });
  return [autocompletion({ override: [(request) => complete(language, request)], icons: false }), help];
}
