// When V8 runs out of heap it prints a native stack and aborts, and no handler can stop that. So a command whose
// files might not fit runs in a child process, and its abort is put in plain words. An estimate decides only whether
// to take that precaution: nothing is refused that would have fitted.

import { fstatSync, readdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { EXIT } from "../failure.js";
import { outliveReader, tell } from "../terminal/messages.js";

/** Set in the child's environment, so that it starts no child of its own. */
const IS_WATCHED = "DUEWINDOW_HEAP_WATCHED";

/** The most heap that a byte of a file can take by the time that the result is written, with room to spare. */
const GROWTH = { json: 25, workbook: 400, table: 120 } as const;
/** A pipe has no size. It is taken to hold a million jobs as CSV, which the default heap has room for. */
const PIPE_BYTES = 16e6;
const MEGABYTE = 2 ** 20;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const ABORT_REPORT = /\n?<--- Last few GCs|FATAL ERROR: .*(?:heap|memory)/i;

function heapFor(argument: string): number {
  const path = argument.replace(/^--[\w-]+=/, "");
  const growth = /\.json$/i.test(path)
    ? GROWTH.json
    : /\.xls[xm]$/i.test(path)
      ? GROWTH.workbook
      : GROWTH.table;
  try {
    const stats = path === "-" ? fstatSync(0) : statSync(path);
    return growth * (stats.isFile() ? stats.size : stats.isDirectory() ? 0 : PIPE_BYTES);
  } catch {
    return 0;
  }
}

/** Whether the files that the arguments name might need more heap than there is. */
export function mayOutgrowHeap(args: readonly string[]): boolean {
  if (process.env[IS_WATCHED]) return false;
  // A file that is about to be replaced is not read, and a child would not inherit the shell's /dev/fd/63.
  const inputs = args.filter(
    (argument, at) => !/^(?:-o|--output)$/.test(args[at - 1]) && !argument.startsWith("--output="),
  );
  if (args.some((argument) => /\/(?:dev|proc\/self)\/fd\//.test(argument))) return false;
  return inputs.reduce((sum, argument) => sum + heapFor(argument), 0) > getHeapStatistics().heap_size_limit;
}

function tellOfFullHeap(): void {
  const megabytes = Math.round(getHeapStatistics().heap_size_limit / MEGABYTE);
  const more = 2 ** Math.ceil(Math.log2(3 * megabytes));
  const cure = `allow more, as with NODE_OPTIONS=--max-old-space-size=${more}, or plan fewer jobs`;
  tell("error", {
    path: "",
    message: `the input is too large for the ${megabytes} MB of memory that Node allows its heap; ${cure}`,
  });
}

/** A child that aborts while it writes leaves its draft beside the output, under a name with its process id. */
function discardDraft(args: readonly string[], pid: number | undefined): void {
  for (const folder of new Set(args.map((argument) => dirname(argument.replace(/^(?:--output=|-o)/, ""))))) {
    try {
      for (const name of readdirSync(folder))
        if (name.startsWith(`.duewindow-${pid}-`)) rmSync(join(folder, name));
    } catch {
      // The argument was no path.
    }
  }
}

/** Runs this command in a child process, and ends as that does. */
export async function runWatched(): Promise<void> {
  const { spawn } = await import("node:child_process");
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: ["inherit", "inherit", "pipe"],
    env: { ...process.env, [IS_WATCHED]: "1" },
    // In a group of its own, it hears Ctrl-C once, from here. Windows would give it a console of its own.
    detached: process.platform !== "win32",
  });
  const forward = (signal: NodeJS.Signals): unknown => process.platform === "win32" || child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  let hasAborted = false;
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    if (hasAborted) return;
    const report = text.search(ABORT_REPORT);
    hasAborted = report >= 0;
    const said = hasAborted ? text.slice(0, report) : text;
    if (said.trim() !== "") outliveReader(process.stderr).write(said);
  });
  const [code, signal] = await new Promise<[number | null, NodeJS.Signals | null]>((resolve, reject) =>
    child.on("error", reject).on("close", (...ending) => resolve(ending)),
  );
  for (const each of SIGNALS) process.off(each, forward);
  if (hasAborted && code !== EXIT.done) {
    discardDraft(process.argv.slice(2), child.pid);
    tellOfFullHeap();
    process.exitCode = EXIT.badInput;
  } else if (signal) process.kill(process.pid, signal);
  else process.exitCode = code ?? EXIT.failed;
}
