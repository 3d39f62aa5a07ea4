import { conflict, keepEditsOver, name, revertTo } from "../state/document";
import { findings, problems } from "../state/run";
import { placeToReveal } from "../state/workbench";
import { Button } from "./controls";

export function Conflict() {
  const onDisk = conflict.value;
  if (onDisk === undefined) return null;
  return (
    <div class="conflict" role="alert">
      <span>
        {name.value} has changed {ON_SITE ? "in this browser" : "on disk"}.
      </span>
      <Button onClick={() => revertTo(onDisk)}>Load it</Button>
      <Button onClick={() => keepEditsOver(onDisk)}>Keep my edits</Button>
    </div>
  );
}

/** Errors, warnings, and what <log> has printed. */
export function Messages() {
  const log = findings.value?.log ?? [];
  return (
    <div class="messages" aria-live="polite">
      {problems.value.map(({ severity, message, line, column }, i) => (
        <button
          key={i}
          type="button"
          class={`problem ${severity}`}
          onClick={() => (placeToReveal.value = { line, column })}
        >
          <b>{line > 0 ? `line ${line}` : severity}</b>
          {message}
        </button>
      ))}
      {log.length > 0 && <pre class="log">{log.join("\n")}</pre>}
    </div>
  );
}
