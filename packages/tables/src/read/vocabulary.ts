import { keysOf } from "./heading.js";

/** For each role of a column, the keys of its headings. Where a table has several, the earlier group wins. */
export type Synonyms<Role extends string> = Readonly<Record<Role, readonly string[]>>;

export interface Meaning<Role extends string> {
  readonly role: Role;
  readonly rank: number;
}

export type Vocabulary<Role extends string> = ReadonlyMap<string, Meaning<Role>>;

export function vocabulary<Role extends string>(synonyms: Synonyms<Role>): Vocabulary<Role> {
  const meanings = new Map<string, Meaning<Role>>();
  for (const role of Object.keys(synonyms) as Role[]) {
    for (const [rank, group] of synonyms[role].entries()) {
      for (const key of group.split(" ")) meanings.set(key, { role, rank });
    }
  }
  return meanings;
}

export function meaningOf<Role extends string>(
  heading: string,
  words: Vocabulary<Role>,
): Meaning<Role> | undefined {
  return keysOf(heading)
    .map((key) => words.get(key))
    .find(Boolean);
}

/** Every joining of a stem and an ending, as one group of keys. */
export function combine(stems: string, endings: string): string {
  return stems
    .split(" ")
    .flatMap((stem) => endings.split(" ").map((ending) => stem + ending))
    .join(" ");
}

const NUMBERED = "id no nr num number code ref";

export const JOB_HEADINGS = [
  "job",
  `jobs ${combine("job", NUMBERED)}`,
  "jobname 工件 作业 任务 auftrag",
  `workorder task ${combine("workorder order task", `${NUMBERED} name`)} 订单`,
  "id",
  `name order part item product activity batch lot j ${combine("part item product batch", `${NUMBERED} name`)}`,
];

export const MODE_HEADINGS = [
  "mode",
  `modes ${combine("mode", NUMBERED)}`,
  "modename processingmode executionmode modus 模式 加工模式",
  "option variant alternative speed r",
];

const YES = new Set(["yes", "y", "true", "x", "1", "on", "ja", "wahr", "oui", "vrai", "是", "✓"]);
const NO = new Set(["no", "n", "false", "0", "off", "nein", "falsch", "non", "faux", "否"]);

export function truthOf(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return YES.has(word) || (NO.has(word) ? false : undefined);
}
