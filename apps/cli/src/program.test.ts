import { cpSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { SETTINGS } from "@duewindow/core";
import { expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { createProgram } from "./program.js";
import { BIN, scratch } from "./testing/run.js";

function describeCommand(command) {
  const flags = command.options.map(({ flags, argChoices, mandatory }) =>
    [`  ${flags}`, argChoices?.join("|"), mandatory && "(required)"].filter(Boolean).join(" "),
  );
  const names = command.registeredArguments.map((argument) => `<${argument.name()}>`);
  return [[command.name(), ...names].join(" "), ...flags, ""].join("\n");
}

it("has the commands and flags on record", async () => {
  const program = createProgram();
  const surface = [program, ...program.commands].map(describeCommand).join("\n");
  await expect(surface).toMatchFileSnapshot("../../../checks/surface/cli.txt");
});

it("has a flag for each setting wherever a problem is read", () => {
  const readers = createProgram().commands.filter((command) => command.registeredArguments.length > 0);
  expect(readers).toHaveLength(5);
  for (const { options } of readers) {
    expect(options.map((option) => option.attributeName())).toEqual(
      expect.arrayContaining(Object.keys(SETTINGS)),
    );
  }
});

it("shows examples in each command's help", () => {
  const program = createProgram();
  for (const command of [program, ...program.commands]) {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(/Examples:\n {2}duewindow /);
  }
});

it("prints its version and help on standard output", () => {
  const { run } = scratch();
  expect(run("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
  expect(run("solve --help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--time-limit"),
    stderr: "",
  });
});

it("works from a copy of its dist folder, through a link, with every lazy part", () => {
  const { path, shell, read } = scratch({
    "package.json": { type: "module" },
    "wide.csv": "job,time\n齿轮,1",
  });
  cpSync(dirname(BIN), path("dist"), { recursive: true });
  symlinkSync("dist/duewindow.js", path("link"));
  const script =
    "./link template -o a.xlsx && ./link solve a.xlsx -o a.html && ./link solve wide.csv --settings a.xlsx";
  expect(shell(script)).toMatchObject({ status: 0, stdout: expect.stringContaining("齿轮"), stderr: "" });
  expect(read("a.html")).toMatch(/^<!doctype html>/i);
});
