import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 90_000;

/** Polls until `look` gives a truthy value, and resolves to that. */
export async function until<Value>(look: () => Value | Promise<Value>) {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const value = await look();
    if (value) return value;
    await sleep(20);
  }
  throw new Error(`gave up waiting for ${look}`);
}
