import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run } from "./testing/repository.js";
import { startApi } from "./testing/server.js";

test("npm start works in the user's folder, and prints only the result on standard output", async () => {
  const args = ["start", "--", "solve", "workshop.json", "--format", "json"];
  const { status, stdout } = await run("npm", args, { cwd: join(root, "examples") });
  expect([status, JSON.parse(stdout).status]).toEqual([0, "optimal"]);
});

test("npm start passes on the exit code", async () => {
  expect((await run("npm", ["start", "--", "solve", "missing.json"], { cwd: root })).status).toBe(2);
});

test("a signal to npm run api drains the service", async () => {
  const { address, server, exited } = await startApi("npm", ["run", "api"], { cwd: root });
  expect((await fetch(`http://${address}/health`)).status).toBe(200);
  server.kill("SIGTERM");
  expect(await exited).toContain('"msg":"stopped"');
});
