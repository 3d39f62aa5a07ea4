// The socket of `gridloom studio`. The command checks and answers each request, in apps/studio/server/node.
import { spawn } from "node:child_process";
import { createServer } from "node:http";

/** @type {Map<string, import("node:http").ServerResponse>} */
const unanswered = new Map();
let lastId = 0;

/**
 * @param {{ port: number, headers: Record<string, string>, mostBytes: number }} settings
 * @param {(head: object, body?: string) => void} tell
 */
function listen({ port, headers, mostBytes }, tell) {
  const server = createServer((request, response) => {
    /** @type {Buffer[]} */
    const pieces = [];
    let length = 0;
    // A larger body is skipped, not refused unread: a sender that is cut off in mid-body never sees the reason.
    request.on("data", (piece) => {
      length += piece.length;
      if (length <= mostBytes) pieces.push(piece);
    });
    request.on("end", () => {
      const id = String(++lastId);
      unanswered.set(id, response);
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      const { method, url = "" } = request;
      const head = { id, method, path: url.split("?")[0], headers: request.headers, tooLarge: length > mostBytes };
      tell(head, Buffer.concat(pieces).toString());
    });
  });
  server.on("error", (error) => tell({ failure: reasonOf(error) }));
  server.listen(port, "127.0.0.1", () => tell({ port: String(server.address().port) }));
}

/** @param {Error} error Such as "listen EACCES: permission denied 127.0.0.1:80". */
const reasonOf = ({ message }) => message.replace(/^\w+ \w+: (.)(.*) \S+$/, (_, first, rest) => first.toUpperCase() + rest);

/** @param {string} address */
function show(address) {
  const hasDesktop = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const opener = { darwin: "open", win32: "explorer" }[process.platform] ?? (hasDesktop && "xdg-open");
  if (opener) spawn(opener, [address], { detached: true, stdio: "ignore" }).on("error", () => {});
}

/**
 * @param {{ listen?: Parameters<typeof listen>[0], show?: string, answers?: string, status?: number, type?: string,
 *   body: Uint8Array }} message
 * @param {Parameters<typeof listen>[1]} tell
 */
export function obey(message, tell) {
  if (message.listen) return listen(message.listen, tell);
  if (message.show) return show(message.show);
  const { answers, status, type, body } = message;
  unanswered.get(answers).writeHead(status, { "Content-Type": type, "Content-Length": body.length }).end(body);
  unanswered.delete(answers);
}
