import { evaluate, settingsOf, sweep } from "@duewindow/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ganttSvg, solutionReport, sweepReport } from "../index.js";
import { asSearched, bookPlan, calendar, datedBook, optionsOf, shop, shopPlan } from "../testing/problems.js";
import { find, read, rowsOf, sectionOf, textsOf } from "../testing/reading.js";
import { describeDecision } from "../text/index.js";
import { PlanView } from "./plan-view.js";

const solution = asSearched(datedBook, bookPlan);
const source = () => solutionReport(solution, optionsOf(datedBook));

/** Jobs of the given hours, run in order round the clock. */
function viewOf(start, hours, timeZone = "UTC", fields = {}) {
  const jobs = hours.map((time, at) => ({ id: `J${at}`, modes: [{ time }], due: 0, ...fields }));
  const problem = { rates: { tardiness: 1 }, calendar: { start, timeZone, unit: "hour" }, jobs };
  return new PlanView(
    evaluate(problem, { schedule: jobs.map(({ id }) => ({ job: id })) }),
    optionsOf(problem),
  );
}
const runsOf = (view) => view.jobs().map(({ run }) => view.times.span(run));

afterEach(() => vi.unstubAllEnvs());

describe("with a calendar", () => {
  it("the schedule has dates, and lengths in working time", () => {
    expect(rowsOf(sectionOf(read(source()), "Schedule")).map((cells) => cells.join("|"))).toEqual([
      "1|Axle frozen|steel|Thu 4 Mar 08:00|Thu 4 Mar 11:00|by Thu 4 Mar 10:00|late by 1 h",
      "|Changeover to brass, Thu 4 Mar 11:00 to 12:00",
      "2|Bolt|brass|Thu 4 Mar 12:00|Thu 4 Mar 14:00|Thu 4 Mar 12:00 to 24:00|on time",
      "|Maintenance stop, Thu 4 Mar 14:00 to 16:00",
      "|Wait for the release, Fri 5 Mar 08:00 to 10:00",
      "|Changeover to steel, Fri 5 Mar 10:00 to 11:00",
      "3|Cog|steel|Fri 5 Mar 11:00|Tue 9 Mar 11:00|Sat 6 Mar|late by 3 h",
      "4|Drum|steel|Tue 9 Mar 11:00|Tue 9 Mar 12:00|quote Tue 9 Mar 12:00|on time",
      "|Wait to avoid earliness, Tue 9 Mar 12:00 to 14:00",
      "5|Elbow|steel|Tue 9 Mar 14:00|Tue 9 Mar 16:00|Wed 10 Mar 08:00 to 10:00|on time",
    ]);
  });

  it("sentences have dates with their year, and allowances are lengths", () => {
    const decide = (window) => {
      const problem = { ...shop, window, calendar };
      return describeDecision(problem, evaluate(problem, shopPlan));
    };
    expect(decide("common")).toMatchObject({
      stop: "Stop for maintenance after 2 jobs, from Thu 4 Mar 2027 14:00 to Fri 5 Mar 2027 11:00.",
      window: "Quote every job the same window, from Thu 4 Mar 2027 13:00 to Tue 9 Mar 2027 10:00.",
    });
    expect(decide("slack").window).toBe(
      "Quote each job a window of its own processing time plus 5 h to 14 h.",
    );
  });

  it("the settings alone are enough for dates", () => {
    expect(read(solutionReport(solution, { settings: settingsOf(datedBook) })).text).toContain(
      "Tue 9 Mar 16:00",
    );
  });

  it("a page is the same in any zone of the host", () => {
    const pages = ["Pacific/Kiritimati", "America/St_Johns"].map((zone) => {
      vi.stubEnv("TZ", zone);
      return [new Date(0).getHours(), source()];
    });
    expect(pages[0][0]).not.toBe(pages[1][0]);
    expect(pages[0][1]).toBe(pages[1][1]);
  });

  it("a time is rounded to the minute, and a day ends at 24:00", () => {
    const view = viewOf("2027-03-04T22:00", [1 + 20 / 3600, 1 - 25 / 3600, 0.51]);
    expect(runsOf(view)).toEqual([
      "Thu 4 Mar 22:00 to 23:00",
      "Thu 4 Mar 23:00 to 24:00",
      "Fri 5 Mar 00:00 to 00:31",
    ]);
    expect([0, 1e-4, 0.01, 0.999, 1500.5].map(view.times.length)).toEqual([
      "0 min",
      "under 1 s",
      "36 s",
      "1 h",
      "1,500 h 30 min",
    ]);
  });

  it("no work ends on the day before the plan opens", () => {
    expect(runsOf(viewOf("2027-03-04", [0.001]))).toEqual(["Thu 4 Mar 00:00"]);
  });

  it("the hour that the clocks repeat has its offset", () => {
    expect(runsOf(viewOf("2027-11-07T00:30", [1, 1, 1], "America/Chicago"))).toEqual([
      "Sun 7 Nov 00:30 to 01:30 (UTC-05:00)",
      "Sun 7 Nov 01:30 (UTC-05:00) to 01:30 (UTC-06:00)",
      "Sun 7 Nov 01:30 (UTC-06:00) to 02:30",
    ]);
  });

  it("a table gives the year wherever it could be in doubt", () => {
    expect(runsOf(viewOf("2027-12-31T20:00", [1, 5]))[0]).toBe("Fri 31 Dec 2027 20:00 to 21:00");
    const view = viewOf("2027-01-04T08:00", [1], "UTC", { due: { end: "2026-12-18" } });
    expect(view.dueText(view.job(0))).toBe("by Fri 18 Dec 2026");
  });

  it("each case of a sweep is read in its own unit", () => {
    const problem = { ...shop, window: "slack-date", calendar };
    const page = read(sweepReport(sweep(problem, { unit: ["minute", "hour"] }), optionsOf(problem)));
    const [minutes, hours] = rowsOf(sectionOf(page, "The cases")).map((cells) => cells[3]);
    expect(minutes).toMatch(/^Own time plus \d+ min$/);
    expect(hours).toBe(minutes.replace("min", "h"));
  });
});

describe("the date axis", () => {
  const svg = read(ganttSvg(solution, optionsOf(datedBook)));
  const ticks = find(svg, "text", "tick");
  /** Reads a place as hours since Thursday began, from the ticks of Friday and Monday. */
  const hourAt = (x) => {
    const [friday, monday] = ["Fri 5", "Mon 8"].map(
      (day) => ticks.find(({ text }) => text === day).attributes.x - 3,
    );
    return Math.round(24 + ((x - friday) * 72) / (monday - friday));
  };

  it("names the days and the month", () => {
    expect(ticks.map(({ text }) => text)).toEqual([
      "Thu 4",
      "Fri 5",
      "Sat 6",
      "Sun 7",
      "Mon 8",
      "Tue 9",
      "Wed 10",
    ]);
    expect(textsOf(svg, "text")).toContain("Mar 2027");
  });

  it("shades the nights, the weekend and the holiday", () => {
    const stripes = [...find(svg, "path", "closed")[0].attributes.d.matchAll(/M([\d.]+) [\d.]+H([\d.]+)/g)];
    expect(stripes.map(([, left, right]) => [hourAt(left), hourAt(right)])).toEqual([
      [16, 32],
      [36, 128],
      [136, 152],
    ]);
  });

  it("draws a job across the closed time, and a promise on its own day", () => {
    const spansOf = (name) =>
      find(svg, "rect", name).map(({ attributes: { x, width } }) => [
        hourAt(x),
        hourAt(Number(x) + Number(width)),
      ]);
    expect(spansOf("late")).toEqual([
      [8, 11],
      [35, 131],
    ]);
    expect(spansOf("window")[1]).toEqual([48, 72]);
  });
});
