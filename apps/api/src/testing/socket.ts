import { once } from "node:events";
import { connect } from "node:net";
import { onTestFinished } from "vitest";
import { read, type Service } from "./server.js";
import { until } from "./until.js";

/** A bare connection to a server under test, for clients that `fetch` cannot play. */
export async function openSocket({ url }: Service) {
  const { hostname, port } = new URL(url);
  const socket = connect(Number(port), hostname);
  await once(socket, "connect");
  onTestFinished(() => void socket.destroy());
  let received = "";
  // A reset shows as a missing reply.
  socket.on("error", () => {});
  socket.setEncoding("utf8").on("data", (text) => {
    received += text;
  });
  return {
    socket,
    closed: new Promise((resolve) => socket.on("close", resolve)),
    send: (data: string | Uint8Array) =>
      new Promise<void>((resolve, reject) =>
        socket.write(data, (error) => (error ? reject(error) : resolve())),
      ),
    /** Everything received, once it matches. */
    receive: (pattern: RegExp) => until(() => pattern.test(received) && received),
    /** The one reply, which must end with a brace. */
    async reply() {
      const [head, body] = (await until(() => received.endsWith("}") && received)).split("\r\n\r\n");
      const [statusLine, ...lines] = head.split("\r\n");
      const headers = lines.map((line) => line.split(": ") as [string, string]);
      return read(new Response(body, { status: Number(statusLine.split(" ")[1]), headers }));
    },
  };
}

export function postHead(path: string, ...headers: string[]) {
  const lines = [`POST ${path} HTTP/1.1`, "Host: localhost", "Content-Type: application/json", ...headers];
  return `${lines.join("\r\n")}\r\n\r\n`;
}
