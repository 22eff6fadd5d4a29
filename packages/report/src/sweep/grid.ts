import type { Cost, SettingName, Sweep, SweepRow } from "@duewindow/core";
import { rangeOf } from "../charts/axis.js";
import { displayName } from "../markup/names.js";
import { formatSetting, SETTING_LABELS, type SettingValue } from "../text/labels.js";
import { countOf, saving } from "../text/numbers.js";

/** A varied setting with its distinct values; numbers rise. */
export interface Dimension {
  readonly name: SettingName;
  readonly values: readonly SettingValue[];
}

export type SolvedRow = SweepRow & { readonly cost: Cost };

export const isSolved = (row: SweepRow): row is SolvedRow => row.cost !== null;

export const isNumeric = ({ values }: Dimension): boolean => typeof values[0] === "number";

export function dimensionsOf({ varied, rows }: Sweep): Dimension[] {
  return varied.map((name) => {
    const values = [...new Set(rows.flatMap((row) => row.settings[name] ?? []))];
    return { name, values: values.sort((a, b) => (typeof a === "number" ? a - Number(b) : 0)) };
  });
}

/** Rows that agree on the given settings, in the order in which each group first appears. */
export function groupsOf<Row extends SweepRow>(rows: readonly Row[], by: readonly Dimension[]): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = JSON.stringify(by.map(({ name }) => row.settings[name]));
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}

/** A setting's value in mid-sentence, such as "tardiness rate 5". */
export function phraseOf(name: SettingName, value: SettingValue): string {
  if (typeof value === "boolean") return value ? "stop required" : "stop optional";
  if (name === "minJobsBefore" || name === "maxJobsBefore") {
    return `at ${name === "minJobsBefore" ? "least" : "most"} ${countOf(Number(value), "job")} before the stop`;
  }
  const text = formatSetting(name, value);
  return name === "window"
    ? text.toLowerCase()
    : `${SETTING_LABELS[name].toLowerCase()} ${displayName(text)}`;
}

export function phrasesOf({ settings }: SweepRow, dimensions: readonly Dimension[]): string[] {
  return dimensions.flatMap(({ name }) =>
    settings[name] === undefined ? [] : phraseOf(name, settings[name]),
  );
}

/** The most that one setting moves the cost while all others keep their values. */
export function influenceOf(
  dimension: Dimension,
  all: readonly Dimension[],
  rows: readonly SolvedRow[],
): number {
  const others = all.filter((other) => other !== dimension);
  return groupsOf(rows, others).reduce((most, group) => {
    const [low, high] = rangeOf(group.map(({ cost }) => cost.total));
    return Math.max(most, saving(high, low));
  }, 0);
}
