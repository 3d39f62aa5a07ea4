import { Editor } from "../editor/editor";
import type { Hello } from "../protocol";
import { connected, name } from "../state/document";
import { notice } from "../state/notices";
import { galleryOpen } from "../state/workbench";
import { Gallery } from "./gallery";
import { Header } from "./header";
import { Conflict, Messages } from "./messages";
import { Program } from "./program";
import { Settings } from "./settings";
import { Stage } from "./stage";

function Notice() {
  const lost = { text: "The studio has ended. Copy any unsaved edits before you close this page.", bad: true };
  const shown = connected.value ? notice.value : lost;
  return <div role="status">{shown && <p class={shown.bad ? "notice bad" : "notice"}>{shown.text}</p>}</div>;
}

/** Dragging it shares the width between the editor and the stage. */
function Divider() {
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent & { currentTarget: HTMLElement }) => {
    if (currentTarget.hasPointerCapture(pointerId)) document.body.style.setProperty("--editor", `${clientX}px`);
  };
  return (
    <div
      class="divider"
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
    />
  );
}

export function App({ hello }: { hello: Hello }) {
  return (
    <>
      <Header hello={hello} />
      {galleryOpen.value && <Gallery version={hello.version} />}
      {name.value && (
        <main class="workbench" hidden={galleryOpen.value}>
          <section class="source">
            <Conflict />
            <Editor language={hello.language} />
            <Messages />
          </section>
          <Divider />
          <Stage />
          <aside>
            <Settings />
            <Program />
          </aside>
        </main>
      )}
      <Notice />
    </>
  );
}
