import { useComputed } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { OutlineNode } from "../protocol";
import { goTo } from "../state/player";
import { findings, frame, model } from "../state/run";
import { placeToReveal } from "../state/workbench";
import { formatCount, Icon } from "./controls";
import { PatternPicture } from "./pattern";

/** More would make each keystroke slow. */
const mostNodes = 400;
const mostRules = 12;

function NodeRow({ node, index }: { node: OutlineNode; index: number }) {
  const row = useRef<HTMLButtonElement>(null);
  // These keep a row from being drawn again on turns that do not concern it.
  const applied = useComputed(() => (frame.value?.node === index ? frame.value.rules.join() : undefined)).value;
  const turns = useComputed(() => findings.value?.activity[index]?.turns ?? 0).value;
  const active = applied !== undefined;
  useEffect(() => {
    if (active) row.current?.scrollIntoView({ block: "nearest" });
  }, [active]);
  const visit = () => {
    placeToReveal.value = { line: node.line, column: 0 };
    if (turns > 0) goTo(findings.value?.activity[index]?.first ?? 0);
  };
  return (
    <button
      ref={row}
      type="button"
      class={turns === 0 && node.rules.length > 0 ? "node idle" : "node"}
      aria-current={active}
      style={{ "--depth": node.depth }}
      title={turns > 0 ? `Line ${node.line}. Go to the first of its ${formatCount(turns)} turns` : `Line ${node.line}`}
      onClick={visit}
    >
      <span class="kind">{node.kind}</span>
      <span class="rules">
        {node.rules.length === 0 && <code>{node.label}</code>}
        {node.rules.slice(0, mostRules).map(({ input, output }, i) => (
          <span key={i} class={applied?.split(",").includes(String(i)) ? "rule applied" : "rule"}>
            <PatternPicture pattern={input} />
            <Icon name="arrow" />
            <PatternPicture pattern={output} />
          </span>
        ))}
        {node.rules.length > mostRules && <small>and {node.rules.length - mostRules} more</small>}
      </span>
      <span class="turns">{turns > 0 && formatCount(turns)}</span>
    </button>
  );
}

export function Program() {
  const outline = model.value?.outline ?? [];
  return (
    <section class="program">
      <h2>
        Program <span>turns</span>
      </h2>
      <div class="nodes">
        {outline.slice(0, mostNodes).map((node, index) => (
          <NodeRow key={index} {...{ node, index }} />
        ))}
        {outline.length > mostNodes && <small>and {formatCount(outline.length - mostNodes)} more nodes</small>}
      </div>
    </section>
  );
}
