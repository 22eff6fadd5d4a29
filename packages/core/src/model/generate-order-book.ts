// The figures in this file define the benchmark families, and tune nothing. A seed must keep giving the same book, so
// neither they nor the order of the draws may change.
import type { OrderBookInput } from "./problem.js";

/** The families of random order books, each with what makes it distinct. */
export const ORDER_BOOK_FAMILIES = {
  promised: "whole times, releases, and a due date and a tardiness rate for each job",
  windows: "promised, with due windows and a charge for earliness, so that waiting pays",
  workshop: "windows, in fractions, with a stop and a quarter of the jobs still to be quoted",
  changeovers: "promised, in six families with changeover times and costs",
} as const;

/** The name of a family of random order books. */
export type OrderBookFamily = keyof typeof ORDER_BOOK_FAMILIES;

type JobInput = OrderBookInput["jobs"][number];
type Draw = (least: number, most: number) => number;

const JOB_FAMILIES = ["F1", "F2", "F3", "F4", "F5", "F6"];
const [SHORTEST, LONGEST] = [2, 40];

function drawJob(family: OrderBookFamily, id: string, size: number, draw: Draw): JobInput {
  const isWorkshop = family === "workshop";
  const unit = isWorkshop ? 1_000 : 1;
  const round = (value: number): number => Math.round(value * unit) / unit;
  const chance = (share: number): boolean => draw(0, 1) < share;

  const normal = round(draw(SHORTEST, LONGEST));
  const rush = round(normal * draw(0.55, 0.85));
  // The stop speeds three jobs in ten up a lot, and the others hardly at all.
  const shareAfter = chance(0.3) ? draw(0.4, 0.7) : 0.98;
  // Time saved helps every later job, so its cost grows with the book if rushing is to stay a real choice.
  const modes = [
    { id: "normal", time: normal, cost: 0 },
    { id: "rush", time: rush, cost: round((normal - rush) * size * draw(0.3, 3)) },
  ].map(({ cost, ...mode }) => ({
    ...mode,
    ...(isWorkshop && { timeAfter: round(mode.time * shareAfter) }),
    cost,
  }));

  const job: JobInput = { id, modes };
  // Promises fall due within three quarters of the expected work at normal speed, so the machine is overloaded.
  const load = ((SHORTEST + LONGEST) / 2) * size;
  const due = round(load * draw(0.1, 0.75));
  if (chance(0.5)) job.release = round(due * draw(0, 0.8));
  if (family === "changeovers") job.family = JOB_FAMILIES[Math.floor(draw(0, JOB_FAMILIES.length))];
  if (isWorkshop && chance(0.25)) return job;
  job.due = isWorkshop || family === "windows" ? { start: round(due - draw(0, 60)), end: due } : due;
  job.rates = { tardiness: Math.round(draw(1, 10)) };
  return job;
}

/** A random order book with two modes a job. */
export function drawOrderBook(family: OrderBookFamily, size: number, random: () => number): OrderBookInput {
  const draw: Draw = (least, most) => least + (most - least) * random();
  const jobs = Array.from({ length: size }, (_, at) => drawJob(family, `J${at + 1}`, size, draw));
  if (family === "workshop") {
    return {
      window: "individual",
      rates: { earliness: 2, tardiness: 5, windowStart: 1, windowSize: 2 },
      maintenance: { baseDuration: size, deterioration: 0.05 },
      jobs,
    };
  }
  const rates = { earliness: family === "windows" ? 2 : 0, tardiness: 5 };
  if (family !== "changeovers") return { rates, jobs };
  const pairs = JOB_FAMILIES.flatMap((from) =>
    JOB_FAMILIES.filter((to) => to !== from).map((to) => ({
      from,
      to,
      time: Math.round(draw(2, 15)),
      cost: Math.round(draw(0, 50)),
    })),
  );
  return { rates, changeovers: { initial: JOB_FAMILIES[0], pairs }, jobs };
}
