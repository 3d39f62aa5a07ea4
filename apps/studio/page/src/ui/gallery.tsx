import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Shelves, server } from "../protocol";
import { OpenButton, RemoveButton, shelfItemOf } from "../site/controls";
import { files, isModelFile } from "../site/files";
import { drafts } from "../state/document";
import { report } from "../state/notices";
import { switchTo } from "../state/workbench";
import { Button } from "./controls";
import { Thumbnail } from "./thumbnail";

function Card({ name, description }: { name: string; description?: string }) {
  return (
    <button type="button" class="card" onClick={() => switchTo(name).catch(report)}>
      <Thumbnail version={name} fetch={(signal) => server.cover(name, signal)} />
      <strong>{name}</strong>
      {description && <small>{description}</small>}
    </button>
  );
}

function Shelf({ title, items, children }: { title: string; items: string[]; children: (item: string) => VNode }) {
  if (items.length === 0) return null;
  return (
    <>
      <h2>{title}</h2>
      <div class="files">
        {items.map((item) => (
          <span key={item}>{children(item)}</span>
        ))}
      </div>
    </>
  );
}

const opener = (name: string) => <Button onClick={() => switchTo(name).catch(report)}>{name}</Button>;

export function Gallery({ version }: { version: string }) {
  const [shelves, setShelves] = useState<Shelves>({ builtIn: [], files: [] });
  useEffect(() => void server.gallery().then(setShelves, report), [files.value]);
  const resources = [...new Set([...files.value.keys()].filter((path) => !isModelFile(path)).map(shelfItemOf))];
  return (
    <main class="gallery">
      <div class="welcome">
        <div>
          <h1>Levels from a few lines of rules</h1>
          <p>Open a model, change a rule, and watch what grows.</p>
        </div>
        {ON_SITE && <OpenButton />}
        <Button primary icon="plus" onClick={() => switchTo("untitled").catch(report)}>
          New model
        </Button>
      </div>
      <Shelf title="Unsaved edits" items={[...drafts.keys()].sort()}>
        {opener}
      </Shelf>
      <Shelf title={ON_SITE ? "In this browser" : "In this folder"} items={shelves.files}>
        {(name) => (
          <>
            {opener(name)}
            {ON_SITE && <RemoveButton path={name} />}
          </>
        )}
      </Shelf>
      <Shelf title="Images and other resources" items={resources.sort()}>
        {(path) => (
          <>
            <code>{path}</code>
            <RemoveButton path={path} />
          </>
        )}
      </Shelf>
      <h2>Built in</h2>
      <div class="cards">
        {shelves.builtIn.map((model) => (
          <Card key={model.name} {...model} />
        ))}
      </div>
      <footer>
        gridloom {version} ·{" "}
        <a href="licences.txt" target="_blank" rel="noopener">
          licences of this page's libraries
        </a>
      </footer>
    </main>
  );
}
