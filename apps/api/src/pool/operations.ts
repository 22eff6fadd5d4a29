import {
  generateProblem,
  isOrderBook,
  type OrderBookInput,
  settingsOf,
  templateOrderBook,
  templateProblem,
} from "@duewindow/core";
import { CALLS } from "./calls.js";
import { HeapBudget } from "./heap.js";
import { readInputs } from "./input/inputs.js";
import { refusing } from "./input/parts.js";
import { render } from "./render.js";
import { Reporter } from "./reporter.js";
import { checkRun, runPart } from "./run-operations.js";
import type { Output, Task } from "./task.js";

/** What the client must know of a problem as CSV, which holds only its jobs. */
function notesOnCsv(problem: OrderBookInput): string[] {
  const settings = Object.entries({
    ...settingsOf(problem),
    ...(isOrderBook(problem) && { orderBook: true }),
  });
  const query = new URLSearchParams(settings.map(([name, value]): [string, string] => [name, String(value)]));
  const pairs = problem.changeovers?.pairs?.length ? ["Its changeovers by pair need xlsx or JSON."] : [];
  return [`This table holds only the jobs; solve it with ${query}`, ...pairs];
}

function makeStarter(task: Extract<Task, { operation: "generate" | "template" }>): Promise<Output> {
  if (task.operation === "generate") new HeapBudget().takeGeneratedJobs(task.options.jobs);
  return refusing(
    ({ issues }) => issues,
    async () => {
      const template = (orderBook?: boolean): OrderBookInput =>
        orderBook ? templateOrderBook() : templateProblem();
      const problem =
        task.operation === "generate" ? generateProblem(task.options) : template(task.orderBook);
      const bytes = await render(
        { json: problem, sheets: (tables) => tables.problemTables(problem) },
        task.format,
      );
      return { bytes, notes: notesOnCsv(problem) };
    },
  );
}

/**
 * Does a task from bytes to bytes, on the calling thread.
 *
 * @throws ApiError for a fault of the input. Any other error is a fault of ours.
 */
export async function perform(task: Task, reporter = new Reporter()): Promise<Output> {
  const { timeLimit } = task;
  const deadline = performance.now() + timeLimit * 1000;
  const secondsLeft = (): number => Math.max(0, deadline - performance.now()) / 1000;
  if (task.operation === "generate" || task.operation === "template") return makeStarter(task);
  if (task.operation === "runPart") {
    new HeapBudget().takeJson(task.body.bytes);
    return refusing(
      ({ input, issues }) =>
        issues.map(({ path, message }) => ({ path: path ? `${input}.${path}` : input, message })),
      async () => ({ bytes: runPart(task.body, task.rows, secondsLeft, reporter) }),
    );
  }

  const { operation, body, terms } = task;
  const inputs = await readInputs(operation === "checkRun" ? "run" : operation, body, terms);
  return refusing(inputs.place, async () => {
    if (operation === "checkRun") return checkRun(inputs, terms);
    const forms = CALLS[operation]({ ...inputs, terms, timeLimit, secondsLeft });
    return { bytes: await render(forms, terms.format), notes: forms.json.notes };
  });
}
