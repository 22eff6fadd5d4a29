import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 90_000;

/** The pause grows, so that a long wait does not take the processor from what it waits for. */
const PAUSE_MS = { first: 10, growth: 1.3, longest: 100 };

/** Polls until `look` gives a truthy value, and resolves to that. */
export async function until<Value>(look: () => Value | Promise<Value>) {
  const deadline = Date.now() + PATIENCE_MS;
  for (let pause = PAUSE_MS.first; Date.now() < deadline; pause *= PAUSE_MS.growth) {
    const value = await look();
    if (value) return value;
    await sleep(Math.min(pause, PAUSE_MS.longest));
  }
  throw new Error(`gave up waiting for ${look}`);
}
