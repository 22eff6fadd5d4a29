import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";

const WORKERS = Math.min(availableParallelism(), 8);
const QUEUE_LIMIT = 64;

export interface Server {
  url: string;
  workers: number;
  /** The requests that it holds at once: those at work and those waiting. */
  capacity: number;
  residentBytes(): Promise<number>;
  stop(): Promise<unknown>;
}

/** Starts the built `duewindow-api` on a free loopback port, whatever the caller's environment says. */
export async function startServer(): Promise<Server> {
  const manifest = createRequire(import.meta.url).resolve("@duewindow/api/package.json");
  const child = spawn(process.execPath, [join(dirname(manifest), "dist/main.js")], {
    env: { PORT: "0", DUEWINDOW_WORKERS: `${WORKERS}`, DUEWINDOW_QUEUE_LIMIT: `${QUEUE_LIMIT}` },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const kill = (): boolean => child.kill("SIGKILL");
  process.once("exit", kill);

  let url = "";
  for await (const line of createInterface(child.stdout)) {
    url = JSON.parse(line).url;
    if (url) break;
  }
  if (!url) throw new Error("the server did not start");
  // It logs every request, as it would in service.
  child.stdout.resume();

  return {
    url,
    workers: WORKERS,
    capacity: WORKERS + QUEUE_LIMIT,
    async residentBytes() {
      const metrics = await (await fetch(`${url}/metrics`)).text();
      return Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]);
    },
    stop() {
      process.off("exit", kill);
      kill();
      return exited;
    },
  };
}
