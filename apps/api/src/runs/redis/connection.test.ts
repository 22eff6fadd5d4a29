import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createServer } from "node:tls";
import { describe, expect, onTestFinished, test } from "vitest";
import { PROBLEM } from "../../testing/problems.js";
import { expectRefusal, type Service, spawnService, startService } from "../../testing/server.js";
import { runTrap } from "../../testing/traps.js";
import { until } from "../../testing/until.js";
import { cancel, ended, submit } from "../testing/client.js";
import { NO_REDIS, startRedis } from "../testing/redis.js";
import { startRelay } from "../testing/relay.js";

const problem = PROBLEM;

async function expectOnlyRunsDown(server: Service, cause: RegExp, path = "/v1/runs/any") {
  const replies = [
    server.post("/v1/runs", { problem }),
    server.request(path),
    server.request("/v1/runs"),
    cancel(server, path),
    server.request("/ready"),
  ];
  for (const reply of await Promise.all(replies)) {
    expect(expectRefusal(reply, 503, "UNAVAILABLE")[0].message).toMatch(cause);
  }
  expect((await server.post("/v1/solve", problem)).body.status).toBe("optimal");
  expect((await server.request("/health")).status).toBe(200);
}

async function expectRecovery(server: Service) {
  const accepted = await until(async () =>
    (await server.post("/v1/runs", { problem })).headers.get("location"),
  );
  expect((await ended(server, accepted)).state).toBe("done");
  expect((await server.request("/ready")).body).toEqual({ status: "ready" });
  expect(server.stderr).toBe("");
}

describe.skipIf(NO_REDIS)("with Redis in trouble", () => {
  test("an outage longer than the lease is no death, starts no second solve, and loses no result", async () => {
    const redis = await startRedis();
    const settings = { REDIS_URL: redis.url, RUN_LEASE_SECONDS: 1 };
    const server = await startService(settings);
    const held = runTrap("hold");
    const path = await submit(server, { problem: held.problem });
    await held.sprung();
    await startService(settings, { args: ["worker"] });

    await redis.kill();
    await Promise.all([expectOnlyRunsDown(server, /not answering/, path), sleep(1100)]);
    expect([await server.metric("run_store_up"), await server.metric("run_parts_waiting")]).toEqual([
      0,
      Number.NaN,
    ]);
    await redis.start();
    // The idle worker has two leases in which to take the part for abandoned.
    await sleep(2200);
    const client = redis.client();
    const job = await client.hgetall(`${path.replace("/v1/runs/", "duewindow:parts:")}-0`);
    expect([job.name, job.stc]).toEqual(["part", undefined]);
    client.disconnect();

    await redis.kill();
    held.release();
    await server.metricReaches("runs_workers_busy", 0);
    await redis.start();
    expect((await ended(server, path)).state).toBe("done");
    expect(held.visitors()).toHaveLength(1);
    await expectRecovery(server);
  });

  test("a connection that goes silent counts as down, and is replaced", async () => {
    const relay = await startRelay(await startRedis());
    const server = await startService({ REDIS_URL: relay.url });
    await expectRecovery(server);
    relay.silence();
    await expectOnlyRunsDown(server, /not answering/);
    await expectRecovery(server);
  });

  test("after a failover it leaves the old primary for the new one", async () => {
    const [old, promoted] = await Promise.all([startRedis(), startRedis()]);
    const relay = await startRelay(old);
    const server = await startService({ REDIS_URL: relay.url });
    await old.client().replicaof("127.0.0.1", promoted.port);
    await until(async () => /read-only replica/.test((await server.request("/ready")).text));
    relay.pointAt(promoted);
    await expectRecovery(server);
  });

  test("a server starts and stops without it, and never takes database 0 for one that is missing", async () => {
    const redis = await startRedis();
    await redis.kill();
    const server = await startService({ REDIS_URL: `${redis.url}/99` });
    await expectOnlyRunsDown(server, /not answering/);
    await redis.start();
    await server.logged({ code: "SELECT" });
    await expectOnlyRunsDown(server, /no such database/);
    expect(await redis.client().dbsize()).toBe(0);

    await redis.kill();
    await redis.start("--databases", "100");
    await expectRecovery(server);
    await redis.kill();
    expect(await server.stop("SIGTERM")).toBe(0);
  });

  test("one that fills up before a worker starts refuses runs truthfully, and finishes all that it accepted", async () => {
    const redis = await startRedis();
    const client = redis.client();
    const replica = await startService({ REDIS_URL: redis.url, RUN_WORKERS: 0 });
    const accepted = [await submit(replica, { problem })];
    const used = Number(/used_memory:(\d+)/.exec(await client.info("memory"))?.[1]);
    await client.config("SET", "maxmemory", used + 500_000);

    // Its input is tiny, but its result would not fit.
    const wide = await replica.post("/v1/runs", { problem, vary: { tardiness: "1:10000:1" } });
    expect(expectRefusal(wide, 503, "UNAVAILABLE")[0].message).toMatch(/out of memory/);
    const padded = { problem: { ...problem, $schema: "x".repeat(60_000) }, vary: { tardiness: [1, 2] } };
    await until(async () => {
      const path = (await replica.post("/v1/runs", padded)).headers.get("location");
      return path ? !accepted.push(path) : accepted.length > 2;
    });

    // Another program takes what was left.
    await client.config("SET", "maxmemory", 1);
    expect(expectRefusal(await replica.request("/ready"), 503, "UNAVAILABLE")[0].message).toMatch(
      /out of memory/,
    );
    await startService({ REDIS_URL: redis.url }, { args: ["worker"] });
    for (const path of accepted) expect((await ended(replica, path)).state).toBe("done");
    expect((await replica.request("/v1/runs")).body.runs).toHaveLength(accepted.length);
    expect((await cancel(replica, `${accepted[0]}?discard=true`)).status).toBe(200);
    await client.config("SET", "maxmemory", 0);
    await expectRecovery(replica);
    expect(await client.keys("*:room")).toEqual([]);
  });

  test("a user without the dangerous commands works, and one that loses its rights freezes nothing", async () => {
    const redis = await startRedis();
    const client = redis.client();
    await client.acl("SETUSER", "planner", "on", ">50%/word", "~duewindow:*", "+@all", "-@dangerous");
    const server = await startService({ REDIS_URL: redis.url.replace("//", "//planner:50%25%2Fword@") });
    await expectRecovery(server);
    await client.acl("SETUSER", "planner", "-@all");
    await expectOnlyRunsDown(server, /does not permit/);
    expect(await server.stop("SIGTERM")).toBe(0);
    expect(server.logs.filter(({ level }) => level === "warn")).toHaveLength(1);
  });

  test("a wrong password, database or set of rights stops the start, and no password is ever logged", async () => {
    const scriptless = ["--user", "reader", "on", ">SECRET", "~*", "+@all", "-@scripting"];
    const redis = await startRedis("--requirepass", "SECRET", ...scriptless);
    const as = (credentials: string) => redis.url.replace("//", `//${credentials}@`);
    for (const [url, code] of [
      [as(":SECRET-guess"), "WRONGPASS"],
      [`${as(":SECRET")}/99`, "SELECT"],
      [as("reader:SECRET"), "NOPERM"],
    ]) {
      const refused = spawnService({ REDIS_URL: url });
      expect(await refused.exited).toBe(2);
      expect(refused.stderr).toContain(`Redis refused DUEWINDOW_REDIS_URL (${code})`);
      expect(refused.stdout + refused.stderr).not.toContain("SECRET");
    }
    const server = await startService({ REDIS_URL: as(":SECRET"), LOG_LEVEL: "debug" });
    await expectRecovery(server);
    await redis.kill();
    await server.logged({ level: "warn" });
    expect(server.stdout + server.stderr).not.toContain("SECRET");
  });
});

test("rediss:// sends the server's name", async () => {
  const names: string[] = [];
  const front = createServer({ SNICallback: (name, answer) => answer(new Error(`${names.push(name)}`)) });
  await once(front.listen(0, "localhost"), "listening");
  onTestFinished(() => void front.close());
  spawnService({ REDIS_URL: `rediss://localhost:${(front.address() as AddressInfo).port}` });
  await once(front, "tlsClientError");
  expect(names[0]).toBe("localhost");
});
