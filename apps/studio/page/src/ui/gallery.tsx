import { useEffect, useState } from "preact/hooks";
import { type Shelves, server } from "../protocol";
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

export function Gallery({ version }: { version: string }) {
  const [shelves, setShelves] = useState<Shelves>({ builtIn: [], files: [] });
  useEffect(() => void server.gallery().then(setShelves, report), []);
  return (
    <main class="gallery">
      <div class="welcome">
        <div>
          <h1>Levels from a few lines of rules</h1>
          <p>Open a model, change a rule, and watch what grows.</p>
        </div>
        <Button primary icon="plus" onClick={() => switchTo("untitled").catch(report)}>
          New model
        </Button>
      </div>
      {shelves.files.length > 0 && <h2>In this folder</h2>}
      <div class="files">
        {shelves.files.map((name) => (
          <Button key={name} onClick={() => switchTo(name).catch(report)}>
            {name}
          </Button>
        ))}
      </div>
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
