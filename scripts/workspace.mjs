// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const root = join(import.meta.dirname, "..");

const subfolders = (folder) => readdirSync(join(root, folder)).map((name) => join(folder, name));

/** The folder of each package, relative to the root. */
export const packages = [...subfolders("packages"), ...subfolders("apps"), "bench", "checks"].filter(
  (folder) => existsSync(join(root, folder, "package.json")),
);

export const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
const stamps = join(root, "node_modules", ".duewindow");
const STDERR = 2;

/** Runs the pinned pnpm at the root, and returns its exit code. Corepack would hide pnpm from turbo. */
export function pnpm(args, { output = "inherit", env = {} } = {}) {
  // These describe the npm call that led here, such as a global install, and would misdirect the ones below.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_config_(global|location|prefix|omit|production|loglevel|dry_run|user_agent)$/i.test(name),
  );
  const { status, error } = spawnSync(
    "npx",
    ["--yes", "--loglevel=error", manifestOf(".").packageManager, ...args],
    {
      cwd: root,
      stdio: ["ignore", output, "inherit"],
      shell: process.platform === "win32",
      env: { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1", ...env },
    },
  );
  if (error) console.error(`duewindow: cannot run npx: ${error.message}`);
  return status ?? 1;
}

function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)],
    );
}

function fingerprint(paths) {
  const hash = createHash("sha256").update(root);
  for (const path of paths) {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest("hex");
}

const STEPS = [
  {
    name: "install",
    files: () => [
      "pnpm-lock.yaml",
      "pnpm-workspace.yaml",
      ...[".", ...packages].map((folder) => join(folder, "package.json")),
    ],
    args: [
      "install",
      "--frozen-lockfile",
      "--prod=false",
      "--loglevel=error",
      "--config.confirmModulesPurge=false",
    ],
  },
  {
    name: "build",
    // The outputs count too, so that a deleted dist folder is built again.
    files: () => [
      "pnpm-lock.yaml",
      "tsconfig.base.json",
      ...packages.filter((folder) => folder !== "checks").flatMap(filesIn),
    ],
    args: ["exec", "turbo", "run", "build", "--output-logs=errors-only"],
  },
];

const stampOf = (step) => join(stamps, step.stamp ?? step.name);

function isDone(step) {
  const stamp = stampOf(step);
  return existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(step.files());
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Both ends of a pipe may start at once, and only one of them may install. */
async function takeLock(lock) {
  for (;;) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    await sleep(200);
    const holder = existsSync(lock) && Number(readFileSync(lock, "utf8"));
    if (holder !== false && !(holder > 0 && isRunning(holder))) rmSync(lock, { force: true });
  }
}

/** The steps for one package and what it needs. They have stamps of their own, since they leave the rest undone. */
const stepsFor = (only) =>
  STEPS.map(({ name, files, args }) => ({
    name,
    stamp: `${name}-part`,
    files,
    args: [...args, `--filter=${only}...`, ...(name === "install" ? ["--filter=."] : [])],
  }));

/**
 * Installs and builds whatever is out of date, with all chatter on standard error. Exits if that fails.
 * With `only`, a package's name, it does just what that package needs.
 */
export async function ensureBuilt(only) {
  if (STEPS.every(isDone)) return;
  const lock = join(root, ".setup-lock");
  await takeLock(lock);
  const failed = (only ? stepsFor(only) : STEPS).find((step) => {
    if (isDone(step)) return false;
    console.error(`duewindow: running the workspace ${step.name}…`);
    if (pnpm(step.args, { output: STDERR }) !== 0) return true;
    mkdirSync(stamps, { recursive: true });
    writeFileSync(stampOf(step), fingerprint(step.files()));
    return false;
  });
  rmSync(lock, { force: true });
  if (!failed) return;
  console.error(`duewindow: the workspace ${failed.name} failed`);
  process.exit(1);
}
