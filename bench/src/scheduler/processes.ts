import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ProblemInput } from "@duewindow/core";
import { peakKibibytes } from "../peak-memory.js";
import { median } from "../tables.js";
import { checkOptimal, timed } from "./measure.js";

const CLI = fileURLToPath(import.meta.resolve("@duewindow/cli/dist/duewindow.js"));

const PARSE = `
const began = performance.now();
JSON.parse(require("node:fs").readFileSync(process.argv[1], "utf8"));
console.log(performance.now() - began);`;

const REPORT_MEMORY = `process.on("exit", () => console.log((${peakKibibytes})()));`;

/** Medians over fresh processes, in milliseconds and megabytes. */
export interface CommandFigures {
  /** Reading and `JSON.parse`, without Node's start. */
  parse: number;
  /** `solve FILE -o out.json`, from start to exit. */
  command: number;
  /** `node -e 0`. */
  node: number;
  peakMemory: number;
}

/** With an empty environment: a setting such as extra certificates slows every start, which flatters a ratio. */
function runNode(args: string[]): { milliseconds: number; result: string } {
  return timed(1, () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", env: {} });
    if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
    return stdout;
  });
}

/** Times the whole command beside its floors, taking turns so that they share any noise, and checks its answer. */
export function timeCommand(problem: ProblemInput, runs: number): CommandFigures {
  const folder = mkdtempSync(join(tmpdir(), "duewindow-bench-"));
  try {
    const [input, output, probe] = ["problem.json", "out.json", "memory.cjs"].map((name) =>
      join(folder, name),
    );
    writeFileSync(input, JSON.stringify(problem));
    writeFileSync(probe, REPORT_MEMORY);
    const rounds = Array.from({ length: runs }, (): CommandFigures => {
      const command = runNode(["--require", probe, CLI, "solve", input, "-o", output]);
      // A command that starts a second process has two peaks.
      const kibibytes = command.result.split("\n").reduce((sum, line) => sum + Number(line), 0);
      return {
        parse: Number(runNode(["-e", PARSE, input]).result),
        command: command.milliseconds,
        node: runNode(["-e", "0"]).milliseconds,
        peakMemory: (kibibytes * 1024) / 1e6,
      };
    });
    checkOptimal(problem, JSON.parse(readFileSync(output, "utf8")));
    const middle = (figure: keyof CommandFigures): number => median(rounds.map((round) => round[figure]));
    return {
      parse: middle("parse"),
      command: middle("command"),
      node: middle("node"),
      peakMemory: middle("peakMemory"),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
