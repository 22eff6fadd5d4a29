// The public sets, against the costs that are listed for them.
import { readArguments, refuse } from "./arguments.js";
import { commonDue, weightedTardiness, withSetups } from "./public-data.js";
import { type BookSet, benchSets } from "./summary.js";

/** Past 100 jobs proofs are not expected, and a gap of up to this share is no miss. */
const LARGE_BOOK_GAP = 0.02;

/** A section over public sets that come in `sizes`. Without a folder it says so and runs nothing. */
function publicSection(
  title: string,
  sizes: number[],
  setsOf: (folder: string, size: number) => BookSet[],
): (args: string[]) => void {
  return (args) => {
    const given = readArguments(args);
    const { folder, sizes: chosen = sizes } = given;
    if (chosen.some((size) => !sizes.includes(size))) refuse(`These books have ${sizes.join(", ")} jobs.`);
    if (folder === undefined) console.log(`\n${title}: left out, since no folder of public sets was given.`);
    else
      benchSets(
        title,
        chosen.flatMap((size) => setsOf(folder, size)),
        given,
      );
  };
}

export const benchWeightedTardiness = publicSection("Weighted tardiness", [40, 50, 100], (folder, size) => [
  { name: `wt${size}`, books: weightedTardiness(folder, size), allowedGap: 0 },
]);

export const benchCommonDue = publicSection(
  "Common due dates and windows",
  [10, 20, 50, 100],
  (folder, size) =>
    (["dates", "windows"] as const).map((kind) => ({
      name: `sch${size} ${kind}`,
      books: commonDue(folder, size, kind),
      allowedGap: 0,
    })),
);

export const benchLargeCommonDue = publicSection("Common due dates", [200, 500, 1_000], (folder, size) => [
  { name: `sch${size} dates`, books: commonDue(folder, size, "dates"), allowedGap: LARGE_BOOK_GAP },
]);

/** Only the listed costs count here, so no gap is a miss. */
export const benchSetups = publicSection("Sequence-dependent setups", [60], (folder) => [
  { name: "wtsds", books: withSetups(folder), allowedGap: 1 },
]);
