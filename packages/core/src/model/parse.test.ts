import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  generateProblem,
  LIMITS,
  parseProblem,
  problemJsonSchema,
  problemSchema,
  solve,
  templateProblem,
} from "../index.js";
import { failureOf } from "../testing/assertions.js";

const rates = { earliness: 1, tardiness: 2, windowStart: 3, windowSize: 4 };
const job = (id, more) => ({ id, modes: [{ time: 5 }], ...more });
const problemWith = (more) => ({ rates, jobs: [job("A"), job("B")], ...more });
const withModes = (...modes) => ({ jobs: [{ id: "A", modes }] });

test("fills in the defaults, and parsing again changes nothing", () => {
  const problem = parseProblem({ $schema: "x", rates, maintenance: { baseDuration: 1 }, jobs: [job("A")] });
  expect(problem).toEqual({
    window: "common",
    rates: { ...rates, flowTime: 0, makespan: 0 },
    maintenance: { baseDuration: 1, deterioration: 0, cost: 0, required: false },
    jobs: [{ id: "A", modes: [{ id: "1", time: 5, timeAfter: 5, cost: 0 }] }],
  });
  expect(parseProblem(problem)).toEqual(problem);
});

test.each([
  [{ rates: undefined }, "rates: is required"],
  [{ rates: { ...rates, windowSize: undefined } }, "rates.windowSize: is required for common windows"],
  [{ rates: { ...rates, tardyness: 1 } }, 'rates.tardyness: unknown key; did you mean "tardiness"?'],
  [{ window: "Slack" }, 'window: cannot be the text "Slack"; did you mean "slack"?'],
  [
    { maintenance: { baseDuration: 1, minJobsBefore: 0.5 } },
    "maintenance.minJobsBefore: must be a whole number, not 0.5",
  ],
  [{ jobs: [] }, "jobs: a problem needs at least one job"],
  [{ jobs: [null] }, "jobs[0]: must be an object, not null"],
  [{ jobs: [job("")] }, "jobs[0].id: must not be empty"],
  [
    { jobs: [job("\u001b[2J"), job("\u001b[2J")] },
    'jobs[1].id: duplicate id: an earlier job is also called "\\u001b[2J"',
  ],
  [withModes(), "jobs[0].modes: a job needs at least one mode"],
  [withModes({ time: "5" }), 'jobs[0].modes[0].time: must be a finite number, not the text "5"'],
  [withModes({ time: Number.NaN }), "jobs[0].modes[0].time: must be a finite number, not NaN"],
  [withModes({ time: -1 }), "jobs[0].modes[0].time: must be at least 0, not -1"],
  [
    withModes({ time: 1, cost: 2e12 }),
    "jobs[0].modes[0].cost: must be at most 1,000,000,000,000, not 2000000000000",
  ],
  [
    withModes({ time: 1, time_after: 1 }),
    'jobs[0].modes[0].time_after: unknown key; did you mean "timeAfter"?',
  ],
  [
    withModes({ id: "2", time: 1 }, { time: 1 }),
    'jobs[0].modes[1].id: the job already has a mode "2" (a mode without an id takes its number)',
  ],
  [{ frozen: [{ job: "Z", mode: "1" }] }, 'frozen[0].job: there is no job "Z"'],
  [{ frozen: [{ job: "A", mode: "2" }] }, 'frozen[0].mode: job "A" has no mode "2"; its modes are "1"'],
  [{ frozen: [0, 1].map(() => ({ job: "A", mode: "1" })) }, 'frozen[1].job: job "A" is frozen twice'],
])("names the place and the cause of fault %#", (change, message) => {
  expect(failureOf(() => parseProblem(problemWith(change)))).toMatchObject({
    code: "INVALID_INPUT",
    message,
  });
});

test("reports all faults together, up to the cap", () => {
  const jobs = Array.from({ length: 500 }, (_, at) => ({ id: `${at}`, modes: [{ time: -1 }] }));
  const failure = failureOf(() => parseProblem({ window: 3, jobs }));
  expect(failure.issues.slice(0, 3).map(({ path }) => path)).toEqual([
    "window",
    "rates",
    "jobs[0].modes[0].time",
  ]);
  expect(failure.issues).toHaveLength(LIMITS.issues);
});

test("refuses too many jobs or modes", () => {
  for (const jobs of [new Array(LIMITS.jobs + 1), [{ id: "A", modes: new Array(LIMITS.modes + 1) }]]) {
    expect(failureOf(() => parseProblem(problemWith({ jobs }))).code).toBe("TOO_LARGE");
  }
});

test("takes names that objects inherit as plain ids", () => {
  const ids = ["__proto__", "constructor", "toString"];
  expect(solve(problemWith({ jobs: ids.map((id) => job(id)) })).schedule.map((row) => row.job)).toEqual(ids);
});

test("its quick checks accept exactly the jobs that the schema accepts", () => {
  const odd = fc.constantFrom(
    undefined,
    null,
    "",
    "x",
    "before",
    -1,
    -0,
    1e12,
    1e13,
    Number.NaN,
    Infinity,
    true,
    [],
    {},
  );
  const mostly = (usual) => fc.oneof({ weight: 6, arbitrary: usual }, odd);
  const amount = mostly(fc.nat());
  const mode = fc.record(
    { id: mostly(fc.constant("m")), time: amount, timeAfter: amount, cost: amount },
    { requiredKeys: ["time"] },
  );
  const extra = fc.constantFrom({}, {}, {}, {}, { other: 1 });
  const withExtra = (record) => fc.tuple(record, extra).map(([one, other]) => ({ ...one, ...other }));
  const modes = mostly(fc.array(mostly(withExtra(mode)), { minLength: 1, maxLength: 1 }));
  const anyJob = fc.record(
    { id: mostly(fc.constant("A")), modes, phase: mostly(fc.constant("after")) },
    { requiredKeys: ["id", "modes"] },
  );
  const property = fc.property(mostly(withExtra(anyJob)), (one) => {
    const problem = problemWith({ jobs: [one] });
    expect(failureOf(() => parseProblem(problem)) === undefined).toBe(
      problemSchema.safeParse(problem).success,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describe("conflicting constraints are INFEASIBLE, and named", () => {
  const stop = (more) => ({ maintenance: { baseDuration: 1, ...more } });
  const phased = (...phases) => ({ jobs: phases.map((phase, at) => job(`J${at}`, { phase })) });
  const frozen = { frozen: [{ job: "J0", mode: "1" }] };
  test.each([
    [phased("after"), /jobs\[0\]\.phase: .*no maintenance stop/],
    [{ ...phased("after"), ...stop(), ...frozen }, /frozen\[0\]\.job: .*is frozen.*"after"/],
    [{ ...phased(undefined), ...stop({ required: true }), ...frozen }, /it is required.*1 job frozen/],
    [stop({ required: true, minJobsBefore: 1, maxJobsBefore: 0 }), /minJobsBefore is 1.*maxJobsBefore is 0/],
    [
      { ...phased("before", "after"), ...stop({ maxJobsBefore: 0 }) },
      /"J1" has phase "after".*phase "before".*maxJobsBefore/,
    ],
  ])("case %#", (change, message) => {
    expect(failureOf(() => solve(problemWith(change)))).toMatchObject({
      code: "INFEASIBLE",
      message: expect.stringMatching(message),
    });
  });

  test("but limits that only rule out an optional stop are not", () => {
    expect(solve(problemWith(stop({ minJobsBefore: 9 }))).maintenance).toBeNull();
  });
});

test("the template solves, and the JSON Schema describes a file as it is written", () => {
  expect(solve(templateProblem()).status).toBe("optimal");
  expect(problemJsonSchema()).toMatchObject({ required: ["rates", "jobs"], additionalProperties: false });
});

test("the generator repeats itself for a seed, and only for that seed", () => {
  const drawn = (seed) => generateProblem({ family: "catalogue", jobs: 50, seed });
  expect(drawn(7)).toEqual(drawn(7));
  expect(drawn(7)).not.toEqual(drawn(8));
  expect(failureOf(() => generateProblem({ jobs: LIMITS.jobs + 1 })).code).toBe("TOO_LARGE");
});
