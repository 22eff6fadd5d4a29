import type { Config } from "../config.js";
import { Quota } from "../sharing/quota.js";
import {
  type Backlog,
  ENDING_FIELD,
  type Fields,
  type Lease,
  listKeyOf,
  type NewEntry,
  type Opening,
  type PartQueue,
  type PartRef,
  type QueuedRun,
  type RunBackend,
  type Usage,
} from "./backend.js";

interface Entry extends NewEntry {
  fields: Map<string, Uint8Array>;
  accepted?: boolean;
  expiry?: NodeJS.Timeout;
}

class MemoryQueue implements PartQueue {
  readonly durable = false;
  onAdded?: () => void;
  private active = 0;
  private readonly lines = new Map<string, PartRef[]>();

  async backlog(): Promise<Backlog> {
    const waitingParts = [...this.lines.values()].reduce((sum, line) => sum + line.length, 0);
    return { waitingParts, activeParts: this.active, workers: 1 };
  }

  add({ id, owner, parts }: QueuedRun): void {
    for (let part = 0; part < parts; part++) this.lineOf(owner).push({ run: id, part });
    this.onAdded?.();
  }

  async poll(): Promise<string[]> {
    return [...this.lines].flatMap(([owner, line]) => (line.length > 0 ? [owner] : []));
  }

  async take(owner: string): Promise<Lease | undefined> {
    const ref = this.lineOf(owner).shift();
    if (!ref) return undefined;
    this.active++;
    const finish = async (): Promise<void> => void this.active--;
    const handBack = (delayMs: number): Promise<void> => {
      setTimeout(() => this.lineOf(owner).unshift(ref), delayMs).unref();
      return finish();
    };
    return { ref, deaths: 0, finish, handBack };
  }

  async withdraw({ id, owner }: QueuedRun): Promise<void> {
    this.lines.set(
      owner,
      this.lineOf(owner).filter(({ run }) => run !== id),
    );
  }

  private lineOf(owner: string): PartRef[] {
    const line = this.lines.get(owner) ?? [];
    this.lines.set(owner, line);
    return line;
  }
}

/** Keeps runs in this process, so a restart forgets them. */
export class MemoryBackend implements RunBackend {
  readonly kind = "memory";
  readonly available = true;
  readonly queue = new MemoryQueue();
  private readonly entries = new Map<string, Entry>();
  private readonly aliases = new Map<string, string>();
  private readonly count: Quota;
  private readonly bytes: Quota;

  constructor(
    private readonly limits: Pick<Config["runs"], "count" | "bytes" | "expiry">,
    clients: readonly string[],
  ) {
    this.count = new Quota(limits.count, clients);
    this.bytes = new Quota(limits.bytes, clients);
  }

  async probe(): Promise<void> {}

  async open(entry: NewEntry): Promise<Opening> {
    const { id, owner, bytes, alias } = entry;
    const aliasOf = alias && this.aliases.get(alias);
    if (aliasOf) return { aliasOf };
    if (!this.count.allows(owner, 1) || !this.bytes.allows(owner, bytes)) return "full";
    this.entries.set(id, { ...entry, fields: new Map() });
    if (alias) this.aliases.set(alias, id);
    this.count.add(owner, 1);
    this.bytes.add(owner, bytes);
    return "opened";
  }

  async write(run: string, fields: Fields, drop: readonly string[] = []): Promise<boolean> {
    const entry = this.openEntry(run);
    if (!entry) return false;
    for (const name of drop) entry.fields.delete(name);
    for (const [name, value] of Object.entries(fields)) entry.fields.set(name, value);
    return true;
  }

  async read(run: string, names: readonly string[]): Promise<(Uint8Array | undefined)[]> {
    return names.map((name) => this.entries.get(run)?.fields.get(name));
  }

  async accept(run: QueuedRun): Promise<boolean> {
    const entry = this.openEntry(run.id);
    if (entry && !entry.accepted) {
      entry.accepted = true;
      this.queue.add(run);
    }
    return this.entries.has(run.id);
  }

  async abandon(run: string): Promise<void> {
    if (!this.entries.get(run)?.accepted) await this.remove(run);
  }

  async seal(run: string, ending: Uint8Array, keep: readonly string[]): Promise<boolean> {
    const entry = this.openEntry(run);
    if (!entry) return false;
    entry.fields = new Map([...entry.fields].filter(([name]) => keep.includes(name)));
    entry.fields.set(ENDING_FIELD, ending);
    const bytes = [...entry.fields.values()].reduce((sum, value) => sum + value.length, 0);
    this.bytes.add(entry.owner, bytes - entry.bytes);
    entry.bytes = bytes;
    entry.expiry = setTimeout(() => this.remove(run), this.limits.expiry * 1000).unref();
    return true;
  }

  async remove(run: string): Promise<void> {
    const entry = this.entries.get(run);
    if (!entry) return;
    clearTimeout(entry.expiry);
    this.count.add(entry.owner, -1);
    this.bytes.add(entry.owner, -entry.bytes);
    if (entry.alias) this.aliases.delete(entry.alias);
    this.entries.delete(run);
  }

  async list(owner: string, count: number, before?: string): Promise<string[]> {
    const keys = [...this.entries.values()].filter((entry) => entry.owner === owner).map(listKeyOf);
    return keys
      .filter((key) => before === undefined || key < before)
      .sort()
      .reverse()
      .slice(0, count);
  }

  async usage(): Promise<Usage> {
    return { runs: this.count.total, bytes: this.bytes.total, ...(await this.queue.backlog()) };
  }

  private openEntry(run: string): Entry | undefined {
    const entry = this.entries.get(run);
    return entry?.fields.has(ENDING_FIELD) ? undefined : entry;
  }
}
