// The studio's messages with no server. There are three Workers, so that neither a long run nor a sheet of pictures
// holds up anything else.
import { changeFiles } from "./files";
import { Lane } from "./lane";

const desk = new Lane();
const runs = new Lane();
const pictures = new Lane();

/** They are numbered here, so that a number means the same in each Worker, and in one that has started afresh. */
const sessions = new Map<number, { opening: object; closing: AbortController }>();
let lastSession = 0;

async function open(recipe: object): Promise<Response> {
  const opening = { ...recipe, session: ++lastSession };
  // The page has one at a time, but does not close one that never loaded.
  sessions.clear();
  sessions.set(opening.session, { opening, closing: new AbortController() });
  return runs.ask("open", opening);
}

async function close(session: number): Promise<Response> {
  sessions.get(session)?.closing.abort(new Error("the run was cancelled"));
  sessions.delete(session);
  for (const lane of [runs, pictures]) if (lane.started) void lane.ask("close", { session });
  return new Response("{}");
}

async function save(request: { name: string; text: string }): Promise<Response> {
  const response = await desk.ask("save", request);
  if (!response.ok) return response;
  await changeFiles([[request.name, new TextEncoder().encode(request.text)]]).catch((error) => {
    desk.restart();
    throw error;
  });
  return response;
}

export async function askWorkers(route: string, request: object, signal?: AbortSignal): Promise<Response> {
  const { session = 0 } = request as { session?: number };
  if (route === "open") return open(request);
  if (route === "close") return close(session);
  if (route === "save") return save(request as { name: string; text: string });
  const opened = sessions.get(session);
  const signals = [signal, opened?.closing.signal].filter((each) => each !== undefined);
  const lane = route === "cover" || route === "thumbnail" ? pictures : session ? runs : desk;
  const response = await lane.ask(route, request, signals);
  if (lane !== pictures || response.status !== 410 || !opened) return response;
  await lane.ask("open", opened.opening, signals);
  return lane.ask(route, request, signals);
}
