import { evaluate, generateProblem, settingsOf, solve } from "@duewindow/core";
import { PlanView } from "@duewindow/report/text";
import { afterEach, describe, expect, it, vi } from "vitest";
import { writeToStdout } from "../output/write.js";
import { withProgress } from "./progress.js";
import { solutionLines } from "./solution.js";
import { stripLines } from "./strip.js";
import { PLAIN_SCREEN, screenOf } from "./style.js";
import { tableLines } from "./table.js";

vi.mock("node:tty", () => ({ isatty: () => true }));

const DISPLAY = { ...PLAIN_SCREEN, shorten: true };
const rates = { earliness: 1, tardiness: 1, windowStart: 1, windowSize: 1 };
const jobsOf = (times) => Object.entries(times).map(([id, time]) => ({ id, modes: [{ time }] }));
const textOf = async (problem, display = DISPLAY) =>
  (await solutionLines(solve(problem), { settings: settingsOf(problem), problem }, display)).join("\n");

/** Makes a standard stream a terminal that records what it gets. */
function terminalOn(name, isTTY = true) {
  const written = [];
  const write = (text, done) => {
    written.push(text);
    done?.();
  };
  vi.stubEnv("TERM", "xterm");
  vi.spyOn(process, name, "get").mockReturnValue({ isTTY, columns: 80, write, listenerCount: () => 1 });
  return written;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe("tables", () => {
  it("line up with wide and combining characters", async () => {
    const rows = ["齿轮", "e\u0301", "👩‍💻", "abcde"].map((name) => ({ cells: [name, "1"] }));
    expect(await tableLines([["Job"], ["End", "right"]], rows, DISPLAY)).toEqual([
      "Job    End",
      "齿轮     1",
      "e\u0301        1",
      "👩‍💻       1",
      "abcde    1",
    ]);
  });

  it("show no float noise and no control characters", async () => {
    const text = await textOf({ rates, jobs: jobsOf({ "a\x1b[2J\nb": 0.1, "\u009b\u202ec": 0.2 }) });
    expect(text).toContain("a\\u001b[2J\\u000ab");
    expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]|0\.30000/u);
  });

  it("shorten a long schedule around its stop, with a hint", async () => {
    const problem = generateProblem({ family: "interior", jobs: 300 });
    const short = await textOf(problem);
    expect(short).toMatch(/… \d+ more.*\(maintenance\).*… \d+ more.*Showing 26 of 300 jobs.*--all/s);
    expect((await textOf(problem, { ...DISPLAY, shorten: false })).match(/ J\d+ /g)).toHaveLength(300);
  });
});

describe("the strip", () => {
  it("draws each job and the stop to scale", () => {
    const problem = { rates, maintenance: { baseDuration: 2 }, jobs: jobsOf({ A: 4, B: 6, C: 8 }) };
    const plan = {
      schedule: ["A", "B", "C"].map((job) => ({ job })),
      maintenance: { jobsBefore: 2 },
      window: { start: 6, end: 10 },
    };
    expect(
      stripLines(new PlanView(evaluate(problem, plan), { settings: {} }), { ...DISPLAY, columns: 28 }),
    ).toEqual([
      "1   2       3",
      "░░░░██████╳╳▒▒▒▒▒▒▒▒",
      "     └───┘ window",
      "░ early  █ on time  ▒ late  ╳ stop  (time 0 to 20)",
    ]);
  });

  it("is left out where no time passes", () => {
    expect(
      stripLines(new PlanView(solve({ rates, jobs: jobsOf({ A: 0 }) }), { settings: {} }), DISPLAY),
    ).toEqual([]);
  });
});

describe("on a terminal", () => {
  it.each([
    [true, "", "\x1b[1mA\x1b[0m"],
    [true, "1", "A"],
    [false, "", "A"],
  ])("being one: %s, and NO_COLOR=%j, give %j", (isTTY, noColor, painted) => {
    vi.stubEnv("TERM", "xterm");
    vi.stubEnv("NO_COLOR", noColor);
    expect(screenOf({ isTTY }).paint("bold", "A")).toBe(painted);
  });

  it("even CSV loses its control characters", async () => {
    const written = terminalOn("stdout");
    await writeToStdout(["a\x1b]0;x\x07,1\n"], false);
    expect(written).toEqual(["a\\u001b]0;x\\u0007,1\n"]);
  });

  it("a long call gets a progress bar, which is wiped at the end", async () => {
    const written = terminalOn("stderr");
    const now = vi.spyOn(Date, "now").mockReturnValue(0);
    await withProgress("Solving", (onProgress) => {
      onProgress({ done: 0, total: 4 });
      expect(written).toEqual([]);
      now.mockReturnValue(2000);
      onProgress({ done: 1, total: 4, cost: 100, lowerBound: 99 });
    });
    expect(written).toEqual([
      expect.stringMatching(/Solving █{6}░{18} 25% {2}2.0 s {2}within 1% /),
      "\r\x1b[K",
    ]);
  });

  it("there is no progress bar elsewhere", async () => {
    terminalOn("stderr", false);
    expect(await withProgress("Solving", (onProgress) => onProgress)).toBeUndefined();
  });
});
