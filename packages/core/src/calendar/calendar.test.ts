import { afterEach, describe, expect, test, vi } from "vitest";
import cases from "../fixtures/calendar-cases.json" with { type: "json" };
import {
  applySettings,
  compare,
  evaluate,
  generateProblem,
  hoursPerDayOf,
  maintenanceProfile,
  openCalendar,
  parseProblem,
  problemSchema,
  settingsOf,
  solutionSchema,
  solve,
  sweep,
  templateProblem,
  verify,
} from "../index.js";
import { failureOf } from "../testing/assertions.js";

const OFFICE = {
  start: "2027-03-04T08:00",
  timeZone: "Europe/Berlin",
  unit: "hour",
  shifts: "Mon-Fri 08:00-16:00",
};
const job = (id, time, fields = {}) => ({ id, modes: [{ time }], ...fields });
const book = (jobs, calendar = {}) => ({
  calendar: { ...OFFICE, ...calendar },
  window: "individual",
  rates: { earliness: 1, tardiness: 9, windowStart: 1, windowSize: 2 },
  jobs,
});
const inOrder = (problem) => evaluate(problem, { schedule: problem.jobs.map(({ id }) => ({ job: id })) });
const undated = (result) =>
  JSON.parse(JSON.stringify(result, (key, value) => (/At$|^stats$/.test(key) ? undefined : value)));

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each(cases)("the case $name", ({ problem, schedule }) => {
  const solution = solve(problem);
  expect(solution.schedule).toMatchObject(schedule);
  expect(solutionSchema.parse(solution)).toEqual(solution);
  expect(verify(problem, solution).valid).toBe(true);
  expect(solve(parseProblem(problem)).schedule).toEqual(solution.schedule);
  expect(problemSchema.safeParse(problem).success).toBe(true);
});

test("the host's zone changes nothing", () => {
  const schedules = () => cases.map(({ problem }) => solve(problem).schedule);
  const here = schedules();
  vi.stubEnv("TZ", "Pacific/Chatham");
  expect(new Date(0).getTimezoneOffset()).not.toBe(0);
  expect(schedules()).toEqual(here);
});

describe("a calendar on the paper's problem", () => {
  test.each(["common", "slack", "common-date", "individual"])("changes no figure of %s windows", (window) => {
    const plain = generateProblem({ family: "interior", jobs: 30, window });
    const dated = { ...plain, calendar: { ...OFFICE, unit: "minute" } };
    const solution = solve(dated, { certificate: true });
    expect(undated(solution)).toEqual(undated(solve(plain, { certificate: true })));
    expect(solution.stats.method).toBe(solve(plain).stats.method);
    expect(verify(dated, solution).verdict).toBe("optimal");
    expect(evaluate(dated, solution).schedule).toEqual(solution.schedule);
    expect(compare(dated, solution).optimum.schedule).toEqual(solution.schedule);
    expect(maintenanceProfile(dated)).toEqual(maintenanceProfile(plain));
    expect("startsAt" in (solution.window ?? {})).toBe(window.startsWith("common"));
  });

  test("dates the stop and the window, in a sweep too", () => {
    const problem = {
      ...book([job("A", 8), job("B", 4)]),
      window: "common",
      maintenance: { baseDuration: 10, required: true },
      frozen: [{ job: "A", mode: "1" }],
    };
    const schedule = [{ job: "A" }, { job: "B" }];
    const plan = { schedule, maintenance: { jobsBefore: 1 }, window: { start: 8, end: 16 } };
    expect(evaluate(problem, plan)).toMatchObject({
      window: { startsAt: "2027-03-05T08:00:00+01:00", endsAt: "2027-03-05T16:00:00+01:00" },
      maintenance: { startsAt: "2027-03-05T08:00:00+01:00", endsAt: "2027-03-08T10:00:00+01:00" },
    });
    const { rows } = sweep(problem, { shifts: "Mon-Fri 08:00-16:00, Thu 08:00-12:00; Sat 00:00-24:00" });
    expect(rows.map((row) => row.maintenance.endsAt)).toEqual([
      "2027-03-08T10:00:00+01:00",
      "2027-03-06T14:00:00+01:00",
    ]);
    expect(sweep(problem, { tardiness: [9] }).rows[0].maintenance).toEqual(solve(problem).maintenance);
  });
});

describe("dates in a schedule", () => {
  test("a promise keeps its own dates outside the shifts, and a bare date is the whole day", () => {
    const { schedule } = inOrder(
      book([
        job("A", 1, { due: { end: "2027-03-06T11:30Z" } }),
        job("B", 1, { due: "2027-03-07" }),
        job("C", 1, { due: { end: "2027-03-01T09:00" } }),
        job("D", 1, { due: { start: -8, end: 8 } }),
      ]),
    );
    expect(schedule.map((row) => [row.dueStart, row.dueEnd, row.dueStartsAt, row.dueEndsAt])).toEqual([
      [0, 16, "2027-03-04T08:00:00+01:00", "2027-03-06T12:30:00+01:00"],
      [16, 16, "2027-03-07T00:00:00+01:00", "2027-03-08T00:00:00+01:00"],
      [-23, -23, "2027-03-01T09:00:00+01:00", "2027-03-01T09:00:00+01:00"],
      [-8, 8, "2027-03-03T08:00:00+01:00", "2027-03-04T16:00:00+01:00"],
    ]);
  });

  test("a release is the beginning of its day", () => {
    const [row] = inOrder(book([job("A", 1, { release: "2027-03-06" })])).schedule;
    expect(row).toMatchObject({ start: 16, startsAt: "2027-03-08T08:00:00+01:00" });
  });

  test("nothing on the edge of a break ends before it starts, or starts before its release", () => {
    const { schedule } = inOrder(book([job("A", 8), job("B", 0), job("C", 0, { release: "2027-03-05" })]));
    const [evening, morning] = ["2027-03-04T16:00:00+01:00", "2027-03-05T08:00:00+01:00"];
    expect(schedule).toMatchObject([
      { endsAt: evening, dueStartsAt: evening, dueEndsAt: evening },
      { startsAt: evening, endsAt: evening },
      { startsAt: morning, endsAt: morning },
    ]);
  });

  test("a fraction of a second does not carry a date over a break", () => {
    const { schedule } = inOrder(book([job("A", 8.0001), job("B", 7.9998), job("C", 1)]));
    expect(schedule[0].endsAt).toBe("2027-03-04T16:00:00+01:00");
    expect(schedule[2].startsAt).toBe("2027-03-08T08:00:00+01:00");
  });

  test("a quote is kept when its date comes back as a promise", () => {
    const jobs = [1.2345, 2.3456, 0.7771, 3.0001, 5.55555].map((time, at) => job(`J${at}`, time));
    const { schedule } = inOrder(book(jobs));
    expect(schedule[0].endsAt).toBe("2027-03-04T09:14:05+01:00");
    const promised = jobs.map((each, at) => ({ ...each, due: { end: schedule[at].dueEndsAt } }));
    expect(inOrder(book(promised)).cost.tardiness).toBe(0);
  });

  test.each([
    [{}, "2027-03-05T12:00:00+01:00"],
    [{ shifts: undefined }, "2027-03-05T20:00:00+01:00"],
    [{ hoursPerDay: 4 }, "2027-03-04T14:00:00+01:00"],
  ])("a day and a half with %j", (calendar, endsAt) => {
    expect(inOrder(book([job("A", 1.5)], { unit: "day", ...calendar })).schedule[0].endsAt).toBe(endsAt);
  });

  test("a day whose midnight is skipped begins when the clocks resume", () => {
    const calendar = openCalendar({ start: "2027-09-05", timeZone: "America/Santiago", unit: "hour" });
    expect(calendar.dateOf(0, "start")).toBe("2027-09-05T01:00:00-03:00");
  });

  test("a plan may run for decades", () => {
    // 4,000 weeks from a Thursday morning end on a Wednesday evening.
    const wednesday = new Date(Date.UTC(2027, 2, 3 + 7 * 4000)).toISOString().slice(0, 10);
    expect(inOrder(book([job("A", 40 * 4000)])).schedule[0].endsAt).toBe(`${wednesday}T16:00:00+01:00`);
  });
});

describe("as settings", () => {
  const shiftsOf = (shifts) =>
    parseProblem(book([job("A", 1)], { shifts })).calendar.shifts.map(
      ({ days, from, to }) => `${days.join("+")} ${from} ${to}`,
    );

  test.each([
    ["Mon-Wed 08:00-16:00, Fri 08:00-12:00", ["mon+tue+wed 08:00 16:00", "fri 08:00 12:00"]],
    ["monday,THU 6:00 – 14:00", ["mon+thu 6:00 14:00"]],
    ["Sat-Mon 08:00-12:00, 13:00-17:00", ["sat+sun+mon 08:00 12:00", "sat+sun+mon 13:00 17:00"]],
    ["22:00-06:00", ["mon+tue+wed+thu+fri+sat+sun 22:00 06:00"]],
  ])("the shifts %j", (text, shifts) => expect(shiftsOf(text)).toEqual(shifts));

  test.each(cases)("the calendar of $name survives being written as settings", ({ problem }) => {
    const { calendar: _, ...bare } = problem;
    expect(parseProblem(applySettings(bare, settingsOf(problem)))).toEqual(parseProblem(problem));
  });

  test("a unit alone makes no calendar", () => {
    expect(applySettings(templateProblem(), { unit: "hour", hoursPerDay: 8 })).toEqual(templateProblem());
  });

  test.each([
    [{ start: "today", timeZone: "Asia/Tokyo" }, "2027-03-05", "Asia/Tokyo"],
    [{ start: "now", timeZone: "Asia/Tokyo" }, "2027-03-05T07:30+09:00", "Asia/Tokyo"],
    [{ start: "Now" }, "2027-03-04T16:30-06:00", "America/Chicago"],
  ])("%j becomes a fixed date", (settings, start, timeZone) => {
    vi.stubEnv("TZ", "America/Chicago");
    vi.useFakeTimers({ now: Date.parse("2027-03-04T22:30:45Z"), toFake: ["Date"] });
    expect(applySettings(templateProblem(), settings).calendar).toEqual({ start, timeZone });
  });

  test.each([
    [{ shifts: "Mon-Fri 06:00-14:00, 13:30-22:00" }, 16],
    [{ shifts: "Mon-Fri 22:00-06:00" }, 8],
    [{ shifts: "Mon-Thu 08:00-16:00, Fri 08:00-12:00" }, undefined],
    [{ shifts: "Mon-Thu 08:00-16:00, Fri 08:00-12:00", hoursPerDay: 7.5 }, 7.5],
    [{ shifts: "sometimes" }, undefined],
    [{}, 24],
  ])("a working day of %j", (settings, hours) => expect(hoursPerDayOf(settings)).toBe(hours));
});

describe("faults", () => {
  const faultsOf = (problem) => failureOf(() => solve(problem))?.message;

  test.each([
    [{ start: "2027-02-30" }, 'calendar.start: "2027-02-30" does not exist: that month has no day 30'],
    [{ start: "2027-13-01" }, "there is no month 13"],
    [{ start: "2027-03-04T25:00" }, "no such time of day"],
    [{ start: "2027-03-28T02:30" }, "does not exist in Europe/Berlin: the clocks go forward"],
    [{ start: "04/03/2027" }, "is not a date; write it as 2027-03-04"],
    [{ start: "0027-03-04" }, "is not in the years"],
    [{ start: "today" }, "a problem needs a fixed date"],
    [{ start: undefined }, "calendar.start: is required"],
    [{ unit: "hours" }, 'did you mean "hour"?'],
    [
      { timeZone: "Berlin" },
      'calendar.timeZone: there is no time zone "Berlin"; did you mean "Europe/Berlin"?',
    ],
    [{ timeZone: "Mars/Olympus" }, "use a name such as"],
    [{ timezone: "UTC" }, 'did you mean "timeZone"?'],
    [{ shifts: [] }, "calendar.shifts: with no shift there is no working time"],
    [{ shifts: "Mon-Fri" }, "has no hours"],
    [{ shifts: "Mon-Fri 9-5" }, '"9-5" is neither days nor hours'],
    [{ shifts: "08:00-09:00 ".repeat(101) }, "more than the limit of 100"],
    [{ shifts: [{ days: ["mon"], from: "08:00", to: "24:01" }] }, "calendar.shifts[0].to: "],
    [{ shifts: [{ days: ["Mon"], from: "08:00", to: "09:00" }] }, 'did you mean "mon"?'],
    [{ closed: "2027-03-09..2027-03-08" }, "is not after its start"],
    [{ closed: ["2027-03-09T08:00"] }, 'calendar.closed[0]: "2027-03-09T08:00" is a moment'],
    [{ closed: "2027-01-01..9999-12-31" }, "there is no working time in the 100 years"],
    [{ unit: "day", shifts: "Mon 08:00-16:00, Fri 08:00-12:00" }, "calendar.hoursPerDay: is required"],
  ])("in the calendar %j", (calendar, message) => {
    expect(faultsOf(book([job("A", 1)], calendar))).toContain(message);
  });

  test.each([
    [{ due: "2027-04-31" }, 'jobs[0].due: "2027-04-31" does not exist'],
    [{ due: { start: "soon", end: 4 } }, 'jobs[0].due.start: "soon" is not a date'],
    [{ release: "2027-03-28T02:00" }, "jobs[0].release: "],
    [{ due: "9999-12-31" }, "lies past the calendar's horizon, 100 years from its start"],
    [{ due: 1e9 }, "jobs[0].due: 1000000000 lies past"],
    [{ due: { start: "2027-03-07", end: "2027-03-06" } }, "ends at 2027-03-06, before it starts"],
    [{ due: { start: 9, end: "2027-03-04" } }, "before it starts at 9"],
  ])("in the job %j", (fields, message) => expect(faultsOf(book([job("A", 1, fields)]))).toContain(message));

  test("a date needs a calendar", () => {
    const problem = { ...book([job("A", 1, { due: "2027-03-04" })]), calendar: undefined };
    expect(faultsOf(problem)).toContain("give a number, or a calendar");
  });

  test("a plan past the horizon is too large, whether its work or its stop takes it there", () => {
    const stopped = { ...book([job("A", 1)]), maintenance: { baseDuration: 1e6, required: true } };
    for (const problem of [book([job("A", 1e6)]), stopped]) {
      expect(failureOf(() => solve(problem))).toMatchObject({
        code: "TOO_LARGE",
        message: expect.stringContaining("the plan runs past the calendar's horizon"),
      });
    }
  });
});
