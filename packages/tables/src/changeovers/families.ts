import type { OrderBookInput } from "@duewindow/core";
import { quote, quoteAll } from "../faults.js";
import { asSeen } from "../grid/cell.js";
import { note, type ReadOptions, spell } from "../options.js";
import type { Pair } from "./read.js";

const looseName = (family: string): string => asSeen(family).toLowerCase();

function familiesOf({ jobs }: Pick<OrderBookInput, "jobs">): string[] {
  return [...new Set(jobs.map((job) => job?.family))].filter((family) => typeof family === "string");
}

/** Pairs whose families are spelt as the jobs spell them. Otherwise "Steel" would never apply to "steel". */
export function respell(pairs: readonly Pair[], problem: Pick<OrderBookInput, "jobs">): Pair[] {
  const families = familiesOf(problem);
  const exact = new Set([...families]);
  const named = new Set(pairs.flatMap(({ from, to }) => [from, to]));
  const familyOfName = new Map(
    families.filter((family) => !named.has(family)).map((family) => [looseName(family), family]),
  );
  const spelt = (name: string): string =>
    exact.has(name) ? name : (familyOfName.get(looseName(name)) ?? name);
  return pairs.map((pair) => ({ ...pair, from: spelt(pair.from), to: spelt(pair.to) }));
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
  const unnamed = families.filter((family) => !named.has(family));
  if (named.size > 0 && unnamed.length > 0 && !changeovers.time && !changeovers.cost)
    say(
      `the changeovers do not name ${quoteAll(unnamed)}, so such a change takes no time; ${spell(options, "changeoverTime")} sets a general one`,
    );
}
