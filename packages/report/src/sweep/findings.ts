import type { SweepRow } from "@duewindow/core";
import { rangeOf } from "../charts/axis.js";
import type { Content } from "../markup/markup.js";
import type { Summary } from "../page/blocks.js";
import { formatSetting, SETTING_LABELS } from "../text/labels.js";
import { countOf, formatNumber, type Money, saving } from "../text/numbers.js";
import { claimOptimal, cureOf } from "../text/proof.js";
import { capitalised, listOf, stopPlace } from "../text/words.js";
import { describeZeroQuotes } from "../text/zero-quote.js";
import type { SweepView } from "../view/sweep-view.js";
import { type Dimension, influenceOf, isNumeric, isSolved, phrasesOf, type SolvedRow } from "./grid.js";

const MOST_NAMED_RUNS = 4;

function describeExtreme(
  word: string,
  total: number,
  rows: readonly SolvedRow[],
  dimensions: readonly Dimension[],
  money: Money,
): string {
  const [first, ...ties] = rows.filter(({ cost }) => saving(cost.total, total) === 0);
  const also = ties.length > 0 ? `, and in ${countOf(ties.length, "other case")}` : "";
  return `The cost is ${word}, ${money(total)}, with ${listOf(phrasesOf(first, dimensions))}${also}.`;
}

function describeInfluence(
  rows: readonly SolvedRow[],
  dimensions: readonly Dimension[],
  money: Money,
): Content {
  if (dimensions.length < 2) return false;
  const [first, second] = dimensions
    .map((each) => ({
      label: SETTING_LABELS[each.name].toLowerCase(),
      size: influenceOf(each, dimensions, rows),
    }))
    .sort((a, b) => b.size - a.size);
  if (first.size === 0) return false;
  const next =
    second.size > 0 ? `“${second.label}” comes next, at ${money(second.size)}` : "no other setting moves it";
  return `“${capitalised(first.label)}” matters most, moving the cost by up to ${money(first.size)}; ${next}.`;
}

/** Along one number: the stretches over which the stop stays put, if they are few. */
function describeStopRuns(rows: readonly SolvedRow[], { name }: Dimension): string | undefined {
  const valueIn = (row: SweepRow): number => Number(row.settings[name]);
  const runs: { place: string; from: number; to: number }[] = [];
  for (const row of rows.toSorted((a, b) => valueIn(a) - valueIn(b))) {
    const place = row.maintenance ? `stop ${stopPlace(row.maintenance.jobsBefore)}` : "do not stop";
    const run = runs.at(-1);
    if (run?.place === place) run.to = valueIn(row);
    else runs.push({ place, from: valueIn(row), to: valueIn(row) });
  }
  if (runs.length > MOST_NAMED_RUNS) return undefined;
  const clauses = runs.map(({ place, from, to }) =>
    from === to
      ? `at ${formatSetting(name, from)}, ${place}`
      : `from ${formatSetting(name, from)} to ${formatSetting(name, to)}, ${place}`,
  );
  return `The stop depends on “${SETTING_LABELS[name].toLowerCase()}”: ${clauses.join("; ")}.`;
}

function describeStops(rows: readonly SolvedRow[], dimensions: readonly Dimension[], noun: string): string {
  const every = `every ${noun}`;
  const places = rows.flatMap(({ maintenance }) => maintenance?.jobsBefore ?? []);
  if (places.length === 0) return "No plan stops for maintenance.";
  const [first, last] = rangeOf(places);
  const always = places.length === rows.length;
  if (always && first === last) return `In ${every}, stop for maintenance ${stopPlace(first)}.`;
  const runs = dimensions.length === 1 && isNumeric(dimensions[0]) && describeStopRuns(rows, dimensions[0]);
  const cases = always ? every : `${formatNumber(places.length)} of ${countOf(rows.length, noun)}`;
  const where = first === last ? stopPlace(first) : `after ${formatNumber(first)} to ${countOf(last, "job")}`;
  return runs || `The plan stops for maintenance in ${cases}, ${where}.`;
}

/** What a sweep shows. `dimensions` are the settings that take more than one value. */
export function sweepSummary(
  all: readonly SweepRow[],
  dimensions: readonly Dimension[],
  view: SweepView,
): Summary {
  const money = view.money.text;
  const rows = all.filter(isSolved);
  if (rows.length === 0) {
    const findings = ["No case has a plan. The table below names each conflict."];
    return { findings, verdict: "Nothing was solved.", proved: false, figures: [] };
  }
  const infeasible = all.length - rows.length;
  const noun = infeasible > 0 ? "solved case" : "case";
  const every = `every ${noun}`;
  const [low, high] = rangeOf(rows.map(({ cost }) => cost.total));
  const doubts = rows.filter(({ status }) => status !== "optimal").length;
  return {
    findings: [
      ...(saving(high, low) === 0
        ? [`The cost is ${money(low)} in ${every}.`]
        : [
            describeExtreme("lowest", low, rows, dimensions, money),
            describeExtreme("highest", high, rows, dimensions, money),
          ]),
      describeInfluence(rows, dimensions, money),
      describeStops(rows, dimensions, noun),
      describeZeroQuotes(all, view),
      infeasible > 0 &&
        `The constraints conflict in ${countOf(infeasible, "case")}, where no plan is possible.`,
    ],
    verdict:
      doubts > 0
        ? `Not proved optimal in ${formatNumber(doubts)} of ${countOf(rows.length, noun)}: there the search ended early, so the cost shown may be too high. ${cureOf(view.context).sentence}`
        : `${claimOptimal(high, `in ${every}`)} with those settings.`,
    proved: doubts === 0,
    figures: [
      ["Lowest cost", money(low)],
      ["Highest cost", money(high)],
      ["Cases solved", `${formatNumber(rows.length)} of ${formatNumber(all.length)}`],
    ],
  };
}
