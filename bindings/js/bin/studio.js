// The socket of `gridloom studio`. The command checks and answers each request, in apps/studio/server/node.
import { spawn } from "node:child_process";
import { createServer } from "node:http";

/** @typedef {(head: object, body?: string) => void} Tell */
/** @typedef {import("node:http").IncomingMessage} Request */

/** @type {Map<string, { head: object, request: Request, response: import("node:http").ServerResponse }>} */
const unanswered = new Map();
let lastId = 0;

/**
 * @param {{ port: number, headers: Record<string, string> }} settings
 * @param {Tell} tell
 */
function listen({ port, headers }, tell) {
  const server = createServer((request, response) => {
    const { method, url = "" } = request;
    const head = { id: String(++lastId), method, path: url.split("?")[0], headers: request.headers };
    unanswered.set(head.id, { head, request, response });
    response.on("close", () => unanswered.delete(head.id));
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    tell(head);
  });
  server.on("error", (error) => tell({ failure: reasonOf(error) }));
  server.listen(port, "127.0.0.1", () => {
    tell({ port: String(/** @type {import("node:net").AddressInfo} */ (server.address()).port) });
  });
}

/** @param {Error} error Such as "listen EACCES: permission denied 127.0.0.1:80". */
const reasonOf = ({ message }) => message.replace(/^\w+ \w+: (.)(.*) \S+$/, (_, first, rest) => first.toUpperCase() + rest);

/** @param {string} address */
function show(address) {
  const hasDesktop = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  /** @type {Record<string, string | undefined>} */
  const openers = { darwin: "open", win32: "explorer" };
  const opener = openers[process.platform] ?? (hasDesktop && "xdg-open");
  if (opener) spawn(opener, [address], { detached: true, stdio: "ignore" }).on("error", () => {});
}

/**
 * A larger body is skipped, not refused unread: a sender that is cut off in mid-body never sees the reason.
 * @param {{ head: object, request: Request }} exchange
 * @param {number} mostBytes
 * @param {Tell} tell
 */
function passOnBody({ head, request }, mostBytes, tell) {
  /** @type {Buffer[]} */
  const pieces = [];
  let length = 0;
  request.on("data", (piece) => {
    length += piece.length;
    if (length <= mostBytes) pieces.push(piece);
  });
  request.on("end", () => tell({ ...head, hasBody: true, tooLarge: length > mostBytes }, `${Buffer.concat(pieces)}`));
}

/**
 * @param {{ listen?: Parameters<typeof listen>[0], show?: string, id: string, mostBytes?: number, status: number,
 *   type: string, body: Uint8Array }} message
 * @param {Tell} tell
 */
export function obey(message, tell) {
  if (message.listen) return listen(message.listen, tell);
  if (message.show) return show(message.show);
  const { id, mostBytes, status, type, body } = message;
  const exchange = unanswered.get(id);
  if (exchange && mostBytes) passOnBody(exchange, mostBytes, tell);
  else exchange?.response.writeHead(status, { "Content-Type": type, "Content-Length": body.length }).end(body);
}
