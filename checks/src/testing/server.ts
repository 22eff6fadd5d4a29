import { spawn } from "node:child_process";
import { onTestFinished } from "vitest";

/** Starts an API on a free loopback port until the test ends, and returns its address. */
export function startApi(program) {
  const server = spawn(process.execPath, [program], {
    env: { PATH: process.env.PATH, PORT: "0" },
    stdio: ["ignore", "pipe", "pipe"],
  });
  onTestFinished(() => void server.kill("SIGKILL"));
  return new Promise((resolve, reject) => {
    let log = "";
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => {
        log += chunk;
        const address = /http:\/\/(127\.0\.0\.1:\d+)/.exec(log);
        if (address) resolve(address[1]);
      });
    }
    server.on("exit", () => reject(new Error(`the API did not start:\n${log}`)));
  });
}
