// The query parameters of every route that takes a problem. They come from the same declarations as the CLI's flags.
import { SETTINGS, type SettingInfo, type Settings, WINDOW_KINDS } from "@duewindow/core";
import { READ_OPTIONS, type ReadOptionInfo } from "@duewindow/tables/text";
import * as z from "zod";
import type { Format } from "./formats.js";
import type { Terms } from "./pool/task.js";

/** Only their types: core judges the values, wherever they were given. */
const SETTING_TYPES: Readonly<Record<SettingInfo["type"], z.ZodType>> = {
  number: z.number(),
  count: z.number().int(),
  boolean: z.boolean(),
  window: z.enum(WINDOW_KINDS),
  text: z.string(),
};

function readingType({ type, choices = [] }: ReadOptionInfo): z.ZodType {
  if (type === "choice") return z.enum(choices);
  if (type === "boolean") return z.boolean();
  return type === "text" ? z.string() : z.array(z.string());
}

function shapeOf<Info extends { description: string }>(
  infos: Readonly<Record<string, Info>>,
  heading: string,
  typeOf: (info: Info) => z.ZodType,
): Record<string, z.ZodType> {
  const entries = Object.entries(infos);
  return Object.fromEntries(
    entries.map(([name, info]) => [
      name,
      typeOf(info).optional().describe(`${heading}: ${info.description}`),
    ]),
  );
}

export const PROBLEM_PARAMETERS: Readonly<Record<string, z.ZodType>> = {
  ...shapeOf(SETTINGS, "Setting", ({ type }) => SETTING_TYPES[type]),
  ...shapeOf(READ_OPTIONS, "Reading a table", readingType),
  planSheet: z.string().optional().describe("Reading a table: the sheet with the plan"),
  planOrder: z
    .enum(["rows", "position"])
    .optional()
    .describe("Reading a table: what orders a plan whose rows and positions disagree"),
};

export const varyParameter = z
  .array(z.string())
  .optional()
  .describe("In place of the body's: a setting and its values, as in tardiness=1:20:1; repeatable");

export const formatParameter = (
  formats: readonly Format[],
): z.ZodOptional<z.ZodEnum<Record<string, Format>>> =>
  z
    .enum(["json", ...formats])
    .optional()
    .describe("json by default");

/** Sorts a checked query by who needs each part. */
export function termsOf(query: Readonly<Record<string, unknown>>): Terms {
  const { format, title, compare, vary, points, planSheet, planOrder, ...rest } = query;
  const pick = (belongs: (name: string) => boolean): Record<string, unknown> =>
    Object.fromEntries(Object.entries(rest).filter(([name]) => belongs(name)));
  const reading = Object.entries(pick((name) => name in READ_OPTIONS));
  return {
    ...({ format, title, compare, vary, points, planSheet, planOrder } as Partial<Terms>),
    settings: pick((name) => name in SETTINGS) as Settings,
    reading: Object.fromEntries(reading.map(([name, value]) => [name, [value].flat().map(String)])),
    options: pick((name) => !(name in SETTINGS || name in READ_OPTIONS)),
  };
}
