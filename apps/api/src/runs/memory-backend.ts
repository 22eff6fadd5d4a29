import type { Config } from "../config.js";
import { stoppingError } from "../errors.js";
import { ENDING_FIELD, type Fields, type PartHandler, type PartRef, type RunBackend } from "./backend.js";

interface Entry {
  fields: Map<string, Uint8Array>;
  bytes: number;
  expiry?: NodeJS.Timeout;
}

/** Keeps runs in this process, so a restart forgets them. */
export class MemoryBackend implements RunBackend {
  readonly kind = "memory";
  available = true;
  private readonly entries = new Map<string, Entry>();
  private bytes = 0;
  private waiting: PartRef[] = [];
  private handler: PartHandler | undefined;
  private idleWorkers = 0;

  constructor(private readonly limits: Pick<Config["runs"], "count" | "bytes" | "expiry">) {}

  async open(run: string, bytes: number): Promise<boolean> {
    if (!this.available) throw stoppingError();
    if (this.entries.size >= this.limits.count || this.bytes + bytes > this.limits.bytes) return false;
    this.entries.set(run, { fields: new Map(), bytes });
    this.bytes += bytes;
    return true;
  }

  async write(run: string, fields: Fields): Promise<boolean> {
    const entry = this.openEntry(run);
    if (!entry) return false;
    for (const [name, value] of Object.entries(fields)) entry.fields.set(name, value);
    return true;
  }

  async read(run: string, names: readonly string[]): Promise<(Uint8Array | undefined)[]> {
    return names.map((name) => this.entries.get(run)?.fields.get(name));
  }

  async seal(run: string, ending: Uint8Array, keep: readonly string[]): Promise<boolean> {
    const entry = this.openEntry(run);
    if (!entry) return false;
    entry.fields = new Map([...entry.fields].filter(([name]) => keep.includes(name))).set(
      ENDING_FIELD,
      ending,
    );
    this.bytes -= entry.bytes;
    entry.bytes = [...entry.fields.values()].reduce((sum, value) => sum + value.length, 0);
    this.bytes += entry.bytes;
    this.waiting = this.waiting.filter((ref) => ref.run !== run);
    entry.expiry = setTimeout(() => this.remove(run), this.limits.expiry * 1000).unref();
    return true;
  }

  async remove(run: string): Promise<void> {
    const entry = this.entries.get(run);
    clearTimeout(entry?.expiry);
    this.bytes -= entry?.bytes ?? 0;
    this.entries.delete(run);
  }

  async enqueue(run: string, parts: number): Promise<void> {
    for (let part = 0; part < parts; part++) this.waiting.push({ run, part });
    this.startWaitingParts();
  }

  consume(handler: PartHandler, concurrency: number): void {
    this.handler = handler;
    this.idleWorkers = concurrency;
    this.startWaitingParts();
  }

  async drain(): Promise<void> {
    this.available = false;
    this.handler = undefined;
  }

  private openEntry(run: string): Entry | undefined {
    const entry = this.entries.get(run);
    return entry?.fields.has(ENDING_FIELD) ? undefined : entry;
  }

  private startWaitingParts(): void {
    while (this.handler && this.idleWorkers > 0) {
      const ref = this.waiting.shift();
      if (!ref) return;
      this.idleWorkers--;
      const next = (): void => {
        this.idleWorkers++;
        this.startWaitingParts();
      };
      this.handler(ref, 0)
        .catch(() => this.waiting.push(ref))
        .then(() => setImmediate(next));
    }
  }
}
