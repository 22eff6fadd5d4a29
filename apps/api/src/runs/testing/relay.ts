import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import type { RedisServer } from "./redis.js";

/** Stands between a service and a test's Redis, as a name or a load balancer would. */
export async function startRelay(first: RedisServer) {
  let target = first;
  const sockets: Socket[] = [];
  const server = createServer((near) => {
    const far = connect(target.port, "127.0.0.1");
    near.on("error", () => far.destroy()).pipe(far);
    far.on("error", () => near.destroy()).pipe(near);
    sockets.push(near, far);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: `redis://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** New connections go to another Redis; the open ones stay where they are. */
    pointAt(redis: RedisServer) {
      target = redis;
    },
    /** The open connections carry nothing more and never close, as when a firewall forgets them. */
    silence() {
      for (const socket of sockets) socket.unpipe().pause();
    },
  };
}
