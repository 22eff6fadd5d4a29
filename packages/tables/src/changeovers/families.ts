import type { Changeovers, OrderBookInput } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { quoteAll } from "../faults.js";
import { asSeen } from "../grid/cell.js";
import { note, type ReadOptions, spell } from "../options.js";

export type Pair = NonNullable<Changeovers["pairs"]>[number];

export const looseName = (family: string): string => asSeen(family.normalize("NFKC")).toLowerCase();

function familiesOf({ jobs }: Pick<OrderBookInput, "jobs">): string[] {
  return [...new Set(jobs.map((job) => job?.family))].filter((family) => typeof family === "string");
}

/** Pairs whose families are spelt as the jobs spell them. Otherwise "Steel" would never apply to "steel". */
export function respell(pairs: readonly Pair[], problem: Pick<OrderBookInput, "jobs">): Pair[] {
  const families = familiesOf(problem);
  const exact = new Set(families);
  const familyOfName = new Map(families.map((family) => [looseName(family), family]));
  const spelt = (name: string): string =>
    exact.has(name) ? name : (familyOfName.get(looseName(name)) ?? name);
  return pairs.map((pair) => ({ ...pair, from: spelt(pair.from), to: spelt(pair.to) }));
}

/** A change between two of the jobs' families that the pairs leave open, where they give times to others. */
function findOpenChange(families: readonly string[], pairs: readonly Pair[]): [string, string] | undefined {
  const hasTimes = pairs.some(({ time }) => time !== undefined);
  const given = pairs.filter(({ time, cost }) => (hasTimes ? time : cost) !== undefined);
  const keys = new Set(given.map(({ from, to }) => JSON.stringify([from, to])));
  for (const from of families) {
    const to = families.find((other) => other !== from && !keys.has(JSON.stringify([from, other])));
    if (to !== undefined) return [from, to];
  }
  return undefined;
}

/** Says where families will not cost the changeovers that their planner probably expects. */
export function noteFamilies(problem: OrderBookInput, options: ReadOptions): void {
  const families = familiesOf(problem);
  const { changeovers } = problem;
  const say = (message: string): void => note(options, "", message);
  if (!changeovers) {
    const cure = `give ${spell(options, "changeoverTime")} or ${spell(options, "changeovers")}`;
    if (families.length > 1) say(`the jobs have families, but a change of family takes no time; ${cure}`);
    return;
  }
  const familyOfName = new Map(families.map((family) => [looseName(family), family]));
  const twin = families.find((family) => familyOfName.get(looseName(family)) !== family);
  if (twin !== undefined)
    say(
      `${quote(twin)} and ${quote(familyOfName.get(looseName(twin)) ?? "")} look alike, but are read as two families`,
    );
  const named = new Set(changeovers.pairs?.flatMap(({ from, to }) => [from, to]));
  const { initial } = changeovers;
  if (typeof initial === "string" && !named.has(initial) && !families.includes(initial))
    say(
      `no job has the initial family ${quote(initial)}, so the first job needs a changeover; the families are ${quoteAll(families)}`,
    );
  const open = changeovers.pairs && findOpenChange(families, changeovers.pairs);
  if (!open) return;
  const known = new Set([...families, initial]);
  const strangers = [...named].filter((family) => !known.has(family));
  const change = `no changeover is given from ${quote(open[0])} to ${quote(open[1])}`;
  const hint =
    strangers.length > 0 ? `; the changeovers also name ${quoteAll(strangers)}, which no job has` : "";
  if (!changeovers.time && !changeovers.cost)
    say(
      `${change}, so that and any other such change is free; ${spell(options, "changeoverTime")} sets a general time${hint}`,
    );
  else if (hint) say(`${change}, so the general one applies${hint}`);
  else if (named.size === 0) say("the table of changeovers is empty, so the general one applies throughout");
}
