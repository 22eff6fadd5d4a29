import { keyOf, keysOf } from "./heading.js";

/** Headings that mean the same: a list, or text with commas between them. Case, spaces and punctuation do not matter. */
export type Phrases = string | readonly string[];

/** For each role of a column, groups of its headings. Where a table has several, the earlier group wins. */
export type Synonyms<Role extends string> = Readonly<Partial<Record<Role, readonly Phrases[]>>>;

export interface Meaning<Role extends string> {
  readonly role: Role;
  readonly rank: number;
}

export type Vocabulary<Role extends string> = ReadonlyMap<string, Meaning<Role>>;

const listOf = (phrases: Phrases): readonly string[] =>
  typeof phrases === "string" ? phrases.split(", ") : phrases;

export const keySetOf = (phrases: Phrases): ReadonlySet<string> => new Set(listOf(phrases).map(keyOf));

/** A heading that is listed twice keeps its first meaning. */
export function vocabulary<Role extends string>(synonyms: Synonyms<Role>, firstRank = 0): Vocabulary<Role> {
  const meanings = new Map<string, Meaning<Role>>();
  for (const role of Object.keys(synonyms) as Role[]) {
    for (const [group, phrases] of (synonyms[role] ?? []).entries()) {
      for (const key of keySetOf(phrases))
        if (!meanings.has(key)) meanings.set(key, { role, rank: firstRank + group });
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

/** Each of some phrases followed by each of some others. */
export function pairings(firsts: Phrases, seconds: Phrases): Phrases {
  return listOf(firsts).flatMap((first) => listOf(seconds).map((second) => `${first} ${second}`));
}

/** Several lists of phrases as one group. */
export const anyOf = (...lists: Phrases[]): Phrases => lists.flatMap(listOf);

const NUMBER = "id, no, nr, num, number, code, ref";
const NUMBER_OR_NAME = anyOf(NUMBER, "name");

/** Headings of what a job makes. They name the job only where nothing names its order. */
const PRODUCT_HEADINGS = anyOf(
  "name, part, item, product, activity, batch, lot, j",
  pairings("part, item, product, batch", NUMBER_OR_NAME),
);

export const JOB_HEADINGS = [
  "job",
  anyOf("jobs", pairings("job", NUMBER)),
  "job name, 工件, 作业, 任务, Auftrag",
  anyOf("work order, task, 订单", pairings("work order, order, task", NUMBER_OR_NAME)),
  "id",
  "order",
  PRODUCT_HEADINGS,
];

const numbered = (phrases: Phrases): Phrases => anyOf(phrases, pairings(phrases, NUMBER));

/** What ERP systems call an order: first the shop's own, then the customer's, then the material that it is for. */
export const ORDER_HEADINGS = [
  numbered(
    "wo, mo, production order, prod order, manufacturing order, works order, shop order, process order, planned order, job order, job card, Fertigungsauftrag, Auftrags, 工单, 工单号",
  ),
  numbered("so, sales order, customer order, Kundenauftrag, 订单号"),
  anyOf(numbered("po, purchase order"), "reference, document number, document no"),
  numbered("sku, material, article, Artikel"),
];

export const MODE_HEADINGS = [
  "mode",
  anyOf("modes", pairings("mode", NUMBER)),
  "mode name, processing mode, execution mode, Modus, 模式, 加工模式",
  "option, variant, alternative, speed, r",
];

const YES = new Set(["yes", "y", "true", "x", "1", "on", "ja", "wahr", "oui", "vrai", "是", "✓"]);
const NO = new Set(["no", "n", "false", "0", "off", "nein", "falsch", "non", "faux", "否"]);

export function truthOf(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return YES.has(word) || (NO.has(word) ? false : undefined);
}
