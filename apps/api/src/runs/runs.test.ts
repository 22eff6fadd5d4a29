import { solve, sweep } from "@duewindow/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { endlessSweep, INFEASIBLE, INVALID, largeProblem, PROBLEM, timeless } from "../testing/problems.js";
import {
  bearer,
  expectRefusal,
  pathsOf,
  type Settings,
  sharedServer,
  startService,
} from "../testing/server.js";
import { runTrap } from "../testing/traps.js";
import { until } from "../testing/until.js";
import { cancel, ended, submit } from "./testing/client.js";
import { NO_REDIS, RedisServer } from "./testing/redis.js";

const problem = PROBLEM;

for (const backend of ["memory", "redis"]) {
  describe.skipIf(backend === "redis" && NO_REDIS)(`runs on the ${backend} backend`, () => {
    const redis = new RedisServer();
    beforeAll(() => backend === "redis" && redis.start());
    afterAll(() => redis.dispose());
    let database = 0;
    const onBackend = (settings: Settings = {}) =>
      backend === "redis" ? { ...settings, REDIS_URL: `${redis.url}/${database++}` } : settings;
    const server = sharedServer(onBackend);

    test("a solve is accepted with 202 and a Location, and ends with the library's solution", async () => {
      const options = { method: "flow", certificate: true } as const;
      const { status, headers, body } = await server.post("/v1/runs", { problem, options });
      expect([status, body.state, headers.get("location")]).toEqual([202, "queued", `/v1/runs/${body.id}`]);
      const run = await ended(server, `/v1/runs/${body.id}`);
      expect(run).toMatchObject({ id: body.id, state: "done", createdAt: body.createdAt });
      expect(timeless(run.result)).toEqual(timeless(solve(problem, options)));
      expect((await server.request("/health")).body.runs).toEqual({ backend, available: true });
    });

    test.each([
      ["one row", { tardiness: [3] }],
      ["uneven parts", { tardiness: "1:25:1", window: ["common", "slack", "individual"] }],
      ["infeasible rows", { required: [true], minJobsBefore: [0, 9] }],
    ])("a sweep with %s ends with the library's rows, in order", async (_, vary) => {
      const { result, progress } = await ended(server, await submit(server, { problem, vary }));
      expect(result).toEqual(timeless(sweep(problem, vary)));
      expect(progress).toEqual({ done: result.rows.length, total: result.rows.length });
    });

    test("a large input and result never meet JSON on the main thread", async () => {
      const large = largeProblem(9000);
      const { result } = await ended(server, await submit(server, { problem: large }));
      // Past a megabyte, a result is stored and sent in chunks.
      expect(JSON.stringify(result).length).toBeGreaterThan(2 ** 20);
      expect(timeless(result)).toEqual(timeless(solve(large)));
      expect(server.stderr).toBe("");
    });

    test.each([
      [{ problem: INVALID }, "INVALID_INPUT", "problem.jobs[1].modes[0].time"],
      [{ problem: INFEASIBLE }, "INFEASIBLE", expect.stringMatching(/^problem/)],
      [{ problem, options: { method: "simplex" } }, "INVALID_INPUT", "options.method"],
      [{ problem, options: { timelimit: 1 } }, "INVALID_INPUT", "options.timelimit"],
      [{ problem, options: "fast" }, "INVALID_INPUT", "options"],
      [{ problem, vary: { tardiness: [1, -1] } }, "INVALID_INPUT", expect.stringMatching(/^vary\.tardiness/)],
      [
        { problem, vary: { makespan: [1] }, options: { certificate: true } },
        "INVALID_INPUT",
        "options.certificate",
      ],
      [problem, "INVALID_INPUT", "problem"],
    ])("an invalid run is refused when it is submitted (%#)", async (body, code, path) => {
      expect(pathsOf(expectRefusal(await server.post("/v1/runs", body), 422, code))).toContainEqual(path);
    });

    test("polling shows queued, running with progress, and done", async () => {
      const held = runTrap("hold", 3);
      const first = await submit(server, { problem: held.problem, vary: { tardiness: "1:8:1" } });
      await held.sprung();
      const second = await submit(server, { problem });
      expect((await server.request(first)).body).toMatchObject({
        state: "running",
        progress: { done: 3, total: 8 },
      });
      expect((await server.request(second)).body.state).toBe("queued");
      held.release();
      for (const path of [first, second]) expect((await ended(server, path)).state).toBe("done");
    });

    test("a real sweep shows progress, leaves /v1/solve free, and stops when it is cancelled", async () => {
      const path = await submit(server, endlessSweep());
      const queued = await submit(server, { problem });
      await until(async () => (await server.request(path)).body.progress?.done > 0);
      expect((await server.post("/v1/solve", problem)).body.status).toBe("optimal");

      const { status, body } = await cancel(server, path);
      expect([status, body.state, body.progress.total]).toEqual([200, "cancelled", 10_000]);
      expect((await ended(server, queued)).state).toBe("done");
      expect(await server.metric("runs_workers_busy")).toBe(0);
      expect((await server.request(path)).body).toEqual(body);
    });

    test("cancelling ends a running thread, and a queued run never starts", async () => {
      const [running, queued] = [runTrap("hold"), runTrap("hold")];
      const paths = [await submit(server, { problem: running.problem })];
      await running.sprung();
      paths.unshift(await submit(server, { problem: queued.problem }));
      for (const path of paths) expect((await cancel(server, path)).body.state).toBe("cancelled");
      await running.abandoned();
      expect((await ended(server, await submit(server, { problem }))).state).toBe("done");
      expect(queued.visitors()).toEqual([]);
    });

    test("a late cancellation loses no result", async () => {
      const path = await submit(server, { problem });
      const run = await ended(server, path);
      expect((await cancel(server, path)).body).toEqual(run);
    });

    test("a time limit gives the best plan so far", async () => {
      const path = await submit(server, { problem: largeProblem(3000), options: { timeLimit: 0 } });
      expect(await ended(server, path)).toMatchObject({ state: "done", result: { status: "feasible" } });
    });

    test("a thread that crashes fails only its own run", async () => {
      const crashed = await submit(server, { problem: runTrap("exit").problem });
      const next = await submit(server, { problem });
      expect(await ended(server, crashed)).toMatchObject({ state: "failed", error: { code: "INTERNAL" } });
      expect((await ended(server, next)).state).toBe("done");
    });

    test("a run is visible only to its key, and has a capped time limit", async () => {
      const guarded = await startService(
        onBackend({ API_KEYS: "mine,theirs", RUN_TIME_LIMIT_SECONDS: 0.001 }),
      );
      const [mine, theirs] = [bearer("mine"), bearer("theirs")];
      const path = await submit(guarded, { problem: largeProblem(3000), options: { timeLimit: 3600 } }, mine);
      const unknown = await guarded.request("/v1/runs/3f2b8c1e-5d47-4a09-9c63-7e1a0b9d2f54", mine);
      expectRefusal(unknown, 404, "NOT_FOUND");
      expect((await guarded.request(path, theirs)).body).toEqual(unknown.body);
      expect((await cancel(guarded, path, theirs)).body).toEqual(unknown.body);
      expect((await cancel(guarded, `${path}?discard=true`, theirs)).body).toEqual(unknown.body);
      expect(await ended(guarded, path, mine)).toMatchObject({
        state: "done",
        result: { status: "feasible" },
      });
    });

    test("a run expires a set time after it ends, never before, and frees its place", async () => {
      const brief = await startService(onBackend({ RUN_EXPIRY_SECONDS: 0.2, RUN_LIMIT: 2 }));
      const held = runTrap("hold");
      const running = await submit(brief, { problem: held.problem });
      const cancelled = await submit(brief, { problem });
      expectRefusal(await brief.post("/v1/runs", { problem }), 503, "BUSY");
      const gone = (path: string) => until(async () => (await brief.request(path)).status === 404);

      await held.sprung();
      await cancel(brief, cancelled);
      await gone(cancelled);
      expect((await brief.request(running)).body.state).toBe("running");
      await submit(brief, { problem });
      held.release();
      await gone(running);
    });

    test("the store is bounded in bytes, and discarding a run makes room", async () => {
      const small = await startService(onBackend({ RUN_LIMIT_MB: 1 }));
      expectRefusal(await small.post("/v1/runs", { problem: largeProblem(3000) }), 413, "TOO_LARGE");
      const body = { problem: largeProblem(1900) };
      const path = await submit(small, body);
      await ended(small, path);
      expectRefusal(await small.post("/v1/runs", body), 503, "BUSY");

      expect((await cancel(small, `${path}?discard=true`)).body.state).toBe("done");
      expectRefusal(await small.request(path), 404, "NOT_FOUND");
      await submit(small, body);
    });
  });
}

test("without Redis, a restart forgets runs, and an unfinished one does not hold it up", async () => {
  const before = await startService();
  const held = runTrap("hold");
  const path = await submit(before, { problem: held.problem });
  await held.sprung();
  expect(await before.stop("SIGTERM")).toBe(0);
  expectRefusal(await (await startService()).request(path), 404, "NOT_FOUND");
});
