import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../state/notices";

/** Pictures come two at a time, which leaves the browser connections for everything else. */
const lanes = [Promise.resolve(), Promise.resolve()];

function enqueue(task: () => Promise<void>): void {
  lanes.push((lanes.shift() ?? Promise.resolve()).then(task));
}

interface Props {
  /** The picture is fetched again when this changes. The old one stays until then. */
  version: unknown;
  fetch: ((signal: AbortSignal) => Promise<Blob>) | undefined;
}

export function Thumbnail({ version, fetch }: Props) {
  const [shown, setShown] = useState<{ address?: string; failure?: string; version?: unknown }>({});
  useEffect(() => {
    const aborter = new AbortController();
    enqueue(async () => {
      if (!fetch || aborter.signal.aborted) return;
      const result = await fetch(aborter.signal).then(
        (picture) => ({ address: URL.createObjectURL(picture) }),
        (error) => ({ failure: messageOf(error) }),
      );
      if (!aborter.signal.aborted) setShown({ ...result, version });
    });
    return () => aborter.abort();
  }, [version]);
  useEffect(() => () => shown.address && URL.revokeObjectURL(shown.address), [shown.address]);
  return (
    <span class="thumbnail" aria-busy={shown.version !== version}>
      {shown.address && <img src={shown.address} alt="" />}
      {shown.failure && <small>{shown.failure}</small>}
    </span>
  );
}
