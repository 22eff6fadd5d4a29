import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { applySettings, templateProblem } from "@duewindow/core";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../../dist/duewindow.js", import.meta.url));

export const PROBLEM = applySettings(templateProblem(), { required: true, minJobsBefore: 1 });
export const RATES = "--earliness 2 --tardiness 10 --window-start 4 --window-size 5";

/** A scratch folder with `problem.json` and the given files, in which the built command runs. */
export function scratch(files: Record<string, unknown> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "duewindow-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  const write = (name: string, content: unknown) =>
    writeFileSync(
      path(name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  for (const [name, content] of Object.entries({ "problem.json": PROBLEM, ...files })) write(name, content);

  const spawn = (program: string, args: string[], input?: string | Buffer) => {
    const env = { ...process.env, BIN, NODE: process.execPath };
    return spawnSync(program, args, { cwd: folder, env, input, encoding: "utf8", maxBuffer: 1 << 28 });
  };
  const run = (line: string, input?: string | Buffer) =>
    spawn(process.execPath, [BIN, ...(line.match(/\S+/g) ?? [])], input);
  return {
    folder,
    path,
    write,
    run,
    read: (name: string) => readFileSync(path(name), "utf8"),
    /** Runs a script in which `duewindow` is the command. */
    shell: (script: string) => spawn("bash", ["-c", `duewindow() { "$NODE" "$BIN" "$@"; }; ${script}`]),
    json(line: string, input?: string | Buffer) {
      const { status, stdout, stderr } = run(`${line} --format json`, input);
      if (status !== 0) throw new Error(stderr);
      return JSON.parse(stdout);
    },
  };
}
