import { setTimeout as sleep } from "node:timers/promises";
import { generateProblem, solve, sweep, verify } from "@duewindow/core";
import { expect, test } from "vitest";
import { endlessSweep, INFEASIBLE, INVALID, largeProblem, PROBLEM, timeless } from "../testing/problems.js";
import { expectRefusal, pathsOf, sharedServer, startService } from "../testing/server.js";
import { runTrap } from "../testing/traps.js";
import { until } from "../testing/until.js";
import { cancel, ended, submit } from "./testing/client.js";
import { describeBackends } from "./testing/redis.js";

const problem = PROBLEM;

describeBackends("runs", (onBackend, backend) => {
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
    const large = generateProblem({ jobs: 9000 });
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

  test("a real sweep shows progress, leaves /v1/solve free, and stops with its rows when it is cancelled", async () => {
    const endless = endlessSweep();
    const path = await submit(server, endless);
    const queued = await submit(server, { problem });
    await until(async () => (await server.request(path)).body.result);
    expect((await server.post("/v1/solve", problem)).body.status).toBe("optimal");

    const { status, body } = await cancel(server, path);
    expect([status, body.state]).toEqual([200, "cancelled"]);
    expect(body.progress).toEqual({ done: body.result.rows.length, total: 10_000 });
    const firstRow = sweep(endless.problem, endless.vary, { rows: { from: 0, to: 1 } });
    expect({ ...body.result, rows: body.result.rows.slice(0, 1) }).toEqual(timeless(firstRow));
    expect((await ended(server, queued)).state).toBe("done");
    expect(await server.metric("runs_workers_busy")).toBe(0);
    expect((await server.request(path)).body).toEqual(body);
  });

  test("a sweep offers the rows of its finished parts, and keeps them when it is cancelled", async () => {
    const held = runTrap("hold", 3);
    const vary = { tardiness: "1:32:1", window: ["common", "slack"] };
    const path = await submit(server, { problem: held.problem, vary });
    await held.sprung();
    const finished = timeless(sweep(problem, vary, { rows: { from: 0, to: 6 } }));
    expect((await server.request(path)).body).toMatchObject({ state: "running", result: finished });
    expect((await cancel(server, path)).body).toMatchObject({ state: "cancelled", result: finished });
    expect(await server.metric("run_parts_waiting")).toBe(0);
  });

  test.each([
    ["the paper's problem", largeProblem(1000), { method: "hungarian" }],
    ["an order book", generateProblem({ family: "workshop", jobs: 200 }), { effort: 1000 }],
  ])(
    "a solve of %s offers its best plan so far, and keeps it when it is cancelled",
    async (_, book, options) => {
      const path = await submit(server, { problem: book, options });
      const running = await until(async () => {
        const { body } = await server.request(path);
        return body.result && body;
      });
      expect(running).toMatchObject({ state: "running", result: { status: "feasible" } });
      expect((await server.request(`${path}?result=false`)).body).not.toHaveProperty("result");

      const { state, result } = (await cancel(server, path)).body;
      expect([state, result.status]).toEqual(["cancelled", "feasible"]);
      expect(result.cost.total).toBeLessThanOrEqual(running.result.cost.total);
      expect(verify(book, result)).toMatchObject({ valid: true, issues: [] });
      expect((await server.request(path)).body.result).toEqual(result);
    },
  );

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
    const { result, ...status } = run;
    expect((await cancel(server, `${path}?result=false`)).body).toEqual(status);
    expect((await server.request(`${path}?result=false&_=1`)).body).toEqual(status);
  });

  test("a time limit gives the best plan so far", async () => {
    const path = await submit(server, { problem: largeProblem(300), options: { timeLimit: 0 } });
    expect(await ended(server, path)).toMatchObject({ state: "done", result: { status: "feasible" } });
  });

  test("a thread that crashes fails only its own run", async () => {
    const crashed = await submit(server, { problem: runTrap("exit").problem });
    const next = await submit(server, { problem });
    expect(await ended(server, crashed)).toMatchObject({ state: "failed", error: { code: "INTERNAL" } });
    expect((await ended(server, next)).state).toBe("done");
  });

  test("the server caps a time limit, and a sweep's threads use it up together", async () => {
    const capped = await startService(onBackend({ RUN_WORKERS: 2, RUN_TIME_LIMIT_SECONDS: 2 }));
    const held = runTrap("hold");
    const body = { problem: { ...held.problem, ...largeProblem(100) }, vary: { tardiness: [11, 12] } };
    const path = await submit(capped, { ...body, options: { timeLimit: 3600 } });
    await held.sprung(2);
    // Neither thread has used the two seconds by itself.
    await sleep(1500);
    held.release();
    expect((await ended(capped, path)).result.rows.map(({ status }) => status)).toEqual([
      "feasible",
      "feasible",
    ]);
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
    expect((await brief.request("/v1/runs")).body.runs).toHaveLength(1);
    await submit(brief, { problem });
    held.release();
    await gone(running);
  });
});

test("without Redis, a restart forgets runs, and an unfinished one does not hold it up", async () => {
  const before = await startService();
  const held = runTrap("hold");
  const path = await submit(before, { problem: held.problem });
  await held.sprung();
  expect(await before.stop("SIGTERM")).toBe(0);
  expectRefusal(await (await startService()).request(path), 404, "NOT_FOUND");
});
