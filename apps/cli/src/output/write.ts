import { closeSync, fchmodSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { outliveReader } from "../terminal/messages.js";
import { printable } from "../terminal/style.js";

export type Chunks = Iterable<string> | AsyncIterable<Uint8Array>;

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Whether the reader has gone, as `head` does once it has enough. */
export const isClosedPipe = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "EPIPE";

/** Writes to standard output. On a terminal, data that is not `laidOut` for it loses its control characters. */
export async function writeToStdout(chunks: Chunks, laidOut: boolean): Promise<void> {
  const { stdout } = process;
  // Each write's callback gets the error too.
  outliveReader(stdout);
  for await (const chunk of chunks) {
    const safe = stdout.isTTY && !laidOut && typeof chunk === "string" ? printable(chunk, "\n\t") : chunk;
    await new Promise<void>((resolve, reject) =>
      stdout.write(safe, (error) => (error ? reject(error) : resolve())),
    );
  }
}

/** Writes to a device or a named pipe, which cannot be replaced. */
export async function writeInPlace(path: string, chunks: Chunks): Promise<void> {
  const descriptor = openSync(path, "a");
  try {
    for await (const chunk of chunks) writeFileSync(descriptor, chunk);
  } finally {
    closeSync(descriptor);
  }
}

async function fill(descriptor: number, chunks: Chunks, mode?: number): Promise<void> {
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode);
    for await (const chunk of chunks) {
      writeFileSync(descriptor, chunk);
      // Lets a signal be heard.
      await new Promise(setImmediate);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Writes beside the file and then renames, so that the file is always either the old one or the new one. */
export async function writeAtomically(path: string, chunks: Chunks): Promise<void> {
  const draft = join(dirname(path), `.duewindow-${process.pid}-${Date.now().toString(36)}.tmp`);
  const discard = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, discardAndStop);
    rmSync(draft, { force: true });
  };
  const discardAndStop = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, discardAndStop);
  try {
    await fill(openSync(draft, "wx"), chunks, statSync(path, { throwIfNoEntry: false })?.mode);
    renameSync(draft, path);
  } finally {
    discard();
  }
}
