import { useEffect, useRef } from "preact/hooks";
import type { Hello } from "../protocol";
import { LinkMenu, OpenButton } from "../site/controls";
import { edited, fileName, isFile, name, revertTo, saveAs, stemOf, stored } from "../state/document";
import { commandLine, download, downloadModel, downloadStart, hasStart, startFileName } from "../state/exporting";
import { report } from "../state/notices";
import { model } from "../state/run";
import { askingForName, galleryOpen, save } from "../state/workbench";
import { Button, CopyMenu, Menu } from "./controls";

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
      {ON_SITE && item(".xml", "The model itself", downloadModel)}
      {hasStart() && item("start", `What the run starts from: ${startFileName()}`, downloadStart)}
    </Menu>
  );
}

function Command({ hello }: { hello: Hello }) {
  const { command, caveats } = commandLine(hello);
  return (
    <CopyMenu icon="terminal" label="Command" text={() => command} caveats={caveats}>
      This makes the level on show.
    </CopyMenu>
  );
}

function SaveDialog({ folder }: { folder: string }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const unnamedFolder = ON_SITE ? "this browser" : "the folder where the studio was started";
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
          Save in {folder ? <code>{folder}</code> : unnamedFolder} as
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
          {ON_SITE && <OpenButton />}
          <Button primary={edited.value} title="Ctrl+S" onClick={save}>
            {isFile.value ? "Save" : "Save as…"}
          </Button>
          {ON_SITE && <LinkMenu />}
          <Command hello={hello} />
          <Downloads hello={hello} />
        </>
      )}
      {askingForName.value && <SaveDialog folder={hello.folder} />}
    </header>
  );
}
