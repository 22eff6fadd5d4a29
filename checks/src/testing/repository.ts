import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const root = join(import.meta.dirname, "../../..");
export const CLI = join(root, "apps/cli/dist/duewindow.js");
export const LIBRARIES = ["assignment", "core", "report", "tables"];
export const PACKAGES = [...LIBRARIES.map((name) => `packages/${name}`), "apps/api", "apps/cli"];

export const read = (path) => readFileSync(join(root, path), "utf8");
export const readJson = (path) => JSON.parse(read(path));

export const duewindow = (...args) =>
  execFileSync(process.execPath, [CLI, ...args], { cwd: root, encoding: "utf8" });

/** An empty folder outside the checkout, which lasts until the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "duewindow-check-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a program to its end. The settings that npm and pnpm passed down would point it back at the checkout. */
export function run(program, args, { env, ...options } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|cafile|userconfig|.*proxy))|pnpm_|INIT_CWD|NODE_PATH|NODE_ENV)/i.test(
        name,
      ),
  );
  return new Promise((resolve) => {
    const settings = { ...options, env: { ...Object.fromEntries(inherited), ...env }, maxBuffer: 2 ** 28 };
    execFile(program, args, settings, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    }).stdin.end();
  });
}

/** Runs a program that must succeed, and returns its standard output. */
export async function succeed(program, args, options) {
  const { status, stdout, stderr } = await run(program, args, options);
  if (status !== 0)
    throw new Error(`${program} ${args.join(" ")} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}
