import {
  DuewindowError,
  type InputName,
  isOrderBook,
  type Progress,
  type SolveOptions,
} from "@duewindow/core";
import type { Context } from "@duewindow/report/text";
import type { Command } from "commander";
import { EXIT, type Locate, relocate } from "../failure.js";
import { loadPlan } from "../input/plan.js";
import {
  addProblemFlags,
  inputsOf,
  type LoadedProblem,
  loadProblem,
  type ProblemFlags,
} from "../input/problem.js";
import { addPlanFlags, type PlanFlags } from "../options/reading.js";
import { addSolvingFlags, locateOption, type SolvingFlags } from "../options/solving.js";
import { addOutputFlags, type Format, type OutputFlags } from "../output/formats.js";
import { type Output, openOutput } from "../output/output.js";
import { tell } from "../terminal/messages.js";
import { withProgress } from "../terminal/progress.js";
import { type Interrupt, interruptible } from "../threads/interrupt.js";
import { isReadAtOnce, withNotes } from "./notes.js";

/** The flags of every command that solves. */
export type CallFlags = ProblemFlags & PlanFlags & SolvingFlags & OutputFlags;

/** The options of a solve that another thread can be sent. */
export type PlainOptions = Pick<SolveOptions, "method" | "timeLimit" | "effort" | "seed" | "initial">;

/** What lets the user follow one stage of the work, and stop it. */
export interface Watch extends Interrupt {
  onProgress?: (progress: Progress) => void;
}

/** Runs one stage of a command's work, under a label in the progress bar. */
export type Stage = <Result>(
  label: string,
  work: (watch: Watch) => Result | Promise<Result>,
) => Promise<Result>;

/** Adds the flags of `CallFlags`, with the command's own among those for solving. */
export function addCallFlags(command: Command, formats: readonly Format[], addOwn?: () => void): void {
  addOutputFlags(command, formats);
  addSolvingFlags(command);
  addOwn?.();
  addProblemFlags(command);
  addPlanFlags(command);
}

/** What the commands that solve share: their inputs and output, their notes, and where a fault lies. */
export class Call<Offered extends Format> {
  readonly options: PlainOptions;
  /** How to name the place of a fault in each input. A command adds its own. */
  readonly locators: Partial<Record<InputName, Locate>>;
  private readonly notes: string[];
  private interrupted = false;

  private constructor(
    private readonly flags: CallFlags,
    readonly output: Output<Offered>,
    readonly loaded: LoadedProblem,
  ) {
    const { method, timeLimit, effort, seed } = flags;
    this.options = { method, timeLimit, effort, seed };
    this.locators = { problem: loaded.locate, options: locateOption };
    this.notes = [...loaded.notes];
  }

  /** Settles the output, and reads the problem at the first path and any initial plan. */
  static async open<Offered extends Format>(
    flags: CallFlags,
    formats: readonly Offered[],
    ...paths: string[]
  ): Promise<Call<Offered>> {
    const inputs = inputsOf(flags, ...paths, ...(flags.initial === undefined ? [] : [flags.initial]));
    const output = openOutput(flags, formats, inputs);
    const call = new Call(flags, output, await loadProblem(paths[0], flags));
    if (flags.initial === undefined) return call;
    const { plan, locate } = await call.readPlan(flags.initial);
    call.options.initial = plan;
    call.locators.options = (issue) =>
      /^initial\b/.test(issue.path)
        ? locate({ ...issue, path: issue.path.replace(/^initial\.?/, "") })
        : locateOption(issue);
    return call;
  }

  async readPlan(path: string): ReturnType<typeof loadPlan> {
    const read = await loadPlan(path, this.loaded, this.flags);
    this.notes.push(...read.notes);
    return read;
  }

  /** Runs the command's calls into the core. Ctrl-C ends them with the best that they have. */
  async compute<Result>(work: (stage: Stage) => Promise<Result>): Promise<Result> {
    try {
      const { result, interrupted } = await interruptible((interrupt) =>
        work((label, call) => withProgress(label, (onProgress) => call({ ...interrupt, onProgress }))),
      );
      this.interrupted = interrupted;
      if (interrupted) process.exitCode = EXIT.interrupted;
      return result;
    } catch (error) {
      const locate = error instanceof DuewindowError ? this.locators[error.input] : undefined;
      throw locate ? relocate(error, locate) : error;
    }
  }

  /** What the terminal and the report need besides the result. */
  get context(): Context & { title?: string } {
    const { settings, problem } = this.loaded;
    const { timeLimit, title } = this.flags;
    return { settings, problem, timeLimit, title, interrupted: this.interrupted };
  }

  /** The result as it is written, with all notes. `parts` are the plans or costs in it that claim a status. */
  finish<Result extends { notes?: string[] }>(result: Result, parts: readonly { status: string }[]): Result {
    const noted = withNotes(result, this.notes, this.output);
    // A CSV or a picture cannot say that its plan is unproved. For an order book that is usual, and is said once.
    const isSaid = isReadAtOnce(this.output) && isOrderBook(this.loaded.problem);
    if (!isSaid && parts.some(({ status }) => status === "feasible")) {
      tell("warning", { path: "", message: "the search ended before optimality was proved" });
    }
    return noted;
  }
}
