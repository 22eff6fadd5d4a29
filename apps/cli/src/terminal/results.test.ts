import {
  applySettings,
  compare,
  evaluate,
  maintenanceProfile,
  settingsOf,
  solve,
  sweep,
  verify,
} from "@duewindow/core";
import { describe, expect, it } from "vitest";
import { profileLines } from "./profile.js";
import { comparisonLines, solutionLines } from "./solution.js";
import { PLAIN_SCREEN } from "./style.js";
import { sweepLines } from "./sweep.js";
import { verificationLines } from "./verification.js";

const DISPLAY = { ...PLAIN_SCREEN, columns: 48, shorten: true };
const contextOf = (problem) => ({ settings: settingsOf(problem), problem });
const order = (id, time, family, fields) => ({ id, family, modes: [{ time }], ...fields });
const inOrder = ({ jobs }) => ({ schedule: jobs.map(({ id }) => ({ job: id })) });
const searched = (problem, plan, lowerBound = 0) => ({
  ...evaluate(problem, plan),
  status: "feasible",
  lowerBound,
  stats: { method: "search", seconds: 1 },
});

const book = {
  window: "individual",
  rates: { earliness: 1, tardiness: 10, windowStart: 2, windowSize: 3 },
  maintenance: { baseDuration: 2 },
  changeovers: { time: 1, cost: 5 },
  jobs: [
    order("Axle", 3, "steel", { due: { end: 2 } }),
    order("Bolt", 2, "brass", { due: { start: 4, end: 8 } }),
    order("Cog", 4, "steel", { due: 12, release: 11 }),
    order("Drum", 1, "steel"),
    order("Elbow", 2, "steel", { due: { start: 20, end: 30 } }),
  ],
  frozen: [{ job: "Axle", mode: "1" }],
};
const plan = { ...inOrder(book), maintenance: { jobsBefore: 2 } };

describe("an order book", () => {
  it("leads with its notes, missed promises and quotes, and draws every gap", async () => {
    const solution = { ...searched(book, plan, 80), notes: ["Row 7 is finished,\x1b[2J and is left out."] };
    expect((await solutionLines(solution, contextOf(book), DISPLAY)).join("\n")).toMatchInlineSnapshot(`
      "Note: Row 7 is finished,\\u001b[2J and is left out.

      2 of the 4 promises will be missed, by 4 in all.
        Job   Promised  Ends  Late by
        Cog   12        15          3
        Axle  by 2      3           1

      Quote the job without a promise as follows.
        Job   Quote
        Drum  16

      Total cost 82. Not proved optimal: no plan costs less than 80, so a better one could save at most 2 (2.4%).
      The search used up its effort; more effort may close the gap. Raise --effort.
      Stop for maintenance after 2 jobs, from time 6 to 8.
      Changeovers take 2 in all. The machine waits twice, for 4 in all.

      #  Job            Family  Start  End  Promise or quote  Outcome
      1  Axle (frozen)  steel       0    3  by 2              late by 1
         (changeover)               3    4
      2  Bolt           brass       4    6  4 to 8            on time
         (maintenance)              6    8
         (wait)                     8   10                    for the release
         (changeover)              10   11
      3  Cog            steel      11   15  12                late by 3
      4  Drum           steel      15   16  quote 16          on time
         (wait)                    16   18                    to avoid earliness
      5  Elbow          steel      18   20  20 to 30          on time

       1  ▒▒▒▒]▒
       2        ~[████    ]
                      ╳╳╳╳
       3                  ····~~▒▒]▒▒▒▒▒
       4                                ██)
       5                                  ····██[█>
      █ on time  ▒ late  ╳ stop  ~ changeover  · wait  (time 0 to 20)
      [ promised from  ] promised by  ) quoted by  > due after it

      Cost          Amount  Share
      Tardiness         40  48.8%
      Window start      32  39.0%
      Changeovers       10  12.2%
      Total             82   100%"
    `);
  });

  it("asks for time, not effort, when the limit ended its search", async () => {
    const lines = await solutionLines(searched(book, plan), { ...contextOf(book), timeLimit: 1 }, DISPLAY);
    expect(lines).toContain(
      "The time limit ended the search; more time may close the gap. Raise --time-limit.",
    );
  });

  it("shows a job that is late by a hair past its bracket", async () => {
    const problem = { rates: { tardiness: 1 }, jobs: [order("A", 100, "x", { due: 99.99 })] };
    const lines = await solutionLines(searched(problem, inOrder(problem)), contextOf(problem), DISPLAY);
    expect(lines).toContainEqual(expect.stringMatching(/^ 1 +▒+\]▒$/));
  });

  it("cuts a long list of missed promises short, unless all are wanted", async () => {
    const jobs = Array.from({ length: 50 }, (_, at) => order(`J${at}`, 1, "x", { due: 0, release: 50 }));
    const problem = { rates: { tardiness: 1 }, jobs };
    const linesFor = (shorten) =>
      solutionLines(searched(problem, inOrder(problem)), contextOf(problem), { ...DISPLAY, shorten });
    const short = await linesFor(true);
    expect(short.slice(0, 3)).toEqual([
      "All 50 promises will be missed, by 3,775 in all.",
      "  Job  Promised  Ends  Late by",
      "  J49  0         100       100",
    ]);
    expect(short[12]).toBe("  … 40 more; --all shows them");
    expect(short).toContain("·".repeat(20) + "▒".repeat(20));
    expect((await linesFor(false))[51]).toMatch(/^ {2}J0 /);
  });

  it("bounds the saving where no better plan was found", async () => {
    const comparison = { ...evaluate(book, plan), optimum: searched(book, plan, 80) };
    const lines = await comparisonLines(comparison, contextOf(book), false, DISPLAY);
    expect(lines.slice(0, 3).join("\n")).toMatch(/No better plan was found\.\n.*at most 2 .*\n.*--effort/);
  });
});

const small = {
  rates: book.rates,
  maintenance: book.maintenance,
  jobs: [
    { id: "A", modes: [{ time: 7.20821, cost: 1e12 }] },
    { id: "B", modes: [{ time: 1500 }] },
  ],
};
const context = contextOf(small);

describe.each([
  ["a solution", solve(small), (result) => solutionLines(result, context, DISPLAY)],
  ["a comparison", compare(small, solve(small)), (result) => comparisonLines(result, context, true, DISPLAY)],
  ["a sweep", sweep(small, { tardiness: [10, 20] }), (result) => sweepLines(result, context, DISPLAY)],
  ["a profile", maintenanceProfile(small), (result) => profileLines(result, context, DISPLAY)],
])("%s", (_, result, linesOf) => {
  it("opens with its notes", async () => {
    expect((await linesOf({ ...result, notes: ["One."] })).slice(0, 2)).toEqual(["Note: One.", ""]);
  });

  it("states the tolerance of a proof where it is large enough to show", async () => {
    expect((await linesOf(result)).join("\n")).toContain("to within 1,000 (one part in a billion)");
  });
});

it("a verification opens with its notes", () => {
  expect(verificationLines({ ...verify(small, solve(small)), notes: ["One."] }, DISPLAY)[0]).toBe(
    "Note: One.",
  );
});

it("a quote of time 0 is explained, and a time has one rounding", async () => {
  const problem = applySettings(small, { tardiness: 1 });
  const text = (await solutionLines(solve(problem), contextOf(problem), DISPLAY)).join("\n");
  expect(text).toContain(
    "the tardiness rate (1) is below the window start rate (2) and the window size rate (3)",
  );
  expect(text).toMatch(/ 7\.21 {2}late by 7\.21\n/);
});
