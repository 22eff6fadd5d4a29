import { fail, type Issue, throwIfAny } from "../model/errors.js";
import { grouped, isRecord, joinPath, quote, schemaIssues } from "../model/issues.js";
import { LIMITS } from "../model/limits.js";
import { rangeSchema } from "../model/results.js";
import {
  findSetting,
  SETTING_NAMES,
  SETTINGS,
  type SettingName,
  type Settings,
  settingsSchema,
} from "../model/settings.js";
import { suggest } from "../model/spelling.js";

/** One varied setting and its values. */
export interface Axis {
  readonly name: SettingName;
  readonly values: readonly unknown[];
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TOO_MANY = `a sweep has at most ${grouped(LIMITS.sweepRows)} combinations`;

function readText(text: string): unknown {
  const word = text.trim();
  if (NUMBER.test(word)) return Number(word);
  return word === "true" || word === "false" ? word === "true" : word;
}

function expandRange(range: unknown, path: string, issues: Issue[]): unknown[] {
  const faults = schemaIssues(rangeSchema, range, path);
  issues.push(...faults);
  if (faults.length > 0) return [];
  const { from, to, step } = rangeSchema.parse(range);
  if (to < from) issues.push({ path, message: `the range ends at ${to}, before it starts at ${from}` });
  // 0:0.3:0.1 must reach 0.3, and show it so, although three steps of 0.1 overshoot in binary.
  const steps = Math.floor((to - from) / step + 1e-9);
  if (steps >= LIMITS.sweepRows)
    fail("TOO_LARGE", path, `the range has too many values; ${TOO_MANY}`, "vary");
  return Array.from({ length: steps + 1 }, (_, at) =>
    at === 0 ? from : Number((from + at * step).toPrecision(15)),
  );
}

function expandText(text: string, path: string, issues: Issue[]): unknown[] {
  if (!text.includes(":")) return text.split(",", LIMITS.sweepRows + 1).map(readText);
  const parts = text.split(":", 4).map(readText);
  const [from, to, step = 1] = parts;
  if (parts.length <= 3 && parts.every((part) => typeof part === "number")) {
    return expandRange({ from, to, step }, path, issues);
  }
  issues.push({ path, message: `${quote(text)} is not a range; write FROM:TO:STEP, such as 1:20:0.5` });
  return [];
}

function expand(values: unknown, path: string, issues: Issue[]): unknown[] {
  if (typeof values === "string") return expandText(values, path, issues);
  if (isRecord(values)) return expandRange(values, path, issues);
  if (Array.isArray(values) && values.length > 0) return values;
  issues.push({
    path,
    message: 'must be a list of values, a range {from, to, step}, or text such as "1:20:1"',
  });
  return [];
}

function readAxis(name: SettingName, given: unknown, path: string, issues: Issue[]): Axis {
  // A name such as "7" or "A:1" is neither a number nor a range.
  const values =
    SETTINGS[name].type === "text" && typeof given === "string"
      ? given.split(",", LIMITS.sweepRows + 1).map((word) => word.trim())
      : expand(given, path, issues);
  if (values.length > LIMITS.sweepRows) fail("TOO_LARGE", path, `has too many values; ${TOO_MANY}`, "vary");
  for (let at = 0; at < values.length; at++) {
    const faults = schemaIssues(
      settingsSchema.shape[name].unwrap(),
      values[at],
      Array.isArray(given) ? `${path}[${at}]` : path,
    );
    issues.push(...faults);
    if (faults.length > 0) break;
  }
  return { name, values };
}

/** Checks what a sweep varies, and expands its ranges. */
export function readAxes(vary: unknown): Axis[] {
  if (!isRecord(vary) || Object.keys(vary).length === 0) {
    fail("INVALID_INPUT", "", 'name at least one setting to vary, such as {"tardiness": [5, 10]}', "vary");
  }
  const issues: Issue[] = [];
  const axes: Axis[] = [];
  for (const key of Object.keys(vary).slice(0, LIMITS.issues + SETTING_NAMES.length + 1)) {
    const path = joinPath("", [key]);
    const name = findSetting(key);
    if (!name) issues.push({ path, message: `is not a setting; ${suggest(key, SETTING_NAMES)}` });
    else if (axes.some((axis) => axis.name === name))
      issues.push({ path, message: `${SETTINGS[name].path} is varied twice` });
    else axes.push(readAxis(name, vary[key], path, issues));
  }
  throwIfAny(issues, "vary");
  const rows = countCombinations(axes);
  if (rows > LIMITS.sweepRows) fail("TOO_LARGE", "", `${TOO_MANY}, not ${grouped(rows)}`, "vary");
  return axes;
}

export function countCombinations(axes: readonly Axis[]): number {
  return axes.reduce((count, axis) => count * axis.values.length, 1);
}

/** The combination with the given index. The last axis changes fastest. */
export function combination(axes: readonly Axis[], index: number): Settings {
  let stride = countCombinations(axes);
  const entries = axes.map(({ name, values }) => {
    stride /= values.length;
    return [name, values[Math.floor(index / stride) % values.length]];
  });
  return Object.fromEntries(entries);
}
