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

function drawModes(family: Family, jobs: number, random: () => number): Modes {
  const draw = (least: number, spread: number): number => least + spread * random();
  const unit = family === "integer" || family === "catalogue" ? 1 : 10_000;
  const round = (value: number): number => Math.round(value * unit) / unit;

  let time = family === "skewed" ? 0.05 * 10 ** draw(0, 4) : draw(10, 90);
  let shareAfter = 0.99;
  if (family === "typical") shareAfter = draw(0.5, 0.45);
  else if (random() < 0.3) shareAfter = draw(0.2, 0.3);

  const modes: Modes = [];
  for (let cost = 0; modes.length < MODES_PER_JOB; ) {
    modes.push({ time: round(time), timeAfter: round(time * shareAfter), cost: round(cost) });
    const saved = time * draw(0.05, 0.2);
    time -= saved;
    // Weights grow with the number of jobs, so prices must too if faster modes are to stay a real choice.
    cost += saved * jobs * (family === "tight" ? draw(2, 0.02) : draw(0.5, 5));
  }
  return modes;
}

/**
 * A random problem with four modes a job, or an order book with two. The same options give the same problem.
 *
 * @throws DuewindowError `INVALID_INPUT` for a bad option, or `TOO_LARGE` for more jobs than the family can have.
 * @example
 * solve(generateProblem({ family: "interior", jobs: 10_000, seed: 7 }));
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
  const [windowStart, windowSize, stopPerJob] = family === "typical" ? [4, 8, 6] : [12, 14, 2];
  return {
    window,
    rates: { earliness: 2, tardiness: 10, windowStart, windowSize },
    maintenance: { baseDuration: stopPerJob * jobs, deterioration: 0.05 },
    jobs: Array.from({ length: jobs }, (_, index) => ({ id: `J${index + 1}`, modes: nextModes() })),
  };
}
