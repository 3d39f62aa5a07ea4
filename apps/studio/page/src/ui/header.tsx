import { useEffect, useRef } from "preact/hooks";
import type { Hello } from "../protocol";
import { edited, fileName, isFile, name, revertTo, saveAs, stemOf, stored } from "../state/document";
import { commandLine, download, downloadStart, startFileName } from "../state/exporting";
import { notify, report } from "../state/notices";
import { model } from "../state/run";
import { strokes } from "../state/settings";
import { askingForName, galleryOpen, save } from "../state/workbench";
import { Button, Menu } from "./controls";

const purposes: Record<string, string> = {
  ".png": "A picture",
  ".gif": "An animation of the run",
  ".svg": "A vector picture",
  ".txt": "A symbol for each cell",
  ".csv": "A number for each cell",
  ".json": "The whole level, with its entities",
  ".tmx": "A Tiled map, zipped with its tiles",
  ".tmj": "A Tiled map in JSON, zipped with its tiles",
  ".vox": "MagicaVoxel",
  ".glb": "A mesh for game engines",
};

function Downloads({ hello }: { hello: Hello }) {
  const item = (label: string, purpose: string | undefined, fetchFile: () => Promise<void>) => (
    <button
      key={label}
      type="button"
      class="item"
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();
        fetchFile().catch(report);
      }}
    >
      <code>{label}</code> {purpose}
    </button>
  );
  return (
    <Menu icon="download" label="Download">
      {hello.formats.map((format) => item(format.extension, purposes[format.extension], () => download(format)))}
      {strokes.value.some(({ turn }) => turn === 0) && item("start", `As painted: ${startFileName()}`, downloadStart)}
    </Menu>
  );
}

function Command({ hello }: { hello: Hello }) {
  const { command, caveats } = commandLine(hello);
  const copy = () => navigator.clipboard.writeText(command).then(() => notify("Copied the command"), report);
  return (
    <Menu icon="terminal" label="Command">
      <div class="command">
        <p>This makes the level on show.</p>
        <code>{command}</code>
        {caveats.map((caveat) => (
          <p key={caveat} class="caveat">
            {caveat}
          </p>
        ))}
        <Button primary onClick={copy}>
          Copy
        </Button>
      </div>
    </Menu>
  );
}

function SaveDialog({ folder }: { folder: string }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const close = () => (askingForName.value = false);
  const submit = (event: Event) => {
    event.preventDefault();
    saveAs(`${stemOf(input.current?.value.trim() ?? "")}.xml`).then(close, (error: Error) => {
      input.current?.setCustomValidity(error.message);
      input.current?.reportValidity();
    });
  };
  return (
    <dialog ref={dialog} onClose={close}>
      <form onSubmit={submit}>
        <label>
          Save in {folder ? <code>{folder}</code> : "the folder where the studio was started"} as
          <input
            ref={input}
            required
            defaultValue={fileName.value}
            onInput={({ currentTarget }) => currentTarget.setCustomValidity("")}
          />
        </label>
        <div class="row">
          <Button onClick={close}>Cancel</Button>
          <button type="submit" class="button primary">
            Save
          </button>
        </div>
      </form>
    </dialog>
  );
}

export function Header({ hello }: { hello: Hello }) {
  const editing = !galleryOpen.value;
  return (
    <header>
      <span class="brand">
        <img src="icon.svg" alt="" />
        gridloom <span>studio</span>
      </span>
      {name.value && (
        <Button icon={editing ? "gallery" : "back"} onClick={() => (galleryOpen.value = editing)}>
          {editing ? "Models" : `Back to ${name.value}`}
        </Button>
      )}
      {editing && (
        <>
          <span class="title">
            <strong>{name.value}</strong>
            {edited.value && <span class="edited">edited</span>}
            <span class="description">{model.value?.description}</span>
          </span>
          {edited.value && (
            <Button icon="undo" onClick={() => revertTo(stored.value)}>
              Revert
            </Button>
          )}
          <Button primary={edited.value} title="Ctrl+S" onClick={save}>
            {isFile.value ? "Save" : "Save as…"}
          </Button>
          <Command hello={hello} />
          <Downloads hello={hello} />
        </>
      )}
      {askingForName.value && <SaveDialog folder={hello.folder} />}
    </header>
  );
}
