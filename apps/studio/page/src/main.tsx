import { effect } from "@preact/signals";
import { render } from "preact";
import { listenToKeys } from "./keys";
import { server } from "./protocol";
import { startSite } from "./site/start";
import { forgetful } from "./site/storage";
import { startDrawingArt } from "./state/art";
import { hasUnsavedEdits, name, watchFile } from "./state/document";
import { messageOf, report } from "./state/notices";
import { closeRun, startRunning } from "./state/run";
import { galleryOpen, switchTo } from "./state/workbench";
import { App } from "./ui/app";

async function start(): Promise<void> {
  const hello = await server.hello();
  const first = new URLSearchParams(location.search).get("model") ?? hello.model;
  if (ON_SITE) await startSite(first);
  else if (first) await switchTo(first).catch(report);
  galleryOpen.value = name.value === "";
  effect(() => {
    if (name.value === "") return;
    document.title = `${name.value} · gridloom studio`;
    history.replaceState(null, "", `?${new URLSearchParams({ model: name.value })}`);
  });
  addEventListener(
    "beforeunload",
    (event) => (!ON_SITE || forgetful.value) && hasUnsavedEdits() && event.preventDefault(),
  );
  if (!ON_SITE) addEventListener("pagehide", closeRun);
  listenToKeys();
  startRunning();
  startDrawingArt();
  document.body.replaceChildren();
  render(<App hello={hello} />, document.body);
  await watchFile();
}

start().catch((error) => (document.body.textContent = `The studio could not start: ${messageOf(error)}`));
