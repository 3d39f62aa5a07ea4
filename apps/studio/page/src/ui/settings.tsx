import type { Parameter } from "../protocol";
import { model } from "../state/run";
import { params, seed, setParam, shuffleSeed, size } from "../state/settings";
import { Button } from "./controls";

type InputEvent = { currentTarget: { value: string } };

function Control({ parameter, id }: { parameter: Parameter; id: string }) {
  const { name, type, fallback, min, max, choices } = parameter;
  const value = Object.hasOwn(params.value, name) ? (params.value[name] ?? "") : fallback;
  const set = (next: string) => setParam(name, next === fallback ? undefined : next);
  const onInput = ({ currentTarget }: InputEvent) => set(currentTarget.value);
  if (type === "flag") {
    const checked = /^(true|1)$/i.test(value);
    return <input id={id} type="checkbox" checked={checked} onChange={() => set(String(!checked))} />;
  }
  if (choices.length > 0) {
    return (
      <select id={id} value={value} onChange={onInput}>
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    );
  }
  if (type === "text") return <input id={id} value={value} spellcheck={false} onInput={onInput} />;
  const bounded = min !== null && max !== null && max > min;
  const fineStep = bounded ? 10 ** Math.floor(Math.log10((max - min) / 50)) : "any";
  // A count often has a limit far beyond any use, which would leave all useful values in the slider's first pixel.
  const sliderEnd = type === "integer" ? Math.max((min ?? 0) + 20, 4 * Number(fallback)) : Infinity;
  const range = {
    min: min ?? undefined,
    max: max ?? undefined,
    step: type === "integer" ? 1 : fineStep,
    value,
    onInput,
  };
  return (
    <>
      {bounded && <input type="range" aria-label={`${name} slider`} {...range} max={Math.min(max, sliderEnd)} />}
      <input id={id} type="number" {...range} />
    </>
  );
}

export function Settings() {
  const parameters = model.value?.parameters ?? [];
  return (
    <section class="settings">
      <h2>
        Settings
        {Object.keys(params.value).length > 0 && <Button onClick={() => (params.value = {})}>Reset</Button>}
      </h2>
      <div class="setting">
        <label for="seed">seed</label>
        <input
          id="seed"
          value={seed.value}
          spellcheck={false}
          onInput={({ currentTarget }) => (seed.value = currentTarget.value)}
        />
        <Button icon="dice" title="Another seed (R)" onClick={shuffleSeed} />
      </div>
      <div class="setting" title="N, WxH or WxHxD">
        <label for="size">size</label>
        <input
          id="size"
          value={size.value}
          placeholder={model.value?.size}
          onInput={({ currentTarget }) => (size.value = currentTarget.value.trim())}
        />
      </div>
      {parameters.map((parameter) => (
        <div key={parameter.name} class="setting" title={`${parameter.name}  ${parameter.help}`.trim()}>
          <label for={`set-${parameter.name}`} class={Object.hasOwn(params.value, parameter.name) ? "changed" : ""}>
            {parameter.name}
          </label>
          <Control parameter={parameter} id={`set-${parameter.name}`} />
        </div>
      ))}
    </section>
  );
}
