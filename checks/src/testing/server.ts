import { spawn } from "node:child_process";
import { onTestFinished } from "vitest";

/** Starts an API on a free loopback port until the test ends. `exited` gives its log once all of it has ended. */
export function startApi(command, args, options) {
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, PORT: "0" };
  const server = spawn(command, args, { ...options, env, stdio: ["ignore", "pipe", "pipe"] });
  onTestFinished(() => void server.kill());
  let log = "";
  const exited = new Promise((resolve) => server.on("close", () => resolve(log)));
  return new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => {
        log += chunk;
        const address = /http:\/\/(127\.0\.0\.1:\d+)/.exec(log)?.[1];
        if (address) resolve({ address, server, exited });
      });
    }
    exited.then(() => reject(new Error(`the API did not start:\n${log}`)));
  });
}
