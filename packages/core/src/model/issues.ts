// Turns what zod finds wrong into issues in a planner's words: a path, and a sentence that shows the offending value.
import * as z from "zod";
import { type Issue, isFull } from "./errors.js";
import { LIMITS } from "./limits.js";
import { suggest } from "./spelling.js";

/** A message shows this many characters of a user's text: enough to know a name by, and still one line. */
const LONGEST_QUOTE = 60;

/** A key that a path can show as it is. Any other is quoted. */
const PLAIN_KEY = new RegExp(`^[\\w$-]{1,${LONGEST_QUOTE}}$`);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A user's text for a message: short, in quotes, with every control character escaped. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(short).replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A whole number, or its digits, with its thousands grouped. */
export function grouped(count: number | string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function joinPath(base: string, keys: readonly PropertyKey[]): string {
  let path = base;
  for (const key of keys) {
    if (typeof key === "number") path += `[${key}]`;
    else if (PLAIN_KEY.test(String(key))) path += path ? `.${String(key)}` : String(key);
    else path += `[${quote(String(key))}]`;
  }
  return path;
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "an object";
  return ["function", "symbol", "bigint"].includes(typeof value) ? `a ${typeof value}` : String(value);
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: "a finite number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

function explain(issue: z.core.$ZodIssue): string {
  const found = describeValue(issue.input);
  if (issue.input === undefined) return "is required";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${found}`;
    case "too_small":
      if (typeof issue.input !== "number") return "must not be empty";
      return `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}, not ${found}`;
    case "too_big":
      if (Array.isArray(issue.input))
        return `has ${grouped(issue.input.length)} entries, more than the limit of ${grouped(Number(issue.maximum))}`;
      return `must be at most ${grouped(Number(issue.maximum))}, not ${found}`;
    case "invalid_value":
      return `cannot be ${found}; ${suggest(typeof issue.input === "string" ? issue.input : "", issue.values.map(String))}`;
    default:
      return issue.message;
  }
}

/** The keys that the object at `path` may have, from which a misspelt one is corrected. */
function knownKeys(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    return knownKeys(schema.unwrap(), path);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => knownKeys(option, path));
  if (schema instanceof z.ZodArray) return knownKeys(schema.element, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  return path.length === 0
    ? Object.keys(schema.shape)
    : knownKeys(schema.shape[String(path[0])], path.slice(1));
}

/** Where a value may take several forms, as `due` may, its type shows which was meant. Only that form's faults help. */
function faultsOfIntendedForm(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return [issue];
  const hasItsType = (faults: z.core.$ZodIssue[]): boolean =>
    !faults.some(({ code, path }) => code === "invalid_type" && path.length === 0);
  return (issue.errors.find(hasItsType) ?? issue.errors[0])
    .map((fault) => ({ ...fault, path: [...issue.path, ...fault.path] }))
    .flatMap(faultsOfIntendedForm);
}

/** What a schema finds wrong with a value, in a planner's words, with paths that start at `base`. */
export function schemaIssues(schema: z.ZodType, value: unknown, base = ""): Issue[] {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return [];
  return result.error.issues
    .slice(0, LIMITS.issues + 1)
    .flatMap(faultsOfIntendedForm)
    .flatMap((issue): Issue[] => {
      if (issue.code !== "unrecognized_keys")
        return [{ path: joinPath(base, issue.path), message: explain(issue) }];
      const known = knownKeys(schema, issue.path);
      return issue.keys.slice(0, LIMITS.issues + 1).map((key) => ({
        path: joinPath(base, [...issue.path, key]),
        message: `unknown key; ${suggest(key, known)}`,
      }));
    });
}

/** Stands in for a long list in a schema, so that `checkItems` can check it and stop at the cap. */
export const uncheckedList = z.custom<unknown[]>(Array.isArray, "must be a list");

/** Adds the faults of a list's items. The schema has the last word on any that fails the quick test. */
export function checkItems(
  list: unknown,
  path: string,
  schema: z.ZodType,
  isSound: (item: unknown) => boolean,
  issues: Issue[],
): void {
  if (!Array.isArray(list)) return;
  for (let index = 0; index < list.length && !isFull(issues); index++) {
    if (!isSound(list[index])) issues.push(...schemaIssues(schema, list[index], `${path}[${index}]`));
  }
}

export function isId(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
