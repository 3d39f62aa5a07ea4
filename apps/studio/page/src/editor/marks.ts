// What the editor shows of the run: the symbols in their colours, the active node's line, and the problems.
import { syntaxTree } from "@codemirror/language";
import type { Diagnostic } from "@codemirror/lint";
import type { EditorState, Extension, Range, Text } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { Place, Problem } from "../protocol";
import { inkOn } from "../views/colors";

const holdsSymbols = /^(in|out|values|symbol|from|to|on|for|color|black|white|legend|value)$/;
/** These have such an attribute too, with another meaning. */
const holdsOtherText = /\b((color|set|property) value|param \w+|wfc rule out)$/;

function symbolMarks(state: EditorState, from: number, to: number, colors: Map<string, string>): Range<Decoration>[] {
  const marks: Range<Decoration>[] = [];
  const textOf = (node: { from: number; to: number } | null | undefined) =>
    node ? state.sliceDoc(node.from, node.to) : "";
  syntaxTree(state).iterate({
    from,
    to,
    enter: ({ name, node }) => {
      if (name !== "AttributeValue") return;
      const attribute = textOf(node.parent?.getChild("AttributeName"));
      const element = textOf(node.parent?.parent?.getChild("TagName"));
      const outer = textOf(node.parent?.parent?.parent?.parent?.firstChild?.getChild("TagName"));
      if (!holdsSymbols.test(attribute) || holdsOtherText.test(`${outer} ${element} ${attribute}`)) return;
      for (const { 0: symbol, index } of textOf(node).matchAll(/\{[^}]*\}|&\w+;|./gu)) {
        const color = colors.get(symbol);
        if (!color) continue;
        const attributes = { class: "symbol", style: `background:${color};color:${inkOn(color)}` };
        marks.push(Decoration.mark({ attributes }).range(node.from + index, node.from + index + symbol.length));
      }
    },
  });
  return marks;
}

export function coloredSymbols(colors: Map<string, string>): Extension {
  return EditorView.decorations.of(({ state, viewport }) =>
    Decoration.set(symbolMarks(state, viewport.from, viewport.to, colors), true),
  );
}

export function litLine(line: number): Extension {
  return EditorView.decorations.compute(["doc"], ({ doc }) =>
    Decoration.set(line >= 1 && line <= doc.lines ? Decoration.line({ class: "lit" }).range(doc.line(line).from) : []),
  );
}

/** A column counts characters, and an offset UTF-16 units. */
export function offsetOf(doc: Text, { line, column }: Place): number {
  const { from, text } = doc.line(Math.min(line, doc.lines));
  return from + [...text].slice(0, Math.max(column - 1, 0)).join("").length;
}

export function diagnosticsOf(doc: Text, problems: Problem[]): Diagnostic[] {
  return problems
    .filter(({ line }) => line > 0)
    .map((problem) => {
      const from = offsetOf(doc, problem);
      const word = doc.sliceString(from, doc.lineAt(from).to).match(/^<?[^\s"'=<>]*/)?.[0] ?? "";
      return { from, to: from + word.length, severity: problem.severity, message: problem.message };
    });
}
