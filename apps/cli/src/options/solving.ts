import { METHODS, type SolveOptions } from "@duewindow/core";
import { type Command, Option } from "commander";
import type { Locate } from "../failure.js";
import { flagOf, toNumber } from "./values.js";

export type SolvingFlags = Pick<SolveOptions, "method" | "timeLimit" | "effort" | "seed"> & {
  initial?: string;
};

export function addSolvingFlags(command: Command): void {
  const method = "the engine; auto by default, which is search for an order book";
  command
    .optionsGroup("Solving:")
    .addOption(new Option("--method <name>", method).choices(METHODS))
    .option("--time-limit <seconds>", "stop searching after this long, with the best so far", toNumber)
    .option("--effort <factor>", "scale the work of search, counted in steps; 1 by default", toNumber)
    .option("--seed <count>", "pick other random choices for search; 1 by default", toNumber)
    .option("--initial <plan>", "start from an earlier plan, and keep its order unless another is cheaper");
}

/** Each of core's options has a flag of the same name. */
export const locateOption: Locate = ({ path, message }) => ({ path: path && flagOf(path), message });
