// The controls that only the site has.
import { useRef } from "preact/hooks";
import { name, stored } from "../state/document";
import { report } from "../state/notices";
import { Button, CopyMenu } from "../ui/controls";
import { changeFiles, files } from "./files";
import { extensions, importFiles } from "./importing";
import { linkToRun } from "./links";

export function OpenButton() {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    importFiles([...(currentTarget.files ?? [])].map((file) => [file.name, file])).catch(report);
    currentTarget.value = "";
  };
  return (
    <>
      <Button icon="folder" title="Models and images. You can also drop them." onClick={() => input.current?.click()}>
        Open…
      </Button>
      <input ref={input} type="file" accept={extensions.join()} multiple hidden onChange={take} />
    </>
  );
}

export function RemoveButton({ path }: { path: string }) {
  const remove = async () => {
    if (!confirm(`Remove ${path} from this browser?`)) return;
    await changeFiles([...files.value.keys()].filter((each) => shelfItemOf(each) === path).map((each) => [each, null]));
    if (name.value === path) stored.value = null;
  };
  return <Button icon="close" title={`Remove ${path}`} onClick={() => remove().catch(report)} />;
}

/** A folder inside one of resources, such as the tiles of a tileset, is listed as one item. */
export const shelfItemOf = (path: string) => /^[^/]*\/[^/]*\//.exec(path)?.[0] ?? path;

export function LinkMenu() {
  const hasOthers = [...files.value.keys()].some((path) => path !== name.value);
  const caveats = hasOthers ? ["It carries none of your images or other files."] : [];
  return (
    <CopyMenu icon="link" label="Link" text={linkToRun} caveats={caveats}>
      This opens the model as it is now, with its seed and settings.
    </CopyMenu>
  );
}
