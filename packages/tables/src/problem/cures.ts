import { DuewindowError, SETTINGS, type SettingName } from "@duewindow/core";
import { type Cure, refuseAll, type TableIssue } from "../faults.js";
import { parseReadOptions, READ_OPTIONS, type ReadOptionName } from "../options.js";
import { isRate } from "../settings/names.js";
import type { ProblemOptions } from "./options.js";

/** One fault can hide another: the columns hide the cells, and those the rates. No chain is longer than this. */
const MOST_ROUNDS = 6;
/** Faults that show only under a suggested cure may be that suggestion's own, so a few are enough. */
const MOST_LATER_FAULTS = 3;

const isSetting = (option: string): option is SettingName => Object.hasOwn(SETTINGS, option);

function withCure(options: ProblemOptions, { option, value }: Cure): ProblemOptions {
  if (isSetting(option)) {
    const given = SETTINGS[option].type === "number" ? Number(value) : value;
    return { ...options, settings: { ...options.settings, [option]: given } };
  }
  const name = option as ReadOptionName;
  const added = parseReadOptions((each) => (each === name ? [value] : undefined));
  if (READ_OPTIONS[name].type !== "pairs") return { ...options, ...added };
  return { ...options, [name]: { ...(options[name] as object), ...(added[name] as object) } };
}

/** Rates are the last thing to be checked, so nothing hides behind them. */
const isFinal = ({ option }: Cure): boolean =>
  option === "orderBook" || (isSetting(option) && isRate(option));

const issuesOf = (error: unknown): readonly TableIssue[] => {
  if (error instanceof DuewindowError && error.code === "INVALID_INPUT") return error.issues;
  throw error;
};

/**
 * Reads, and on a failure finds all that is missing at once. While every fault has a cure, it tries again with those
 * cures applied, and adds what then goes wrong. So if every issue of the error has a cure, together they are known
 * to make the table readable.
 */
export async function gatheringFaults<Result>(
  options: ProblemOptions,
  read: (options: ProblemOptions) => Promise<Result>,
): Promise<Result> {
  let latest: readonly TableIssue[];
  try {
    return await read(options);
  } catch (error) {
    latest = issuesOf(error);
  }
  const issues = [...latest];
  let cured: ProblemOptions = { ...options, onWarning: undefined, onNote: undefined, onColumns: undefined };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const cures = latest.flatMap(({ cure }) => cure ?? []);
    if (cures.length < latest.length || cures.every(isFinal)) break;
    cured = cures.reduce(withCure, cured);
    latest = await read(cured).then(() => [], issuesOf);
    const isRepeated = ({ cure }: TableIssue): boolean =>
      issues.some((earlier) => earlier.cure?.option === cure?.option && earlier.cure?.value === cure?.value);
    // A cure that has been tried and has not helped is no cure.
    latest = latest.map((issue) =>
      isRepeated(issue) ? { path: issue.path, message: issue.message } : issue,
    );
    issues.push(
      ...latest.filter(({ cure }) => cure),
      ...latest.filter(({ cure }) => !cure).slice(0, MOST_LATER_FAULTS),
    );
  }
  return refuseAll(...issues);
}
