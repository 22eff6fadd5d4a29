import { METHODS, type SolveOptions } from "@duewindow/core";
import { type Command, Option } from "commander";
import type { Locate } from "../failure.js";
import { flagOf, toNumber } from "./values.js";

export type SolvingFlags = Pick<SolveOptions, "method" | "timeLimit">;

export function addSolvingFlags(command: Command): void {
  command
    .optionsGroup("Solving:")
    .addOption(new Option("--method <name>", "the engine; auto by default").choices(METHODS))
    .option("--time-limit <seconds>", "stop searching after this long, with the best so far", toNumber);
}

/** Each of core's options has a flag of the same name. */
export const locateOption: Locate = ({ path, message }) => ({ path: path && flagOf(path), message });
