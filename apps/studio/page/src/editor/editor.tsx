import { acceptCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { xml } from "@codemirror/lang-xml";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { drawSelection, EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { computed, effect } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Language, Place } from "../protocol";
import { name, text } from "../state/document";
import { playing } from "../state/player";
import { findings, frame, fresh, model, problems } from "../state/run";
import { placeToReveal } from "../state/workbench";
import { assistance } from "./assistance";
import { coloredSymbols, diagnosticsOf, litLine, offsetOf } from "./marks";

/** As text, so that the editor hears only of real changes. */
const symbolColors = computed(() => {
  const legends = [findings.value, frame.value, model.value].flatMap((owner) => owner?.legend ?? []);
  return JSON.stringify([...new Map(legends.map(({ symbol, color }) => [symbol, color]))]);
});

const activeLine = computed(() => (fresh.value ? (model.value?.outline[frame.value?.node ?? -1]?.line ?? 0) : 0));

function editing(language: Language): Extension {
  return [
    lineNumbers(),
    lintGutter(),
    highlightActiveLineGutter(),
    history(),
    drawSelection(),
    indentOnInput(),
    bracketMatching(),
    xml(),
    syntaxHighlighting(classHighlighter),
    assistance(language),
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      // The page takes this one for play and pause.
      ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
      ...historyKeymap,
      ...searchKeymap,
      indentWithTab,
    ]),
    EditorView.lineWrapping,
    EditorView.darkTheme.of(true),
    EditorView.contentAttributes.of({ "aria-label": "The model's XML" }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) text.value = state.doc.toString();
    }),
  ];
}

/** Replaces only what differs, which keeps the cursor and the scrolling where they were. */
function adopt(view: EditorView, next: string): void {
  const old = view.state.doc.toString();
  if (old === next) return;
  const shorter = Math.min(old.length, next.length);
  let head = 0;
  while (head < shorter && old[head] === next[head]) ++head;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === next.at(-1 - tail)) ++tail;
  view.dispatch({ changes: { from: head, to: old.length - tail, insert: next.slice(head, next.length - tail) } });
}

function mountEditor(parent: HTMLElement, language: Language): () => void {
  const colors = new Compartment();
  const lit = new Compartment();
  const extensions = [editing(language), colors.of([]), lit.of([])];
  const view = new EditorView({ parent, state: EditorState.create({ doc: text.peek(), extensions }) });
  const ownName = name.peek();
  placeToReveal.value = { line: 0, column: 0 };
  const scrollTo = (place: Place) =>
    view.dispatch({ effects: EditorView.scrollIntoView(offsetOf(view.state.doc, place), { yMargin: 80 }) });
  const stops = [
    effect(() => {
      if (name.value === ownName) adopt(view, text.value);
    }),
    effect(() =>
      view.dispatch({ effects: colors.reconfigure(coloredSymbols(new Map(JSON.parse(symbolColors.value)))) }),
    ),
    effect(() => view.dispatch({ effects: lit.reconfigure(litLine(activeLine.value)) })),
    effect(() => {
      if (activeLine.value > 0 && !playing.value && !view.hasFocus) scrollTo({ line: activeLine.value, column: 0 });
    }),
    effect(() => view.dispatch(setDiagnostics(view.state, diagnosticsOf(view.state.doc, problems.value)))),
    effect(() => {
      if (placeToReveal.value.line === 0) return;
      scrollTo(placeToReveal.value);
      view.dispatch({ selection: { anchor: offsetOf(view.state.doc, placeToReveal.value) } });
      if (placeToReveal.value.column > 0) view.focus();
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    view.destroy();
  };
}

export function Editor({ language }: { language: Language }) {
  const host = useRef<HTMLDivElement>(null);
  // Each model gets a new editor, so that undoing never reaches into another's text.
  useEffect(() => (host.current ? mountEditor(host.current, language) : undefined), [language, name.value]);
  return <div class="editor" ref={host} />;
}
