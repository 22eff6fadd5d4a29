import { sweep, WINDOW_KINDS } from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { sweepReport } from "../index.js";
import { optionsOf, scaled, shop } from "../testing/problems.js";
import { BROKEN, find, numberOf, read, rowsOf, sectionOf, textsOf } from "../testing/reading.js";

function pageOf(result, problem = shop) {
  const source = sweepReport(result, optionsOf(problem));
  expect(source).not.toMatch(BROKEN);
  expect(Buffer.byteLength(source)).toBeLessThan(5_000_000);
  return read(source);
}

const [sample] = sweep(shop, { tardiness: [1] }).rows;
const row = (settings, total, jobsBefore = null, status = "optimal") => ({
  ...sample,
  settings,
  status,
  lowerBound: status === "optimal" ? total : total - 1,
  cost: { ...sample.cost, total },
  maintenance: jobsBefore === null ? null : { jobsBefore, start: 0, end: 1 },
});
const curvesIn = (node) => find(node, "path", "curve");
const mustStop = { ...shop, maintenance: { ...shop.maintenance, required: true } };

describe("sweepReport", { timeout: 120_000 }, () => {
  it("says where the cost is lowest and highest, and where the decision turns", () => {
    const rows = [
      row({ tardiness: 3 }, 30, 2),
      row({ tardiness: 1 }, 10),
      row({ tardiness: 2 }, 20),
      row({ tardiness: 4 }, 30, 2),
    ];
    const page = pageOf({ varied: ["tardiness"], rows });
    expect(textsOf(page, "li")).toEqual([
      "The cost is lowest, 10, with tardiness rate 1.",
      "The cost is highest, 30, with tardiness rate 3, and in 1 other case.",
      "The stop depends on “tardiness rate”: from 1 to 2, do not stop; from 3 to 4, stop after 2 jobs.",
      expect.stringMatching(/^In 1 case the best quote allows no time/),
    ]);
    expect(textsOf(sectionOf(page, "Total cost"), "title")).toEqual(
      [10, 20, 30, 30].map((cost, at) => `Tardiness rate ${at + 1}\nTotal cost: ${cost}`),
    );
    expect(textsOf(page, "h2")).toEqual([
      "Total cost",
      "When to stop",
      "Where the cost goes",
      "What to quote",
      "The cases",
      "Assumptions",
    ]);
  });

  it("draws a curve for each value of a second setting, and ranks the two", () => {
    const rows = [1, 2].flatMap((earliness) =>
      [1, 2, 3].map((tardiness) => row({ earliness, tardiness }, earliness * 100 + tardiness * earliness)),
    );
    const page = pageOf({ varied: ["earliness", "tardiness"], rows });
    expect(curvesIn(page)).toHaveLength(2);
    expect(textsOf(page, "title")[2]).toBe("Tardiness rate 3\nEarliness rate 1: 103\nEarliness rate 2: 206");
    expect(textsOf(page, "li")).toContain(
      "“Earliness rate” matters most, moving the cost by up to 103; “tardiness rate” comes next, at 4.",
    );
  });

  it("draws a panel for each value of a third, and lists every case", () => {
    const result = sweep(shop, {
      required: [false, true],
      window: "common,slack,individual",
      tardiness: "1:4:1",
    });
    const page = pageOf(result);
    expect(textsOf(sectionOf(page, "Total cost"), "h3")).toEqual(["Stop optional", "Stop required"]);
    expect(curvesIn(sectionOf(page, "Total cost"))).toHaveLength(6);
    const cases = rowsOf(sectionOf(page, "The cases"));
    expect(cases.map((cells) => numberOf(cells[3]))).toEqual(
      result.rows.map(({ cost }) => expect.closeTo(cost.total, 2)),
    );
    expect(cases[7][5]).toMatch(/^Own time plus /);
  });

  it("draws bars, not a curve, over window kinds", () => {
    const result = sweep(shop, { window: [...WINDOW_KINDS] });
    const page = pageOf(result);
    expect(curvesIn(page)).toEqual([]);
    expect(textsOf(page, "title").map((details) => numberOf(details.split("Total: ")[1]))).toEqual(
      result.rows.map(({ cost }) => expect.closeTo(cost.total, 2)),
    );
  });

  it("sets infeasible cases apart, and names the conflict", () => {
    const result = sweep(mustStop, { minJobsBefore: "0:5:1" });
    const page = pageOf(result, mustStop);
    expect(textsOf(page, "li")).toContain("The constraints conflict in 2 cases, where no plan is possible.");
    expect(curvesIn(page)[0].attributes.d.match(/[ML]/g).join("")).toBe("MLLLML");
    expect(rowsOf(sectionOf(page, "The cases"))[5]).toEqual(["5", `No plan: ${result.rows[5].conflict}`]);
  });

  it("draws nothing where no case has a plan", () => {
    const page = pageOf(sweep(mustStop, { minJobsBefore: [8, 9] }), mustStop);
    expect(textsOf(page, "p", "doubt")).toEqual(["Nothing was solved."]);
    expect(find(page, "figure")).toEqual([]);
  });

  it("marks the cases that were not proved", () => {
    const page = pageOf({
      varied: ["tardiness"],
      rows: [row({ tardiness: 1 }, 10), row({ tardiness: 2 }, 20, null, "feasible")],
    });
    expect(textsOf(page, "p", "doubt")[0]).toMatch(/^Not proved optimal in 1 of 2 cases/);
    expect(rowsOf(sectionOf(page, "The cases")).map((cells) => cells.at(-1))).toEqual([
      "Yes",
      "No; at least 19",
    ]);
    expect(textsOf(page, "text")).toContain("Hollow: not proved optimal");
  });

  it("spreads values that span magnitudes", () => {
    expect(textsOf(pageOf(sweep(shop, { tardiness: [0.01, 1, 10, 1000] })), "text")).toContain(
      "Tardiness rate (logarithmic scale)",
    );
    expect(pageOf(sweep(shop, { tardiness: "1:101:10" })).text).not.toContain("logarithmic");
  });

  it.each([[[5]], [[5, 5]], [[0, 1e-9, 1e12]]])("copes with zero cost at tardiness %j", (tardiness) => {
    expect(textsOf(pageOf(sweep(scaled(shop, 0), { tardiness })), "li")[0]).toBe(
      "The cost is 0 in every case.",
    );
  });

  it.each([
    [10_000, 1, 1],
    [250, 6, 6],
    [100, 100, 1],
    [25, 20, 20],
  ])("stays small, and says what it leaves out, at %i × %i × %i cases", (first, second, third) => {
    const rows = Array.from({ length: first * second * third }, (_, at) => {
      const settings = {
        tardiness: at % first,
        earliness: Math.floor(at / first) % second,
        makespan: Math.floor(at / first / second),
      };
      return row(settings, 1e9 + at / 3, at % 7, "feasible");
    });
    const page = pageOf({ varied: ["makespan", "earliness", "tardiness"], rows });
    expect(textsOf(page, "p", "note").at(-1)).toContain("Listed are 500 of the");
    expect(page.text.includes("To stay readable")).toBe(second > 6);
  });
});
