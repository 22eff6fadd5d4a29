import { applySettings, type OrderBookInput, type Settings, settingsOf } from "@duewindow/core";
import { noteFamilies, respell } from "../changeovers/families.js";
import { readChangeovers } from "../changeovers/read.js";
import { Faults, refuse } from "../faults.js";
import { firstAnswer, type Locate } from "../jobs/locate.js";
import { applyPriorities } from "../jobs/priority.js";
import { changeoverLocator, readJobTable } from "../jobs/read.js";
import { collectNotes, spell, type TableSource } from "../options.js";
import { applyPromises } from "../plan/promises.js";
import { UnitConverter } from "../read/conversion.js";
import { openBook } from "../read/source.js";
import { unitCalled } from "../read/units.js";
import { convertSettings, overlay, workingWeekOf } from "../settings/convert.js";
import { gatheringFaults } from "./cures.js";
import { inFile, type ProblemOptions } from "./options.js";
import { completeRates } from "./rates.js";

/** A whole problem, and what was decided on the way to it. Core's rules are checked by `solve` and the others. */
export interface ProblemTable {
  readonly problem: OrderBookInput;
  /** The settings that the problem has ended with. */
  readonly settings: Settings;
  /** A sentence for each row that was left out and each guess that may change the answer. Keep them with the result. */
  readonly notes: string[];
  /** The sheet, row and column of a path in one of core's errors. A place in a further file starts with its name. */
  locate(path: string): string | undefined;
}

type Draft = Pick<OrderBookInput, "jobs" | "frozen" | "changeovers">;
type Amended<Problem> = { readonly problem: Problem; readonly locate?: Locate };

/** A problem with the changeovers and the promises of the further files. */
async function withFurtherFiles<Problem extends Draft>(
  given: Problem,
  options: ProblemOptions,
  converter: UnitConverter,
  hasCalendar: boolean,
): Promise<Amended<Problem>> {
  const { changeovers, promised } = options;
  let problem = given;
  if (promised) {
    const jobs = await inFile(promised.name, options, (own) =>
      applyPromises(given.jobs, promised.source, own, hasCalendar),
    );
    problem = { ...problem, jobs };
  }
  if (!changeovers) return { problem };
  const table = await inFile(changeovers.name, options, async (own) => {
    const faults = new Faults();
    const read = await readChangeovers(
      await openBook(changeovers.source, own),
      own,
      converter.reportingTo(own, faults),
      faults,
    );
    faults.throwIfAny();
    return read;
  });
  return {
    problem: { ...problem, changeovers: { ...problem.changeovers, pairs: respell(table.pairs, problem) } },
    locate: changeoverLocator({
      ...table,
      places: table.places.map((place) => `${changeovers.name}: ${place}`),
    }),
  };
}

async function readOnce(source: TableSource, given: ProblemOptions): Promise<ProblemTable> {
  const { notes, options: listening } = collectNotes(given);
  const {
    settings: own = {},
    settingUnits: units = {},
    varied = [],
    onColumns,
    changeovers,
    promised,
  } = given;
  const options = changeovers || promised ? { ...listening, orderBook: true } : listening;
  const table = await readJobTable(source, options, {
    settings: own,
    units,
    varied,
    onColumns,
    hasChangeovers: changeovers !== undefined,
  });
  const { factors, unaskedHeadings, likelyDueHeading } = table;
  const amended = await withFurtherFiles(
    table.problem,
    options,
    table.converter,
    table.settings.start !== undefined,
  );
  const faults = new Faults();
  const situation = {
    problem: amended.problem,
    settings: table.settings,
    varied,
    unaskedHeadings,
    likelyDueHeading,
    hasPriorities: factors !== undefined,
    unit: table.converter.unit,
  };
  const settings = completeRates(situation, options, faults);
  const problem = applySettings({ ...amended.problem, rates: {} }, settings) as OrderBookInput;
  if (problem.changeovers && table.whyNoFamilies) faults.add("", table.whyNoFamilies);
  faults.throwIfAny();
  if (factors && varied.includes("tardiness"))
    refuse(
      "",
      `${spell(options, "priority")} fixes each job's tardiness rate, so a sweep cannot vary it; vary the other rates against it`,
    );
  if (factors) applyPriorities(problem.jobs, factors, settings.tardiness ?? 0);
  if (!varied.some((name) => name.startsWith("changeover"))) noteFamilies(problem, options);
  return {
    problem,
    settings: settingsOf(problem),
    notes,
    locate: firstAnswer([table.locate, amended.locate]),
  };
}

/**
 * Reads a job table from CSV, TSV or xlsx into a whole problem: with its settings in one unit of time, its
 * changeovers, earlier promises, and the rates that a table with due dates may leave out.
 *
 * An order book's columns, such as `due` and `status`, are read where the call gives one of its options or settings,
 * or no `windowStart`. Otherwise a note names them.
 *
 * @throws DuewindowError with every fault and all that is missing. Where each issue has a `cure`, those options
 * together make the table readable.
 * @example
 * const settings = { start: "2027-03-01", shifts: "Mon-Fri 06:00-22:00" };
 * const { problem, notes } = await readProblem(await readFile("orders.xlsx"), { settings });
 * const solution = { ...solve(problem), notes };
 */
export function readProblem(source: TableSource, options: ProblemOptions = {}): Promise<ProblemTable> {
  return gatheringFaults(options, (each) => readOnce(source, each));
}

/**
 * Does for a problem from JSON what `readProblem` does around a table: applies settings in their units, changeovers
 * and earlier promises. The problem itself is not changed.
 *
 * @throws DuewindowError with the place of each fault in the further files.
 * @example
 * const { problem } = await amendProblem(book, { promised: { name: "monday.xlsx", source: bytes } });
 */
export async function amendProblem(input: OrderBookInput, given: ProblemOptions): Promise<ProblemTable> {
  const { notes, options } = collectNotes(given);
  const faults = new Faults();
  const stated = overlay(
    { settings: {}, units: {} },
    { settings: given.settings, units: given.settingUnits },
  );
  const all = { ...settingsOf(input), ...stated.settings };
  const converter = new UnitConverter(
    unitCalled(String(all.unit)),
    false,
    workingWeekOf(all),
    options,
    faults,
  );
  const settings = convertSettings(stated, converter);
  faults.throwIfAny();
  const amended = await withFurtherFiles(
    applySettings(input, settings),
    options,
    converter,
    all.start !== undefined,
  );
  const { problem } = amended;
  if (given.changeovers) noteFamilies(problem, options);
  return { problem, settings: settingsOf(problem), notes, locate: firstAnswer([amended.locate]) };
}
