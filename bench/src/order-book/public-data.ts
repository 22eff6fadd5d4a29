// Reads the public data sets, from a folder that holds orlib-wt, orlib-sch and wtsds. docs/performance.md describes them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { OrderBookInput } from "@duewindow/core";

/** An instance, with what is known of its cost. */
export interface KnownBook {
  readonly name: string;
  readonly problem: OrderBookInput;
  /** The listed optimum or best known cost. */
  readonly listed?: number;
  /** A published upper bound. */
  readonly published?: number;
}

const numbersIn = (text: string): number[] => (text.match(/-?\d+/g) ?? []).map(Number);
const readNumbers = (...path: string[]): number[] => numbersIn(readFileSync(join(...path), "utf8"));

/** The rows of a CSV file of numbers, with undefined for a blank. */
function readRows(...path: string[]): (number | undefined)[][] {
  const lines = readFileSync(join(...path), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1);
  return lines.map((line) => line.split(",").map((cell) => (cell === "" ? undefined : Number(cell))));
}

/** OR-Library's weighted tardiness set of 40, 50 or 100 jobs. */
export function weightedTardiness(folder: string, size: number): KnownBook[] {
  const figures = readNumbers(folder, "orlib-wt", `wt${size}.txt`);
  const optima = readNumbers(folder, "orlib-wt", size === 100 ? "wtbest100b.txt" : `wtopt${size}.txt`);
  return Array.from({ length: figures.length / (3 * size) }, (_, instance) => {
    const figure = (part: number, job: number): number => figures[(3 * instance + part) * size + job];
    const jobs = Array.from({ length: size }, (_, job) => ({
      id: `J${job + 1}`,
      modes: [{ time: figure(0, job) }],
      rates: { tardiness: figure(1, job) },
      due: figure(2, job),
    }));
    return {
      name: `wt${size}-${instance + 1}`,
      problem: { rates: { tardiness: 1 }, jobs },
      listed: optima[instance],
    };
  });
}

/** Biskup and Feldmann's jobs of one size, against each of their common due dates or due windows. */
export function commonDue(folder: string, size: number, kind: "dates" | "windows"): KnownBook[] {
  const figures = readNumbers(folder, "orlib-sch", `sch${size}.txt`);
  const rows = readRows(folder, "orlib-sch", `${kind}.csv`).filter(([jobs]) => jobs === size);
  return rows.map(([, instance = 1, start = 0, fourth, listed]) => {
    const first = 2 + (instance - 1) * (1 + 3 * size);
    const end = kind === "dates" ? start : (fourth ?? start);
    const jobs = Array.from({ length: size }, (_, job) => {
      const [time, earliness, tardiness] = figures.slice(first + 3 * job, first + 3 * job + 3);
      return { id: `J${job + 1}`, modes: [{ time }], rates: { earliness, tardiness }, due: { start, end } };
    });
    const published = kind === "dates" ? fourth : undefined;
    return {
      name: `sch${size}-${instance}-${start}-${end}`,
      problem: { rates: { tardiness: 1 }, jobs },
      listed,
      published,
    };
  });
}

/** Cicirello's instances with sequence-dependent setups. Each job is a family of its own. */
export function withSetups(folder: string): KnownBook[] {
  return readRows(folder, "wtsds", "values.csv").map(([instance, listed]) => {
    const text = readFileSync(join(folder, "wtsds", `wt_sds_${instance}.instance`), "utf8");
    const [times, rates, dues, setups] = text
      .split(/Process Times:|Weights:|Duedates:|Setup Times:/)
      .slice(1)
      .map(numbersIn);
    const jobs = times.map((time, job) => ({
      id: `J${job}`,
      modes: [{ time }],
      rates: { tardiness: rates[job] },
      due: dues[job],
      family: String(job),
    }));
    const pairs = Array.from({ length: setups.length / 3 }, (_, at) => ({
      from: String(setups[3 * at]),
      to: String(setups[3 * at + 1]),
      time: setups[3 * at + 2],
    }));
    return {
      name: `wtsds-${instance}`,
      problem: { rates: { tardiness: 1 }, changeovers: { initial: "-1", pairs }, jobs },
      listed,
    };
  });
}
