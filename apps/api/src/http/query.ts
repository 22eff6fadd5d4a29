import * as z from "zod";
import { ApiError } from "../errors.js";
import { unknownNames } from "../shapes.js";

const TRUTH = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

/** A query holds only text; the field says whether it means a truth value, text or a number. */
function valueFor(field: z.ZodType, text: string): unknown {
  if (field.safeParse(true).success) return TRUTH.get(text.toLowerCase()) ?? text;
  if (field.safeParse(text).success) return text;
  return /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
}

const TYPE_NAMES: Readonly<Record<string, string>> = { int: "a whole number", boolean: "true or false" };

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is required";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}`;
    case "invalid_value":
      return `must be one of ${issue.values.join(", ")}`;
    case "too_small":
      return `must be at least ${issue.minimum}`;
    case "too_big":
      return `must be at most ${issue.maximum}`;
    default:
      return undefined;
  }
}

/** Reads a URL's query by a schema. `name=` counts as unset, and a bare `name` as true. A loose schema lets other names pass. */
export function readQuery<Schema extends z.ZodObject>(schema: Schema, url: string): z.output<Schema> {
  const search = url.includes("?") ? url.slice(url.indexOf("?") + 1) : "";
  const pairs = search.split("&").map((pair) => (pair === "" || pair.includes("=") ? pair : `${pair}=true`));
  const parameters = new URLSearchParams(pairs.join("&"));
  const checked = schema.def.catchall instanceof z.ZodUnknown ? [] : [...parameters.keys()];
  const issues = unknownNames(checked, Object.keys(schema.shape), "query parameter");

  const values: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(schema.shape)) {
    const texts = parameters.getAll(name).filter(Boolean);
    if (texts.length === 0) continue;
    const isList = field.safeParse([]).success;
    if (!isList && new Set(texts).size > 1) issues.push({ path: name, message: "is given more than once" });
    values[name] = isList ? texts : valueFor(field, texts[0]);
  }
  const { data, error } = schema.safeParse(values, { error: explain });
  issues.push(...(error?.issues ?? []).map(({ path, message }) => ({ path: String(path[0]), message })));
  if (!data || issues.length > 0) throw new ApiError("INVALID_INPUT", issues);
  return data;
}
