import * as z from "zod";
import { LIMITS } from "../model/limits.js";

/** The units in which a problem with a calendar may count its times. */
export const TIME_UNITS = ["second", "minute", "hour", "day"] as const;

/** What one unit of a problem's times is. */
export type TimeUnit = (typeof TIME_UNITS)[number];

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

export type Weekday = (typeof WEEKDAYS)[number];

/** Shorter working days would make a unit of time too small to write to the second. */
const FEWEST_HOURS_PER_DAY = 0.01;

export const hoursPerDaySchema = z.number().min(FEWEST_HOURS_PER_DAY).max(24);

export const shiftSchema = z.strictObject({
  days: z.array(z.enum(WEEKDAYS)).min(1).describe("The days on which the shift begins"),
  from: z.string().describe("A wall-clock time, such as 08:00"),
  to: z.string().describe("Where it is not after from, the shift ends on the next day"),
});

export const closureSchema = z.union([z.string(), z.strictObject({ from: z.string(), to: z.string() })]);

export const calendarSchema = z.strictObject({
  start: z.string().describe("The date of time zero, in ISO 8601, such as 2027-03-04T08:00"),
  timeZone: z.string().default("UTC").describe("An IANA name, such as Europe/Berlin"),
  unit: z.enum(TIME_UNITS).describe("What the problem's times and rates count, in working time"),
  hoursPerDay: hoursPerDaySchema
    .optional()
    .describe("The length of the unit day; needed only where working days differ in length"),
  shifts: z
    .union([z.array(shiftSchema).max(LIMITS.shifts), z.string()])
    .optional()
    .describe('A list, or text such as "Mon-Thu 08:00-16:00, Fri 08:00-12:00"; round the clock by default'),
  closed: z
    .union([z.array(closureSchema).max(LIMITS.closures), z.string()])
    .optional()
    .describe('Days and spans without work: a list, or text such as "2027-03-08, 2027-12-24..2027-12-31"'),
});

/** A weekly stretch of working time, by the wall clock. */
export type Shift = z.infer<typeof shiftSchema>;

/** A day without work, or a span of time. Bare dates include both their days. */
export type Closure = z.infer<typeof closureSchema>;

/** A calendar as it may be written. */
export type CalendarInput = z.input<typeof calendarSchema>;

/** A checked calendar, with its zone filled in and its shifts and closures as lists. */
export type Calendar = Omit<z.output<typeof calendarSchema>, "shifts" | "closed"> & {
  shifts?: Shift[];
  closed?: Closure[];
};
