// Loaded into a server under test with --require. It lets a test hold, crash or exhaust a thread at a known
// moment, however fast the machine is, and shows what JSON the main thread handles. See traps.ts.
const { appendFileSync, existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { isMainThread } = require("node:worker_threads");

const { parse, stringify } = JSON;
const LARGE_JSON = 200_000;

function noteIfLarge(text) {
  if (text?.length > LARGE_JSON) console.error(`large JSON on the main thread: ${text.length}`);
  return text;
}

const ACTIONS = {
  hold(file) {
    const pause = new Int32Array(new SharedArrayBuffer(4));
    for (let beat = 0; !existsSync(`${file}.open`); beat++) {
      writeFileSync(`${file}.beat`, String(beat));
      Atomics.wait(pause, 0, 0, 10);
    }
  },
  exit: () => process.exit(1),
  kill: () => process.kill(process.pid, "SIGKILL"),
  throw(file) {
    throw new TypeError(`a fault that quotes ${file}`);
  },
  /** Holds 160 MB for a moment. */
  hoard: () => Array.from({ length: 2000 }, () => new Array(10_000).fill(0.5)).length,
};

function springTrap(text) {
  const [, action, name, passes] = /"trap:(\w+):([\w-]+):(\d+)"/.exec(text.slice(0, 2000)) ?? [];
  if (!action) return;
  const file = join(process.env.TRAP_FOLDER, name);
  appendFileSync(`${file}.visits`, `${process.pid}\n`);
  if (readFileSync(`${file}.visits`, "utf8").split("\n").length - 1 > Number(passes)) ACTIONS[action](file);
}

if (isMainThread) {
  JSON.parse = (text, ...rest) => parse(noteIfLarge(text), ...rest);
  JSON.stringify = (...args) => noteIfLarge(stringify(...args));
  // No server outlives a test run that was killed.
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
  process.channel?.unref();
} else {
  JSON.parse = (text, ...rest) => {
    springTrap(String(text));
    return parse(text, ...rest);
  };
}
