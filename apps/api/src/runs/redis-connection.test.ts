import { describe, expect, test } from "vitest";
import { PROBLEM } from "../testing/problems.js";
import { expectRefusal, type Service, spawnService, startService } from "../testing/server.js";
import { runTrap } from "../testing/traps.js";
import { until } from "../testing/until.js";
import { cancel, ended, submit } from "./testing/client.js";
import { NO_REDIS, startRedis } from "./testing/redis.js";

const problem = PROBLEM;

async function expectOnlyRunsDown(server: Service, path: string) {
  const replies = [server.post("/v1/runs", { problem }), server.request(path), cancel(server, path)];
  for (const reply of await Promise.all(replies)) expectRefusal(reply, 503, "UNAVAILABLE");
  expect((await server.post("/v1/solve", problem)).body.status).toBe("optimal");
  expect((await server.request("/health")).status).toBe(200);
}

async function expectRecovery(server: Service) {
  const accepted = await until(async () =>
    (await server.post("/v1/runs", { problem })).headers.get("location"),
  );
  expect((await ended(server, accepted)).state).toBe("done");
  expect(server.stderr).toBe("");
}

describe.skipIf(NO_REDIS)("with Redis in trouble", () => {
  test("while it is down runs get 503 and solves work; once it is back, an accepted run ends", async () => {
    const redis = await startRedis();
    const server = await startService({ REDIS_URL: redis.url, RUN_LEASE_SECONDS: 1 });
    const held = runTrap("hold");
    const path = await submit(server, { problem: held.problem });
    await held.sprung();

    await redis.kill();
    await expectOnlyRunsDown(server, path);
    expect(await server.metric("run_store_up")).toBe(0);
    held.release();
    await server.metricReaches("runs_workers_busy", 0);

    await redis.start();
    expect((await ended(server, path)).state).toBe("done");
    await expectRecovery(server);
  });

  test("one that hangs counts as down", async () => {
    const redis = await startRedis();
    const server = await startService({ REDIS_URL: redis.url });
    redis.child?.kill("SIGSTOP");
    await expectOnlyRunsDown(server, "/v1/runs/any");
    redis.child?.kill("SIGCONT");
    await expectRecovery(server);
  });

  test("a server starts without it, and stops without it", async () => {
    const redis = await startRedis();
    await redis.kill();
    const server = await startService({ REDIS_URL: redis.url });
    await expectOnlyRunsDown(server, "/v1/runs/any");
    await redis.start();
    await expectRecovery(server);
    await redis.kill();
    expect(await server.stop("SIGTERM")).toBe(0);
  });

  test("one that is out of memory refuses new runs with 503", async () => {
    const redis = await startRedis();
    const server = await startService({ REDIS_URL: redis.url });
    const client = redis.client();
    await client.config("SET", "maxmemory", "1");
    expectRefusal(await server.post("/v1/runs", { problem }), 503, "UNAVAILABLE");
    await client.config("SET", "maxmemory", "0");
    await expectRecovery(server);
  });

  test("a wrong password or database stops the start, and no password is ever logged", async () => {
    const redis = await startRedis("--requirepass", "SECRET");
    const withPassword = (password: string) => redis.url.replace("//", `//:${password}@`);
    for (const url of [withPassword("SECRET-guess"), `${withPassword("SECRET")}/99`]) {
      const refused = spawnService({ REDIS_URL: url });
      expect(await refused.exited).toBe(2);
      expect(refused.stderr).toContain("Redis refused DUEWINDOW_REDIS_URL");
      expect(refused.stdout + refused.stderr).not.toContain("SECRET");
    }
    const server = await startService({ REDIS_URL: withPassword("SECRET"), LOG_LEVEL: "debug" });
    await expectRecovery(server);
    await redis.kill();
    await server.logged({ level: "warn" });
    expect(server.stdout + server.stderr).not.toContain("SECRET");
  });
});
