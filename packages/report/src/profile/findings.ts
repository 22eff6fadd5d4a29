import type { MaintenanceProfile } from "@duewindow/core";
import { formatShare, type Money, saving } from "../text/numbers.js";
import { stopPlace } from "../text/words.js";

/** A stop position, or no stop, with its cost. */
export type Choice = MaintenanceProfile["best"];

/** Every choice that was priced, with no stop first. */
export function choicesOf({ noStop, positions }: MaintenanceProfile): Choice[] {
  return noStop ? [noStop, ...positions] : positions;
}

/** A profile centred on a solution's choice. Under a time limit, the two searches may end differently. */
export function withChoice(profile: MaintenanceProfile, best: Choice): MaintenanceProfile {
  const { jobsBefore } = best;
  const same = choicesOf(profile).find((choice) => choice.jobsBefore === jobsBefore);
  if (same && saving(best.cost, same.cost) > 0) return { ...profile, best };
  if (jobsBefore === null) return { ...profile, best, noStop: best };
  const positions = [...profile.positions.filter((choice) => choice !== same), { ...best, jobsBefore }];
  return { ...profile, best, positions: positions.sort((a, b) => a.jobsBefore - b.jobsBefore) };
}

function against(choice: Choice, best: Choice, money: Money): string {
  const extra = saving(choice.cost, best.cost);
  const doubt = choice.status === "optimal" ? "" : " in the best such plan found";
  if (extra === 0) return `costs the same${doubt}`;
  const share = best.cost > 0 ? ` (${formatShare(Math.abs(extra), best.cost)})` : "";
  return `costs ${money(Math.abs(extra))}${share} ${extra > 0 ? "more" : "less"}${doubt}`;
}

/** How the other choices compare with the best: no stop, the runner-up and the worst. */
export function describeAlternatives(
  { best, noStop, positions, sampled }: MaintenanceProfile,
  money: Money,
): string[] {
  const others = positions
    .filter(({ jobsBefore, cost }) => jobsBefore !== best.jobsBefore || saving(best.cost, cost) > 0)
    .sort((a, b) => a.cost - b.cost);
  const [next, worst] = [others[0], others[others.length - 1]];
  const stops = best.jobsBefore !== null;
  const sentences: string[] = [];
  if (!noStop) sentences.push("The constraints demand a stop.");
  else if (stops) sentences.push(`Not stopping ${against(noStop, best, money)}.`);
  if (!next) return stops && !sampled ? [...sentences, "No other position is allowed."] : sentences;

  const noun = `${stops ? "other position" : "stop"}${sampled ? " tried" : ""}`;
  sentences.push(
    `The ${others.length > 1 ? "cheapest" : "only"} ${noun}, ${stopPlace(next.jobsBefore)}, ${against(next, best, money)}.`,
  );
  if (saving(worst.cost, next.cost) > 0) {
    sentences.push(`The most costly, ${stopPlace(worst.jobsBefore)}, ${against(worst, best, money)}.`);
  }
  return sentences;
}
