import { solve, sweep } from "@duewindow/core";
import { describe, expect, test } from "vitest";
import { PROBLEM, timeless } from "../../testing/problems.js";
import { bearer, expectRefusal, type Settings, spawnService, startService } from "../../testing/server.js";
import { runTrap } from "../../testing/traps.js";
import { cancel, ended, submit } from "../testing/client.js";
import { NO_REDIS, type RedisServer, startRedis } from "../testing/redis.js";

const problem = PROBLEM;
const vary = { tardiness: "1:12:1" };

/** A server that only answers; the runs are left to the workers. */
const startReplica = ({ url }: RedisServer) => startService({ REDIS_URL: url, RUN_WORKERS: 0 });

const startWorker = ({ url }: RedisServer, settings: Settings = {}) =>
  startService({ REDIS_URL: url, RUN_LEASE_SECONDS: 1, ...settings }, { args: ["worker"] });

describe.skipIf(NO_REDIS)("replicas and workers on one Redis", () => {
  test("a sweep is spread over the workers, and any replica can show or cancel it", async () => {
    const redis = await startRedis();
    const [one, other, ...workers] = await Promise.all([
      startReplica(redis),
      startReplica(redis),
      startWorker(redis),
      startWorker(redis),
    ]);
    const spread = runTrap("hold");
    const path = await submit(one, { problem: spread.problem, vary });
    expect(new Set(await spread.sprung(2))).toEqual(new Set(workers.map(({ child }) => child.pid)));
    spread.release();
    expect((await ended(other, path)).result).toEqual(timeless(sweep(problem, vary)));

    const unwanted = runTrap("hold");
    const unwantedPath = await submit(one, { problem: unwanted.problem, vary });
    await unwanted.sprung(2);
    await cancel(other, unwantedPath);
    await unwanted.abandoned();
    expect((await one.request(unwantedPath)).body.state).toBe("cancelled");
    expect((await ended(one, await submit(other, { problem }))).state).toBe("done");
  });

  test("no run is lost when a worker is killed in mid-run, and its replica too", async () => {
    const redis = await startRedis();
    const [replica, doomed] = await Promise.all([startReplica(redis), startWorker(redis)]);
    const held = runTrap("hold", 5);
    const inHand = await submit(replica, { problem: held.problem, vary });
    await held.sprung();
    const waiting = await submit(replica, { problem });
    await Promise.all([doomed.stop("SIGKILL"), replica.stop("SIGKILL")]);

    held.release();
    const [successor, worker] = await Promise.all([startReplica(redis), startWorker(redis)]);
    expect((await ended(successor, inHand)).result).toEqual(timeless(sweep(problem, vary)));
    expect(timeless((await ended(successor, waiting)).result)).toEqual(timeless(solve(problem)));
    // The five rows that were finished are not solved again.
    expect(held.visitors().filter((pid) => pid === worker.child.pid).length).toBeLessThan(12);
  });

  test("on SIGTERM a worker finishes its part, or hands it back when the drain runs out", async () => {
    const redis = await startRedis();
    const neverTakenForDead = { RUN_LEASE_SECONDS: 3600 };
    const [replica, hasty] = await Promise.all([
      startReplica(redis),
      startWorker(redis, { ...neverTakenForDead, DRAIN_SECONDS: 0.1 }),
    ]);
    const held = runTrap("hold");
    const path = await submit(replica, { problem: held.problem });
    await held.sprung();
    expect(await hasty.stop("SIGTERM")).toBe(0);

    const patient = await startWorker(redis, neverTakenForDead);
    await held.sprung(2);
    patient.stop("SIGTERM");
    await patient.logged({ msg: "draining" });
    expect((await patient.request("/health")).status).toBe(200);
    expectRefusal(await patient.request("/ready"), 503, "UNAVAILABLE");
    held.release();
    expect(await patient.exited).toBe(0);
    expect((await replica.request(path)).body.state).toBe("done");
  });

  test("a run that kills every worker fails in the end, and the queue goes on", async () => {
    const redis = await startRedis();
    const replica = await startReplica(redis);
    const poison = runTrap("kill");
    const path = await submit(replica, { problem: poison.problem });
    // Three deaths are on record already. Of the next three workers, two die and the last gives the run up.
    await redis.client().hset(`${path.replace("/v1/runs/", "duewindow:parts:")}-0`, "stc", 3);
    const workers = Array.from({ length: 3 }, () =>
      spawnService({ REDIS_URL: redis.url, RUN_LEASE_SECONDS: 1 }, { args: ["worker"] }),
    );
    expect((await ended(replica, path)).error.detail).toBe("5 workers died while they held this run");
    expect(workers.filter(({ child }) => child.signalCode === "SIGKILL")).toHaveLength(2);
    expect((await ended(replica, await submit(replica, { problem }))).state).toBe("done");
  });

  test("a replica is not ready while runs wait for no worker, and a worker shows its health and the backlog", async () => {
    const redis = await startRedis();
    const replica = await startReplica(redis);
    expect((await replica.request("/ready")).status).toBe(200);
    const held = runTrap("hold");
    await submit(replica, { problem: held.problem, vary });
    expect(expectRefusal(await replica.request("/ready"), 503, "UNAVAILABLE")[0].message).toMatch(
      /no worker/,
    );

    // A worker may share its server's environment.
    const worker = await startWorker(redis, { PORT: new URL(replica.url).port });
    await held.sprung();
    for (const process of [replica, worker]) {
      expect((await process.request("/ready")).status).toBe(200);
      expect((await process.request("/health")).body.runs).toEqual({ backend: "redis", available: true });
      const gauges = ["run_parts_waiting", "run_parts_active", "run_workers", "run_store_runs"];
      expect(await Promise.all(gauges.map((name) => process.metric(name)))).toEqual([11, 1, 1, 1]);
    }
    await worker.metricReaches("runs_workers_busy", 1);
    expectRefusal(await worker.post("/v1/solve", problem), 404, "NOT_FOUND");
  });

  test("a client keeps its runs and its idempotency keys through a change of key, on any replica", async () => {
    const { url } = await startRedis();
    const withKeys = (settings: Settings) => startService({ REDIS_URL: url, RUN_WORKERS: 0, ...settings });
    const [unnamed, both, rotated] = await Promise.all([
      withKeys({ API_KEYS: "old" }),
      withKeys({ CLIENT_KEYS: "sales=old,sales=new" }),
      withKeys({ CLIENT_KEYS: "sales=new" }),
    ]);
    const once = (key: string) => ({ headers: { ...bearer(key).headers, "idempotency-key": "order-17" } });
    const early = await submit(unnamed, { problem }, bearer("old"));
    const [late, repeat] = await Promise.all([
      submit(both, { problem }, once("old")),
      submit(rotated, { problem }, once("new")),
    ]);
    expect(repeat).toBe(late);
    const { runs } = (await both.request("/v1/runs", bearer("new"))).body;
    expect(runs.map(({ id }) => `/v1/runs/${id}`)).toEqual([late, early]);
    expect((await both.request(early, bearer("new"))).status).toBe(200);
    expect((await rotated.request(late, bearer("new"))).status).toBe(200);
  });
});
