import { keepRerolls, regionText } from "../state/rerolling";
import { rerolls, shuffleSeed } from "../state/settings";
import { Button } from "./controls";

export function RegionBar() {
  const last = rerolls.value.at(-1);
  return (
    <div class="bar paint">
      <span>{last ? regionText(last) : "Drag a rectangle to make it anew."}</span>
      <Button icon="dice" title="Make the same rectangle once more (R)" disabled={!last} onClick={shuffleSeed}>
        Reroll
      </Button>
      <Button
        icon="undo"
        title="Undo the last rectangle"
        disabled={!last}
        onClick={() => keepRerolls(rerolls.value.length - 1)}
      />
      <Button icon="close" title="Remove all rectangles" disabled={!last} onClick={() => keepRerolls(0)} />
    </div>
  );
}
