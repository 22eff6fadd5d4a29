import {
  type DuewindowError,
  type InputName,
  type Issue,
  type OrderBookInput,
  type Plan,
  parseProblem,
  type Solution,
  type SolveOptions,
  solveOptionsSchema,
  type Vary,
} from "@duewindow/core";
import { isRecord } from "@duewindow/core/internal";
import * as z from "zod";
import { ApiError } from "../../errors.js";
import { PROBLEM_PARAMETERS } from "../../problem-query.js";
import { BODIES, formKeysOf, unknownNames } from "../../shapes.js";
import type { RawBody, Terms } from "../task.js";
import { type Locate, locating, type Part, type Parts, placing, splitBody, within } from "./parts.js";
import { Notes, type ReadProblem, readProblemPart } from "./problem.js";

/** The arguments of a call of core, which has yet to check them. Those that the route does not take are absent. */
export interface Inputs {
  readonly problem: OrderBookInput;
  readonly plan?: Plan;
  readonly solution?: Solution;
  readonly vary?: Vary;
  readonly points?: number;
  readonly options: SolveOptions;
  readonly notes: string[];
  readonly sent: Parts["sent"];
  /** The issues of one of core's errors, with their places in the request. */
  place(error: DuewindowError): Issue[];
}

/** `vary=tardiness=1:20:1` in the query stands for `{"vary": {"tardiness": "1:20:1"}}` in the body. */
function varyOfQuery(pairs: readonly string[]): Record<string, string> {
  const entries = pairs.map((pair) => /^\s*([^=]*[^=\s])\s*=(.+)$/s.exec(pair)?.slice(1) ?? []);
  const vary = Object.fromEntries(entries);
  if (entries.every((entry) => entry.length > 0) && Object.keys(vary).length === pairs.length) return vary;
  const message = "must name each setting once, with its values, as in vary=tardiness=1:20:1";
  throw new ApiError("INVALID_INPUT", [{ path: "vary", message }]);
}

/** Adds what the query gives in place of the body, and checks only the keys: core checks what they hold. */
function completeParts(
  keys: z.ZodObject,
  body: RawBody,
  { byKey }: Parts,
  terms: Terms,
): Parts["byKey"] & { problem: Part } {
  const fromQuery = Object.entries({ vary: terms.vary && varyOfQuery(terms.vary), points: terms.points })
    .filter(([, json]) => json !== undefined)
    .map(([name, json]): Part => ({ name, json }));
  const parts = { ...byKey, ...Object.fromEntries(fromQuery.map((part) => [part.name, part])) };

  const { shape } = keys;
  const known = body.form ? formKeysOf(keys) : Object.keys(shape);
  const inQuery = (name: string): boolean =>
    Boolean(body.form) && (name in PROBLEM_PARAMETERS || name in solveOptionsSchema.shape);
  const misplaced = Object.keys(byKey).filter((name) => !known.includes(name) && inQuery(name));
  const required = (key: string): string => {
    if (!body.isTable) return "is required";
    return key === "vary"
      ? "is required; give it in the query, as in vary=tardiness=1:20:1"
      : `is required; send a form with the files problem and ${key}`;
  };
  const issues = [
    ...Object.keys(shape).flatMap((path) =>
      parts[path] || shape[path] instanceof z.ZodOptional ? [] : { path, message: required(path) },
    ),
    ...fromQuery.flatMap(({ name }) =>
      byKey[name] ? { path: name, message: "is in both the query and the body" } : [],
    ),
    ...misplaced.map((path) => ({ path, message: "belongs in the query, not in the form" })),
    ...unknownNames(Object.keys(byKey), [...known, ...misplaced], "key"),
  ];
  if (issues.length > 0) throw new ApiError("INVALID_INPUT", issues);
  return parts as Parts["byKey"] & { problem: Part };
}

function jsonOf(part: Part | undefined): unknown {
  if (!part || "json" in part) return part?.json;
  throw new ApiError("INVALID_INPUT", [{ path: part.name, message: "must be JSON" }]);
}

/** A plan or a solution: JSON, or a table such as an exported schedule. */
async function readSchedulePart(
  part: Part | undefined,
  { problem, locate }: ReadProblem,
  terms: Terms,
  notes: Notes,
): Promise<{ value: unknown; locate: Locate } | undefined> {
  if (!part) return undefined;
  if ("json" in part) return { value: part.json, locate: placing(part) };
  // The readers match names against the jobs, so those must be sound first.
  const checked = await within(part, () => parseProblem(problem), locate);
  const common = notes.optionsFor(part, terms);
  const options = {
    ...common,
    sheet: terms.planSheet,
    planOrder: terms.planOrder,
    spellOption: (name: string, value?: string) =>
      common.spellOption?.(name === "sheet" ? "planSheet" : name, value) ?? name,
  };
  const tables = await import("@duewindow/tables");
  return within(part, async () => {
    const read = await (part.name === "solution"
      ? tables.readSolution(part.table, problem, options)
      : tables.readPlan(part.table, checked, options));
    const locate = locating(part, read.locate);
    if (!("plan" in read)) return { value: read.solution, locate };
    // Like a solution's rows, these say what was expected, for a list of what has changed since.
    const schedule = read.plan.schedule.map((row, at) => ({ ...row, ...read.outcomes[at] }));
    return { value: { ...read.plan, schedule }, locate };
  });
}

/**
 * Reads a request's body and query into core's arguments.
 *
 * @throws ApiError for a body that cannot be read, or that has the wrong keys.
 */
export async function readInputs(route: keyof typeof BODIES, body: RawBody, terms: Terms): Promise<Inputs> {
  const keys = BODIES[route];
  const split = await splitBody(body, Object.keys(keys.shape), route === "solve");
  const parts = completeParts(keys, body, split, terms);
  const vary = jsonOf(parts.vary) as Vary | undefined;
  const inBody = jsonOf(parts.options) ?? {};
  if (!isRecord(inBody))
    throw new ApiError("INVALID_INPUT", [{ path: "options", message: "must be an object" }]);
  const options: SolveOptions = { ...inBody, ...terms.options };

  const notes = new Notes();
  const { method, effort, seed } = options;
  const usesSearch =
    method === "search" ||
    [effort, seed, options.initial, parts.initial].some((given) => given !== undefined);
  const read = await readProblemPart(
    parts,
    terms,
    { usesSearch, varied: isRecord(vary) ? Object.keys(vary) : [] },
    notes,
  );
  const plan = await readSchedulePart(parts.plan, read, terms, notes);
  const solution = await readSchedulePart(parts.solution, read, terms, notes);
  const initial = await readSchedulePart(parts.initial, read, terms, notes);

  const locateOption: Locate = (issue) => {
    const [, name, below] = /^(\w*)\.?(.*)$/s.exec(issue.path) ?? [];
    if (name === "initial" && initial) return initial.locate({ ...issue, path: below });
    return parts.options && !(name in terms.options) ? placing(parts.options)(issue) : issue;
  };
  const locators: Record<InputName, Locate | undefined> = {
    problem: read.locate,
    plan: plan?.locate,
    solution: solution?.locate,
    vary: parts.vary && placing(parts.vary),
    options: locateOption,
  };
  return {
    problem: read.problem,
    plan: plan?.value as Plan | undefined,
    solution: solution?.value as Solution | undefined,
    vary,
    points: jsonOf(parts.points) as number | undefined,
    options: initial ? { ...options, initial: initial.value as Plan } : options,
    notes: notes.sentences,
    sent: split.sent,
    place: ({ input, issues }) => issues.map((issue) => locators[input]?.(issue) ?? issue),
  };
}
