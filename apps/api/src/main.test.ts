import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { PROBLEM } from "./testing/problems.js";
import { BUILT_MAIN, expectRefusal, type Settings, spawnService, startService } from "./testing/server.js";
import { openSocket } from "./testing/socket.js";
import { trap } from "./testing/traps.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

async function run(args: string[], settings: Settings = {}, main?: string) {
  const service = spawnService(settings, { args, main });
  return { code: await service.exited, stdout: service.stdout, stderr: service.stderr };
}

describe("the command", () => {
  test("--version prints the package's", async () => {
    expect(await run(["--version"], {}, BUILT_MAIN)).toEqual({
      code: 0,
      stdout: `${manifest.version}\n`,
      stderr: "",
    });
  });

  test("--help lists the same settings as the manual", async () => {
    const { code, stdout } = await run(["--help"], { PORT: "not read" });
    const settingsIn = (text: string) => new Set(text.match(/\b(DUEWINDOW_\w+|PORT|HOST)\b/g));
    expect([code, stdout]).toEqual([0, expect.stringContaining("Usage: duewindow-api [worker]")]);
    expect(settingsIn(readFileSync(join(ROOT, "../../docs/api.md"), "utf8"))).toEqual(settingsIn(stdout));
  });

  test.each([
    [["--port", "80"], {}, /unknown argument "--port"/],
    [["worker"], {}, /DUEWINDOW_REDIS_URL must be set/],
    [[], { HOST: "0.0.0.0" }, /not a loopback address and there are no keys/],
    [[], { PORT: "x", REDIS_URL: "http://:SECRET@x" }, /PORT must be.*\n.*DUEWINDOW_REDIS_URL must/],
  ])("%j with %j stops at start-up with the cause", async (args, settings, cause) => {
    const { code, stdout, stderr } = await run(args, settings);
    expect([code, stdout, stderr]).toEqual([2, "", expect.stringMatching(cause)]);
    expect(stderr).not.toMatch(/SECRET|\n +at /);
  });

  test("PORT=0 logs the loopback URL that it got, and a second server there names the clash", async () => {
    const { url, logs } = await startService({ COLOUR: "SECRET" });
    expect(logs[0]).toMatchObject({
      level: "warn",
      msg: "DUEWINDOW_COLOUR is not a setting, and is ignored",
    });
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d*$/);
    const { code, stderr } = await run([], { PORT: new URL(url).port });
    expect([code, stderr]).toEqual([2, expect.stringContaining("the port is in use")]);
  });

  test("the packed files work with only the declared dependencies", async () => {
    const folder = mkdtempSync(join(tmpdir(), "duewindow-pack-"));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    const pack = `npm pack --offline --ignore-scripts --silent "${ROOT}"`;
    execSync(`tar -xzf ${execSync(pack, { cwd: folder, encoding: "utf8" }).trim()}`, { cwd: folder });
    for (const name of Object.keys(manifest.dependencies)) {
      const link = join(folder, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(ROOT, "node_modules", name)), link, "junction");
    }
    const server = await startService({}, { main: join(folder, "package", manifest.bin["duewindow-api"]) });
    expect((await server.post("/v1/solve", PROBLEM)).body.status).toBe("optimal");
    expect((await server.request("/docs/swagger-ui-bundle.js")).status).toBe(200);
  });
});

describe("SIGTERM", () => {
  test("takes no new connection, finishes running and waiting requests, and exits with 0", async () => {
    const server = await startService();
    const idle = await openSocket(server);
    const held = trap("hold");
    const running = server.post("/v1/solve", held.problem);
    await held.sprung();
    const waiting = server.post("/v1/solve", PROBLEM);
    await server.metricReaches("queue_requests", 2);

    server.stop("SIGTERM");
    await server.logged({ msg: "draining" });
    await expect(openSocket(server)).rejects.toThrow(/ECONNREFUSED/);
    held.release();
    for (const { body, headers } of await Promise.all([running, waiting])) {
      expect([body.status, headers.get("connection")]).toEqual(["optimal", "close"]);
    }
    expect(await server.exited).toBe(0);
    expect(server.logs.at(-1).msg).toBe("stopped");
    await idle.closed;
  });

  test("lets a slow reader have all of a large reply", async () => {
    const server = await startService();
    const response = await fetch(`${server.url}/v1/generate?jobs=40000`);
    server.stop("SIGTERM");
    await server.logged({ msg: "draining" });
    expect((await response.json()).jobs).toHaveLength(40_000);
    expect(await server.exited).toBe(0);
  });

  test("answers 503 to work that outlasts the drain", async () => {
    const server = await startService({ DRAIN_SECONDS: 0.1 });
    const held = trap("hold");
    const reply = server.post("/v1/solve", held.problem);
    await held.sprung();
    server.stop("SIGTERM");
    expectRefusal(await reply, 503, "UNAVAILABLE");
    expect(await server.exited).toBe(0);
  });

  test("ends a server whose log nobody reads", async () => {
    const server = await startService();
    server.child.stdout?.pause();
    const headers = { "x-request-id": "x".repeat(128) };
    for (let batch = 0; batch < 50; batch++) {
      await Promise.all(Array.from({ length: 15 }, () => server.request("/nowhere", { headers })));
    }
    expect(await server.stop("SIGTERM")).toBe(0);
  });

  test("still drains a server whose log's reader has gone", async () => {
    const server = await startService();
    server.child.stdout?.destroy();
    for (let request = 0; request < 3; request++) {
      expect((await server.post("/v1/solve", PROBLEM)).status).toBe(200);
    }
    expect([await server.stop("SIGTERM"), server.stderr]).toEqual([0, ""]);
  });
});
