import {
  compare,
  evaluate,
  generateProblem,
  maintenanceProfile,
  planChanges,
  solutionSchema,
  solve,
  sweep,
} from "@duewindow/core";
import { describe, expect, test } from "vitest";
import { ended, submit } from "../runs/testing/client.js";
import {
  INFEASIBLE,
  INVALID,
  largeProblem,
  ORDER_BOOK,
  PLAN,
  PROBLEM,
  timeless,
} from "../testing/problems.js";
import { expectRefusal, pathsOf, sharedServer } from "../testing/server.js";

const server = sharedServer();
const problem = PROBLEM;

describe("POST /v1/solve", () => {
  test("finds an optimum that can be checked by hand", async () => {
    // Lateness is the cheap way out, so the short job goes first: they end at 2 and 7.
    const rates = { earliness: 1, tardiness: 1, windowStart: 50, windowSize: 50 };
    const jobs = [5, 2].map((time) => ({ id: `takes ${time}`, modes: [{ time }] }));
    const { status, headers, body } = await server.post("/v1/solve", { rates, jobs });
    expect(status).toBe(200);
    expect(headers.get("content-type")).toBe("application/json");
    expect(solutionSchema.parse(body)).toMatchObject({
      status: "optimal",
      cost: { total: 9 },
      maintenance: null,
      schedule: [{ job: "takes 2" }, { job: "takes 5" }],
    });
  });

  test.each(["hungarian", "flow"] as const)("gives the library's solution with method=%s", async (method) => {
    const { body } = await server.post(`/v1/solve?method=${method}&certificate=true&timeLimit=50`, problem);
    expect(body.stats.method).toBe(method);
    expect(timeless(body)).toEqual(timeless(solve(problem, { method, certificate: true })));
  });

  test.each(["common-date", "slack", "slack-date", "individual"] as const)(
    "takes the whole model with %s windows",
    async (window) => {
      const constrained = {
        window,
        rates: { ...problem.rates, flowTime: 1, makespan: 2 },
        maintenance: { baseDuration: 3, cost: 5, required: true, minJobsBefore: 1, maxJobsBefore: 2 },
        jobs: [{ ...problem.jobs[0], phase: "after" as const }, ...problem.jobs.slice(1)],
        frozen: [{ job: "C", mode: "1" }],
      };
      const { body } = await server.post("/v1/solve", constrained);
      expect(body.schedule[0].job).toBe("C");
      expect(timeless(body)).toEqual(timeless(solve(constrained)));
    },
  );

  test.each([
    ["certificate", true],
    ["certificate=1", true],
    ["certificate=True", true],
    ["certificate=false", false],
    ["certificate=0", false],
    ["method=&timeLimit=&certificate=", false],
  ])("reads the query %s", async (query, certified) => {
    const { status, body } = await server.post(`/v1/solve?${query}`, problem);
    expect([status, "certificate" in body]).toEqual([200, certified]);
  });

  test.each([
    ["method=simplex", "method", /auto, hungarian, flow/],
    ["timeLimit=soon", "timeLimit", /must be a number/],
    ["timeLimit=-1", "timeLimit", /at least 0/],
    ["timeLimit=1&timeLimit=2", "timeLimit", /more than once/],
    ["certificate=perhaps", "certificate", /true or false/],
    ["time_limit=5", "time_limit", /did you mean "timeLimit"/],
  ])("refuses the query %s", async (query, path, cause) => {
    const issues = expectRefusal(await server.post(`/v1/solve?${query}`, problem), 422, "INVALID_INPUT");
    expect(issues).toEqual([{ path, message: expect.stringMatching(cause) }]);
  });

  test("reports all faults of a problem together, each with its place", async () => {
    const reply = await server.post("/v1/solve", { ...INVALID, maintenence: {} });
    const issues = expectRefusal(reply, 422, "INVALID_INPUT");
    expect(pathsOf(issues).sort()).toEqual(["jobs[1].modes[0].time", "maintenence"]);
  });

  test.each(["null", "[]", "7", '"text"', "{}"])("refuses the body %s on every route", async (body) => {
    for (const route of ["solve", "evaluate", "verify", "sweep", "profile", "runs"]) {
      expectRefusal(await server.post(`/v1/${route}`, body), 422, "INVALID_INPUT");
    }
  });

  test("tells conflicting constraints from invalid input", async () => {
    expectRefusal(await server.post("/v1/solve", INFEASIBLE), 422, "INFEASIBLE");
  });

  test("refuses a problem that is too large for the method", async () => {
    expectRefusal(await server.post("/v1/solve?method=hungarian", largeProblem(1001)), 413, "TOO_LARGE");
  });
});

describe("order books", () => {
  const late = { schedule: [{ job: "A" }, { job: "B" }] };

  test("are solved, priced and verified", async () => {
    const { body: solution } = await server.post("/v1/solve?certificate=true", ORDER_BOOK);
    expect(solutionSchema.parse(solution)).toMatchObject({
      cost: { total: 25, changeover: 5 },
      window: null,
      schedule: [{ job: "B" }, { job: "A", changeover: 1, end: 7 }],
      stats: { method: "search" },
    });
    expect((await server.post("/v1/verify", { problem: ORDER_BOOK, solution })).body.valid).toBe(true);
    // B then ends at 7, five late.
    const { body } = await server.post("/v1/evaluate?compare=true", { problem: ORDER_BOOK, plan: late });
    expect([body.cost.total, body.saving.total]).toEqual([255, 230]);
  });

  test("are swept and profiled, at once and as runs", async () => {
    const vary = { changeoverTime: [0, 1, 2] };
    const { body } = await server.post("/v1/sweep?seed=2", { problem: ORDER_BOOK, vary });
    expect(body.rows.map(({ cost }) => cost.total)).toEqual([15, 25, 35]);
    const run = await submit(server, { problem: ORDER_BOOK, vary, options: { seed: 2, initial: late } });
    expect((await ended(server, run)).result.rows.map(({ cost }) => cost.total)).toEqual([15, 25, 35]);

    const withStop = { ...ORDER_BOOK, maintenance: { baseDuration: 1 } };
    const profile = await server.post("/v1/profile?effort=0.5", { problem: withStop, initial: late });
    expect(profile.body).toEqual(timeless(maintenanceProfile(withStop, { effort: 0.5, initial: late })));
  });

  test("effort, seed and initial reach the search, from a request and from a run", async () => {
    const book = generateProblem({ family: "workshop", jobs: 30 });
    const initial = solve(book, { effort: 0.02, seed: 9 });
    const options = { effort: 0.001, seed: 4 };
    const { body } = await server.post("/v1/solve?effort=0.001&seed=4", book);
    expect(timeless(body)).toEqual(timeless(solve(book, options)));

    const solution = solve(book, { ...options, initial });
    const expected = timeless({ ...solution, changes: planChanges(book, initial, solution) });
    const started = await server.post("/v1/solve?effort=0.001&seed=4", { problem: book, initial });
    const run = await ended(
      server,
      await submit(server, { problem: book, options: { ...options, initial } }),
    );
    expect([timeless(started.body), timeless(run.result)]).toEqual([expected, expected]);
  });

  test("method=search takes any problem, and the exact methods no order book", async () => {
    expect((await server.post("/v1/solve?method=search", problem)).body.stats.method).toBe("search");
    expect(
      pathsOf(expectRefusal(await server.post("/v1/solve?method=flow", ORDER_BOOK), 422, "INVALID_INPUT")),
    ).toEqual(["method"]);
  });

  const familyless = { ...ORDER_BOOK, jobs: [{ id: "A", due: 1, modes: [{ time: 1 }] }] };
  test.each([
    ["solve", familyless, "jobs[0].family"],
    ["solve", { problem: familyless }, "problem.jobs[0].family"],
    ["solve", { problem: ORDER_BOOK, initial: { schedule: 7 } }, "initial.schedule"],
    ["solve?effort=-1", ORDER_BOOK, "effort"],
    ["solve?seed=0.5", ORDER_BOOK, "seed"],
    ["runs", { problem: ORDER_BOOK, options: { initial: { schedule: 7 } } }, "options.initial.schedule"],
  ])("a fault has its place (%#: %s)", async (route, body, path) => {
    expect(pathsOf(expectRefusal(await server.post(`/v1/${route}`, body), 422, "INVALID_INPUT"))).toEqual([
      path,
    ]);
  });
});

describe("what-if routes", () => {
  test("evaluate prices a plan", async () => {
    const { body } = await server.post("/v1/evaluate", { problem, plan: PLAN });
    expect(body.schedule.map(({ end }) => end)).toEqual([16, 20, 30]);
    expect(body).toEqual(timeless(evaluate(problem, PLAN)));
  });

  test("evaluate?compare=true adds the optimum and the saving", async () => {
    const { body } = await server.post("/v1/evaluate?compare=true", { problem, plan: PLAN });
    expect(body.saving.total).toBeGreaterThan(0);
    expect(timeless(body)).toEqual(timeless(compare(problem, PLAN)));
  });

  test("verify tells proved, unproved and wrong apart", async () => {
    const { body: proved } = await server.post("/v1/solve?certificate=true", problem);
    const verdictOf = async (solution: unknown) => {
      const { status, body } = await server.post("/v1/verify", { problem, solution });
      return `${status} ${body.verdict}`;
    };
    expect(await verdictOf(proved)).toBe("200 optimal");
    expect(await verdictOf({ ...proved, certificate: undefined })).toBe("200 unproved");
    expect(await verdictOf({ ...proved, ...evaluate(problem, PLAN) })).toBe("200 wrong");
  });

  test("sweep solves every combination", async () => {
    const vary = { tardiness: "5:15:5", deterioration: [0, 0.5] };
    const { body } = await server.post("/v1/sweep", { problem, vary });
    expect(body.rows).toHaveLength(6);
    expect(body).toEqual(timeless(sweep(problem, vary)));
  });

  test.each([
    ["long", { tardiness: { from: 0, to: 1e12, step: 1 } }],
    ["wide", { tardiness: "1:1000:1", earliness: "1:1000:1", windowSize: "1:1000:1" }],
  ])("a huge %s sweep is refused", async (_, vary) => {
    for (const route of ["/v1/sweep", "/v1/runs"]) {
      const [issue] = expectRefusal(await server.post(route, { problem, vary }), 413, "TOO_LARGE");
      expect(issue).toEqual({
        path: expect.stringMatching(/^vary/),
        message: expect.stringMatching(/10,000/),
      });
    }
  });

  test("profile shows each position of the stop, or a sample", async () => {
    const { body } = await server.post("/v1/profile", { problem });
    expect(body.positions.map(({ jobsBefore }) => jobsBefore)).toEqual([0, 1, 2]);
    expect(body).toEqual(timeless(maintenanceProfile(problem)));

    const large = largeProblem(40);
    const sample = await server.post("/v1/profile", { problem: large, points: 5 });
    expect(sample.body).toEqual({ ...timeless(maintenanceProfile(large, { points: 5 })), sampled: true });
  });

  test("null stands for an optional key that is left out", async () => {
    expect((await server.post("/v1/profile", { problem, points: null })).status).toBe(200);
  });

  const badTime = "problem.jobs[1].modes[0].time";
  test.each([
    ["evaluate", { problem: INVALID, plan: PLAN }, badTime],
    ["evaluate", { problem, plan: { schedule: [...PLAN.schedule, { job: "X" }] } }, "plan.schedule[3].job"],
    ["evaluate?compare=true", { problem, plan: 7 }, "plan"],
    ["evaluate", { problem }, "plan"],
    ["evaluate", { problem, plan: PLAN, plans: 1 }, "plans"],
    ["verify", { problem: INVALID, solution: {} }, badTime],
    ["verify", { problem, solution: { schedule: 7 } }, "solution.schedule"],
    ["sweep", { problem: INVALID, vary: { tardiness: [1] } }, badTime],
    ["sweep", { problem, vary: { tardyness: [1] } }, "vary.tardyness"],
    ["profile", { problem: INVALID }, badTime],
    ["profile", { problem, points: 0.5 }, "points"],
  ])("an issue's path starts at the top of the body (%#: %s)", async (route, body, path) => {
    expect(pathsOf(expectRefusal(await server.post(`/v1/${route}`, body), 422, "INVALID_INPUT"))).toContain(
      path,
    );
  });
});
