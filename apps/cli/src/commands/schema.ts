import { problemJsonSchema } from "@duewindow/core";
import type { Command } from "commander";
import { addExamples } from "../options/examples.js";
import { addOutputFlags, type OutputFlags } from "../output/formats.js";
import { openOutput } from "../output/output.js";

const FORMATS = ["json"] as const;

export function addSchema(program: Command): void {
  const command = program
    .command("schema")
    .description("write the JSON Schema of a problem")
    .action((flags: OutputFlags) => openOutput(flags, FORMATS, []).write({ json: problemJsonSchema() }));
  addOutputFlags(command, FORMATS);
  addExamples(command, ["schema -o problem.schema.json"]);
}
