import { expect, onTestFinished, test, vi } from "vitest";
import {
  applySettings,
  countSweepRows,
  generateProblem,
  SETTINGS,
  solve,
  sweep,
  sweepSchema,
  templateOrderBook,
} from "../index.js";
import { failureOf } from "../testing/assertions.js";

const problem = generateProblem({ family: "interior", jobs: 12 });
const valuesOf = (values) => sweep(problem, { tardiness: values }).rows.map((row) => row.settings.tardiness);

test("each row is the solution of its combination, and the last setting changes fastest", () => {
  const { varied, rows } = sweepSchema.parse(
    sweep(problem, { "window-start": [1, 12], window: "common,slack-date" }),
  );
  expect(varied).toEqual(["windowStart", "window"]);
  expect(rows.map(({ settings }) => [settings.windowStart, settings.window].join())).toEqual([
    "1,common",
    "1,slack-date",
    "12,common",
    "12,slack-date",
  ]);
  for (const { settings, ...row } of rows) expect(solve(applySettings(problem, settings))).toMatchObject(row);
});

const calendar = { start: "2027-03-04", unit: "day", hoursPerDay: 1 };
const CALENDAR_VALUES = {
  start: "2027-03-04T08:00,2027-03-05",
  timeZone: "UTC,Asia/Tokyo",
  unit: "second,hour",
  hoursPerDay: "6:8",
  shifts: "Mon 08:00-12:00; Tue 08:00-16:00, Mon-Fri 06:00-22:00",
  closed: ",2027-03-05..2027-03-09",
};

test.each(Object.keys(SETTINGS))("varies %s", (name) => {
  const { type, path } = SETTINGS[name];
  const values = CALENDAR_VALUES[name] ??
    { window: ["individual"], boolean: "true,false", text: "brass,7" }[type] ?? [0, 3];
  const base =
    { changeovers: templateOrderBook(), calendar: { ...problem, calendar } }[path.split(".")[0]] ?? problem;
  for (const { settings, ...row } of sweep(base, { [name]: values }).rows) {
    expect(solve(applySettings(base, settings))).toMatchObject(row);
  }
});

test.each([
  ["0:0.3:0.1", [0, 0.1, 0.2, 0.3]],
  ["2:4", [2, 3, 4]],
  [" 1, 2.5 ,1e1", [1, 2.5, 10]],
  [{ from: 1, to: 6, step: 2 }, [1, 3, 5]],
])("expands %j", (values, expected) => expect(valuesOf(values)).toEqual(expected));

test("a varied setting need not be in the problem", () => {
  const { maintenance: _, ...withoutStop } = problem;
  expect(sweep(withoutStop, { baseDuration: [0, 1e6] }).rows.map((row) => row.maintenance !== null)).toEqual([
    true,
    false,
  ]);
});

test("a conflict gives an infeasible row, and the rest are solved", () => {
  const { rows } = sweep(problem, { required: [true], minJobsBefore: [5, 12] });
  expect(rows.map(({ status }) => status)).toEqual(["optimal", "infeasible"]);
  expect(rows[1].conflict).toContain("minJobsBefore is 12");
});

test("slices of a sweep add up to the whole", () => {
  const vary = { tardiness: "1:5", deterioration: "0,0.1" };
  const slices = [0, 4, 8].flatMap((from) => sweep(problem, vary, { rows: { from, to: from + 4 } }).rows);
  expect(slices).toEqual(sweep(problem, vary).rows);
  expect(countSweepRows(problem, vary)).toBe(10);
});

test.each([
  [{}, "INVALID_INPUT", "name at least one setting"],
  [{ tardyness: [1] }, "INVALID_INPUT", 'did you mean "tardiness"'],
  [{ tardiness: [1, -1] }, "INVALID_INPUT", "tardiness[1]: must be at least 0"],
  [{ tardiness: "1,,2" }, "INVALID_INPUT", "must be a finite number"],
  [{ tardiness: "1:x" }, "INVALID_INPUT", "is not a range"],
  [{ tardiness: "1:5:0" }, "INVALID_INPUT", "tardiness.step: must be more than 0"],
  [{ tardiness: "5:1" }, "INVALID_INPUT", "before it starts"],
  [{ tardiness: [] }, "INVALID_INPUT", "must be a list of values"],
  [{ tardiness: [1], "rates.tardiness": [2] }, "INVALID_INPUT", "is varied twice"],
  [{ minJobsBefore: [1.5] }, "INVALID_INPUT", "must be a whole number"],
  [{ tardiness: "0:1e12:1e-9" }, "TOO_LARGE", "at most 10,000 combinations"],
  [{ tardiness: "1:200", earliness: "1:200" }, "TOO_LARGE", "not 40,000"],
])("refuses %j", (vary, code, message) => {
  expect(failureOf(() => sweep(problem, vary))).toMatchObject({
    code,
    input: "vary",
    message: expect.stringContaining(message),
  });
});

test("refuses more work than the limit before it solves anything", () => {
  const failure = failureOf(() => sweep(generateProblem({ jobs: 20_000 }), { tardiness: "1:6000" }));
  expect(failure.message).toBe("a sweep of 20,000 jobs has at most 5,000 combinations, not 6,000");
});

test("refuses a kind of window whose rate is missing", () => {
  const dated = { ...problem, window: "common-date", rates: { earliness: 1, tardiness: 2, windowStart: 1 } };
  expect(failureOf(() => countSweepRows(dated, { window: "common-date,slack" })).issues[0].path).toBe(
    "rates.windowSize",
  );
});

test("draws its rows from an iterable, up to the first number past the last", () => {
  const vary = { tardiness: [1, 2, 3] };
  const seen = [];
  const { rows } = sweep(problem, vary, { rows: [2, 0, 3, 1], onRow: (_, index) => seen.push(index) });
  expect([rows.map(({ settings }) => settings.tardiness), seen]).toEqual([
    [3, 1],
    [2, 0],
  ]);
  expect(failureOf(() => sweep(problem, vary, { rows: [-1] })).issues[0].path).toBe("rows");
});

test("a fault in a varied calendar is found before any row is solved, and lies in what is varied", () => {
  const failure = failureOf(() =>
    countSweepRows({ ...problem, calendar }, { start: "2027-02-28,2027-02-29" }),
  );
  expect(failure).toMatchObject({ input: "vary", issues: [{ path: "start" }] });
});

test("a row that starts today does not lend the host's zone to the rows after it", () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => void vi.unstubAllEnvs());
  const dated = applySettings(problem, { start: "2027-03-01", unit: "minute" });
  const [alone] = sweep(dated, { start: "2027-03-05" }).rows;
  expect(JSON.stringify(alone.window)).toContain("+00:00");
  expect(sweep(dated, { start: "today,2027-03-05" }).rows[1].window).toEqual(alone.window);
});
