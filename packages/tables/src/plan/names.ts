import { asSeen, tidy } from "../grid/cell.js";
import type { JobInput } from "../jobs/work.js";

const STOP_ROW = /^[([<*\s-]*(?:maintenance(?: stop| break)?|stop|service|wartung|维护)[)\]>*\s-]*$/i;

/** Whether a name that is no job's stands for the stop. */
export const namesStop = (name: string): boolean => STOP_ROW.test(name);

/** What is left of a name after a spreadsheet has had its way: `007` is `7`, and `true` is `TRUE`. */
function looseKey(name: string): string {
  const text = asSeen(tidy(name.replace(/^'+/, ""))).toLowerCase();
  return /^[+-]?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?$/.test(text) ? String(Number(text.replace(",", "."))) : text;
}

/** The name of the stop's row in a schedule: one that cannot be taken for any of its jobs. */
export function stopLabel(jobs: readonly { readonly job: string }[]): string {
  const taken = new Set(jobs.filter(({ job }) => /maintenance/i.test(job)).map(({ job }) => looseKey(job)));
  let label = "(maintenance)";
  while (taken.has(label)) label = `(${label})`;
  return label;
}

/** Finds a problem's jobs and modes by names that a spreadsheet may have changed. */
export class NameFinder {
  private readonly jobOfId: ReadonlyMap<string, JobInput>;
  /** Null where several jobs share the key. */
  private jobOfKey?: Map<string, JobInput | null>;

  constructor(private readonly jobs: readonly JobInput[]) {
    this.jobOfId = new Map(jobs.map((job) => [job.id, job]));
  }

  job(name: string): JobInput | undefined {
    const exact = this.jobOfId.get(name);
    if (exact || name === "") return exact;
    if (!this.jobOfKey) {
      this.jobOfKey = new Map();
      for (const job of this.jobs) {
        const key = looseKey(job.id);
        this.jobOfKey.set(key, this.jobOfKey.has(key) ? null : job);
      }
    }
    return this.jobOfKey.get(looseKey(name)) ?? undefined;
  }

  mode({ modes }: JobInput, name: string): string {
    const ids = modes.map(({ id }, at) => id ?? String(at + 1));
    if (ids.includes(name)) return name;
    const alike = ids.filter((id) => looseKey(id) === looseKey(name));
    return alike.length === 1 ? alike[0] : name;
  }
}
