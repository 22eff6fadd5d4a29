import { quote } from "@duewindow/core/internal";
import { counted, quoteAll, refuse } from "../faults.js";
import { tidied } from "../grid/cell.js";
import { type ReadOptions, spell, splitPair } from "../options.js";
import type { Assembly } from "./assemble.js";
import type { JobCells } from "./fields.js";
import type { Reading } from "./reading.js";
import type { JobInput } from "./work.js";

/** "01", "1.0" and "1" are one priority, and so are "High" and "HIGH". */
const priorityKey = (text: string): string =>
  /^\d+(?:[.,]0+)?$/.test(text) ? String(Number.parseInt(text, 10)) : text.toLowerCase();

function parseFactors(text: string, options: ReadOptions): Map<string, number> {
  const factors = new Map<string, number>();
  for (const item of text.split(/[,;]/).filter((each) => each.trim() !== "")) {
    const [name, factor = ""] = splitPair(item) ?? [];
    const fail = (cause: string): never => refuse("", `${spell(options, "priority")} ${cause}`);
    if (name === undefined || !/^\s*(?:\d+\.?\d*|\.\d+)\s*$/.test(factor))
      return fail(`has ${quote(item)}, but takes a factor for each priority, as in 1=10,2=3,3=1`);
    if (factors.has(priorityKey(name))) fail(`gives ${quote(name)} twice`);
    factors.set(priorityKey(name), Number(factor));
  }
  return factors;
}

/** The factor on each job's tardiness rate; undefined where the caller gives no priorities. */
export function readPriorities(reading: Reading, cells: JobCells, { jobs }: Assembly): number[] | undefined {
  const { table, layout, faults } = reading;
  if (table.options.priority === undefined) return undefined;
  const factors = parseFactors(table.options.priority, table.options);
  const column = layout.columns.get("priority");
  if (column === undefined) {
    const advice = `name it with ${table.spell("columns", "priority=HEADING")}; ${table.listHeadings()}`;
    faults.add(
      table.place(table.header.number),
      `there is no priority column for ${table.spell("priority")}; ${advice}`,
    );
    return undefined;
  }
  const priorities = Array.from(cells.valuesOf(column, (entry) => cells.textAt(entry, column)));
  const unlisted = new Set(
    priorities.filter((text) => text !== undefined).filter((text) => !factors.has(priorityKey(text))),
  );
  if (unlisted.size > 0)
    faults.add(
      table.place(undefined, column),
      `${table.spell("priority")} gives no factor for ${quoteAll([...unlisted])}`,
    );
  const blanks = priorities.filter((text) => text === undefined).length;
  if (blanks > 0)
    table.note(
      undefined,
      column,
      `blank for ${counted(blanks, "job")}, whose tardiness rate is not multiplied`,
    );
  return jobs.map((_, job) => factors.get(priorityKey(priorities[job] ?? "")) ?? 1);
}

/** Multiplies each job's tardiness rate, which is its own or else the problem's. */
export function applyPriorities(
  jobs: readonly JobInput[],
  factors: readonly number[],
  tardiness: number,
): void {
  for (const [at, job] of jobs.entries()) {
    if (factors[at] === 1) continue;
    const rate = (job.rates?.tardiness ?? tardiness) * factors[at];
    job.rates = { ...job.rates, tardiness: tidied(rate) };
  }
}
