import { type ProblemInput, solve } from "@duewindow/core";
import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { located, refuse } from "./failure.js";
import { openInput } from "./input/file.js";
import { openDestination } from "./output/destination.js";
import { jsonChunks } from "./output/json.js";

export function createProgram(): Command {
  const program = new Command("duewindow").version(manifest.version).exitOverride();
  program
    .command("solve <problem>")
    .option("-o, --output <file>")
    .option("--certificate")
    .action(async (path: string, flags: { output?: string; certificate?: boolean }) => {
      const destination = openDestination(flags.output, [path]);
      const file = await openInput(path);
      if (!("json" in file)) refuse(path, "expected JSON");
      const solution = located({ problem: file.locate }, () =>
        solve(file.json as ProblemInput, { certificate: flags.certificate }),
      );
      await destination.write(jsonChunks(solution), false);
    });
  return program;
}
