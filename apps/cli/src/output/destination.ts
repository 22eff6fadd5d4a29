import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { refuse, refuseFile } from "../failure.js";
import { type Chunks, isClosedPipe, writeAtomically, writeInPlace, writeToStdout } from "./write.js";

/** Where a result goes. */
export interface Destination {
  readonly isStdout: boolean;
  write(chunks: Chunks, laidOut: boolean): Promise<void>;
}

const STDIN = 0;
const STDOUT = 1;

function identify(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    // Whoever opens the file reports why it cannot be.
    return undefined;
  }
}

/** Compares the files themselves, so that no link or other spelling of a path gets past. */
function protectInputs(name: string, target: BigIntStats | undefined, inputs: readonly string[]): void {
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source = identify(input === "-" ? STDIN : input);
    if (source?.dev !== target.dev || source.ino !== target.ino) continue;
    const which = input === "-" ? "standard input" : `the input ${input}`;
    refuse(name, `this is the same file as ${which}, and an input is never overwritten; choose another name`);
  }
}

/** The file that a path leads to, even if it is not there yet, so that a link stays a link. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const file = join(folder, basename(path));
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, readlinkSync(file))) : file;
}

function fileWriter(path: string): (chunks: Chunks) => Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[\\/]$/.test(path))
    refuse(path, "this is a folder; give the name of a file");
  if (existing && !existing.isFile()) return (chunks) => writeInPlace(path, chunks);
  const file = followLinks(path);
  accessSync(dirname(file), constants.W_OK);
  if (existing) accessSync(file, constants.W_OK);
  return (chunks) => writeAtomically(file, chunks);
}

/** Checks, before any work is done, that a result can go to a path, or else to standard output. */
export function openDestination(path: string | undefined, inputs: readonly string[]): Destination {
  const isStdout = path === undefined || path === "-" || path === "/dev/stdout";
  const name = isStdout ? "standard output" : path;
  if (name === "") refuse("--output", "needs the name of a file");
  protectInputs(name, identify(isStdout ? STDOUT : path), inputs);
  try {
    const writer = isStdout ? writeToStdout : fileWriter(path);
    const write: Destination["write"] = async (chunks, laidOut) => {
      try {
        await writer(chunks, laidOut);
      } catch (error) {
        if (!isClosedPipe(error)) refuseFile(name, "write", error);
      }
    };
    return { isStdout, write };
  } catch (error) {
    return refuseFile(name, "write", error);
  }
}
