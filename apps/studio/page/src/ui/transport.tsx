import { chapters, goTo, goToEnd, lastTurn, playing, speed, step, togglePlaying, turn } from "../state/player";
import { model, wantedTurn } from "../state/run";
import { strokes } from "../state/settings";
import { convert } from "../state/timeline";
import { Button, formatCount } from "./controls";

const percent = (share: number) => `${100 * share}%`;

function Timeline() {
  const placeOf = (at: number) => convert(chapters.value, at, "turns", "places");
  const place = wantedTurn.value === null ? 1 : placeOf(turn.value);
  return (
    <div class="timeline">
      {chapters.value.map(({ node, places: [from, to] }) => (
        <span key={node} class="chapter" style={{ left: percent(from), width: percent(to - from) }}>
          <span style={{ width: percent(Math.min(Math.max((place - from) / (to - from), 0), 1)) }} />
        </span>
      ))}
      {[...new Set(strokes.value.map((stroke) => stroke.turn))].map((painted) => (
        <span key={painted} class="painted" style={{ left: percent(placeOf(painted)) }} />
      ))}
      <span class="playhead" style={{ left: percent(place) }} />
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`turn ${turn.value}`}
        max={1}
        step="any"
        value={place}
        onInput={({ currentTarget }) =>
          goTo(Math.round(convert(chapters.value, currentTarget.valueAsNumber, "places", "turns")))
        }
      />
    </div>
  );
}

export function Transport() {
  return (
    <fieldset class="transport" disabled={!model.value}>
      <Timeline />
      <div class="row">
        <Button icon="start" title="Start (Home)" onClick={() => goTo(0)} />
        <Button icon="back" title="Step back (←)" onClick={() => step(-1)} />
        <Button
          primary
          icon={playing.value ? "pause" : "play"}
          title={playing.value ? "Pause (Space)" : "Play (Space)"}
          onClick={togglePlaying}
        />
        <Button icon="forward" title="Step forwards (→)" onClick={() => step(1)} />
        <Button icon="end" title="End (End)" onClick={goToEnd} />
        <span class="counter">
          turn <b>{formatCount(turn.value)}</b> of {formatCount(lastTurn.value)}
        </span>
        <select
          aria-label="Speed"
          value={speed.value}
          onChange={({ currentTarget }) => (speed.value = Number(currentTarget.value))}
        >
          {[0, 2, 10, 60, 500, 5000].map((rate) => (
            <option key={rate} value={rate}>
              {rate === 0 ? "auto speed" : `${formatCount(rate)} turns/s`}
            </option>
          ))}
        </select>
      </div>
    </fieldset>
  );
}
