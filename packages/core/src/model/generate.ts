import * as z from "zod";
import { seededRandom } from "../numeric/random.js";
import { fail } from "./errors.js";
import { drawOrderBook, ORDER_BOOK_FAMILIES, type OrderBookFamily } from "./generate-order-book.js";
import { grouped } from "./issues.js";
import { LIMITS } from "./limits.js";
import { checkOptions } from "./options.js";
import { type OrderBookInput, type ProblemInput, WINDOW_KINDS, type WindowKind } from "./problem.js";

/** The families of random problems, each with what makes it distinct. */
export const FAMILIES = {
  typical: "the stop speeds every job up by 5 to 50%, and is best at one end",
  interior: "the stop speeds three jobs in ten up a lot, and is best in mid-schedule",
  integer: "interior, with whole times and costs",
  catalogue: "integer, drawn from 20 products, so full of ties",
  tight: "interior, with nearly one price per unit of time saved",
  skewed: "interior, with times from 0.05 to 500",
  punctual:
    "over half of the jobs finish inside the best window, and the stop is best before the last quarter",
} as const;

/** The name of a family of random problems. */
export type Family = keyof typeof FAMILIES;

/** The options of `generateProblem`. */
export interface GenerateOptions {
  /** `typical` by default. */
  family?: Family;
  jobs: number;
  /** A whole number from 0; 1 by default. */
  seed?: number;
  window?: WindowKind;
}

/** The options of `generateProblem`, for any family. `window` is for the jobs that are still to be quoted. */
export interface GenerateOrderBookOptions extends Omit<GenerateOptions, "family"> {
  family?: Family | OrderBookFamily;
}

const isOrderBookFamily = (family: string): family is OrderBookFamily =>
  Object.hasOwn(ORDER_BOOK_FAMILIES, family);

const optionsSchema = z.strictObject({
  family: z.enum(Object.keys({ ...FAMILIES, ...ORDER_BOOK_FAMILIES })).optional(),
  jobs: z.number().int().min(1),
  seed: z.number().int().min(0).optional(),
  window: z.enum(WINDOW_KINDS).optional(),
});

const MODES_PER_JOB = 4;
const CATALOGUE_SIZE = 20;

type Modes = ProblemInput["jobs"][number]["modes"];

/** A family's rates and its stop. */
function termsOf(family: Family, jobs: number): Pick<ProblemInput, "rates" | "maintenance"> {
  if (family === "typical") {
    return {
      rates: { earliness: 2, tardiness: 10, windowStart: 4, windowSize: 8 },
      maintenance: { baseDuration: 6 * jobs, deterioration: 0.05 },
    };
  }
  if (family === "punctual") {
    // The window opens after a twentieth of the jobs and closes before the last two fifths. A stop at time zero would
    // put the window off, which costs more than a stop just before the jobs that need it.
    return {
      rates: { earliness: 20, tardiness: 20, windowStart: 7, windowSize: 8 },
      maintenance: { baseDuration: 12 * jobs, deterioration: 0.01 },
    };
  }
  // Lateness is cheaper than either window rate, so the best window is due at zero and every job is late.
  return {
    rates: { earliness: 2, tardiness: 10, windowStart: 12, windowSize: 14 },
    maintenance: { baseDuration: 2 * jobs, deterioration: 0.05 },
  };
}

function drawModes(family: Family, jobs: number, random: () => number): Modes {
  const draw = (least: number, spread: number): number => least + spread * random();
  const unit = family === "integer" || family === "catalogue" ? 1 : 10_000;
  const round = (value: number): number => Math.round(value * unit) / unit;

  let time = family === "skewed" ? 0.05 * 10 ** draw(0, 4) : draw(10, 90);
  let shareAfter = 0.99;
  if (family === "typical") shareAfter = draw(0.5, 0.45);
  else if (family !== "punctual") shareAfter = random() < 0.3 ? draw(0.2, 0.3) : shareAfter;
  else if (random() < 0.25) [time, shareAfter] = [draw(250, 150), draw(0.25, 0.15)];

  const modes: Modes = [];
  for (let cost = 0; modes.length < MODES_PER_JOB; ) {
    modes.push({ time: round(time), timeAfter: round(time * shareAfter), cost: round(cost) });
    const saved = time * draw(0.05, 0.2);
    time -= saved;
    // Weights grow with the number of jobs, so costs must too if faster modes are to stay a real choice.
    cost += saved * jobs * (family === "tight" ? draw(2, 0.02) : draw(0.5, 5));
  }
  return modes;
}

/**
 * A random problem with four modes a job, or an order book with two. The same options give the same problem.
 *
 * @throws DuewindowError `INVALID_INPUT` for a bad option, or `TOO_LARGE` for more jobs than the family can have.
 * @example
 * solve(generateProblem({ family: "punctual", jobs: 10_000, seed: 7 }));
 */
export function generateProblem(options: GenerateOptions): ProblemInput;
export function generateProblem(options: GenerateOrderBookOptions): OrderBookInput;
export function generateProblem(options: GenerateOrderBookOptions): OrderBookInput {
  checkOptions(optionsSchema, options);
  const { family = "typical", jobs, seed = 1, window = "common" } = options;
  const most = isOrderBookFamily(family) ? LIMITS.orderBookJobs : LIMITS.jobs;
  if (jobs > most) fail("TOO_LARGE", "jobs", `must be at most ${grouped(most)}`, "options");

  const random = seededRandom(seed);
  if (isOrderBookFamily(family)) {
    return { ...drawOrderBook(family, jobs, random), ...(options.window && { window }) };
  }
  const catalogue = Array.from({ length: CATALOGUE_SIZE }, () => drawModes(family, jobs, random));
  const nextModes = (): Modes =>
    family === "catalogue"
      ? catalogue[Math.floor(CATALOGUE_SIZE * random())].map((mode) => ({ ...mode }))
      : drawModes(family, jobs, random);
  return {
    window,
    ...termsOf(family, jobs),
    jobs: Array.from({ length: jobs }, (_, index) => ({ id: `J${index + 1}`, modes: nextModes() })),
  };
}
