import type { Table } from "../read/table.js";
import type { Assembly } from "./assemble.js";
import { FIELD_COLUMNS } from "./field-columns.js";
import type { FrozenEntry } from "./frozen.js";
import { FIGURES, type Layout } from "./layout.js";

/** The sheet, row and column of a path in one of core's errors, if the table holds what it names. */
export type Locate = (path: string) => string | undefined;

const JOB_PATH = /^jobs\[(\d+)\](?:\.modes\[(\d+)\])?(?:\.(\w+))?(?:\.(\w+))?/;
const FROZEN_PATH = /^frozen(?:\[(\d+)\](\.mode)?)?/;

function columnOfField({ columns }: Layout, field: string, part: string | undefined): number | undefined {
  const declared = FIELD_COLUMNS.filter((each) => each.field === field && columns.has(each.heading));
  return columns.get((declared.find((each) => each.part === part) ?? declared[0])?.heading);
}

export function jobLocator(
  table: Table,
  layout: Layout,
  rows: readonly number[],
  { jobs, jobOfEntry, hasMode }: Assembly,
  frozen: readonly FrozenEntry[],
): Locate {
  const { columns } = layout;
  return (path) => {
    const frozenPath = FROZEN_PATH.exec(path);
    if (frozenPath) {
      const [, at, isMode] = frozenPath;
      const column =
        (isMode ? columns.get("frozen_mode") : undefined) ?? columns.get("frozen") ?? columns.get("status");
      return table.place(frozen[Number(at)]?.row, column);
    }
    const [, job, mode, key, part] = JOB_PATH.exec(path) ?? [];
    if (job === undefined) return path === "jobs" ? table.place() : undefined;
    const index = Number(job);
    const own = rows.filter(
      (_, entry) => jobOfEntry[entry] === index && (mode === undefined || hasMode[entry]),
    );
    if (mode === undefined) return table.place(own[0], columnOfField(layout, key, part) ?? layout.job);
    const modeId = jobs[index]?.modes[Number(mode)]?.id;
    const figures = layout.modes.find(({ id }) => id === modeId) ?? layout.modes[0];
    const figure = FIGURES.find((name) => name === key);
    return table.place(
      own[layout.isWide ? 0 : Number(mode)],
      figure ? (figures[figure] ?? figures.time ?? layout.mainTime) : columns.get("mode"),
    );
  };
}

/** Joins locators. It stands apart from the readers, whose variables a closure made there could keep alive. */
export function firstAnswer(locators: readonly (Locate | undefined)[]): Locate {
  return (path) => locators.reduce<string | undefined>((found, locate) => found ?? locate?.(path), undefined);
}
