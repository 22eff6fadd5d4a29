import type { MaintenanceProfile } from "@duewindow/core";
import { type Context, cureOf, Rounding, saving, stopPlace, visibleTolerance } from "@duewindow/report/text";
import { cureLine, noteLines } from "./briefing.js";
import { shortenedHint, shownIndices, withGaps } from "./shorten.js";
import type { Display } from "./style.js";
import { type Column, paragraphs, tableLines } from "./table.js";

const BAR_WIDTH = 24;
const COLUMNS: readonly Column[] = [["Stop"], ["Cost", "right"], ["Extra", "right"], [""]];

function headline(
  { best, noStop, positions, sampled }: MaintenanceProfile,
  { text: money }: Rounding,
): string {
  const tolerance = visibleTolerance(best.cost);
  const opening =
    best.status === "optimal" ? `Best${tolerance ? `, to within ${tolerance}` : ""}` : "Best found";
  const cost = `at a cost of ${money(best.cost)}.`;
  if (best.jobsBefore === null) {
    return `${opening}: no stop, ${cost}${positions.length === 0 && !sampled ? " The problem allows none." : ""}`;
  }
  const gain = noStop ? ` That saves ${money(saving(noStop.cost, best.cost))} against no stop.` : "";
  return `${opening}: stop ${stopPlace(best.jobsBefore)}, ${cost}${gain}`;
}

export async function profileLines(
  profile: MaintenanceProfile,
  context: Context,
  display: Display,
): Promise<string[]> {
  const { best, noStop, positions, sampled } = profile;
  const points = noStop ? [noStop, ...positions] : positions;
  const costs = points.map(({ cost }) => cost);
  const rounding = Rounding.of(costs);
  const format = rounding.column(costs);
  const extras = points.map(({ cost }) => saving(cost, best.cost));
  const largest = Math.max(...extras);
  const bestAt = points.findIndex(({ jobsBefore }) => jobsBefore === best.jobsBefore);
  const shown = shownIndices(points.length, display, bestAt);
  const rows = withGaps(shown, (at) => {
    const { jobsBefore, cost, status } = points[at];
    const bar = extras[at] > 0 ? "█".repeat(Math.ceil((extras[at] / largest) * BAR_WIDTH)) : "";
    const remarks = [at === bestAt ? "best" : bar, status === "optimal" ? "" : "(not proved)"];
    return {
      cells: [
        jobsBefore === null ? "none" : stopPlace(jobsBefore),
        format(cost),
        format(extras[at]),
        remarks.join(" "),
      ],
      style: at === bestAt ? "bold" : undefined,
    };
  });
  return paragraphs(
    noteLines(profile.notes, display),
    [display.paint("bold", headline(profile, rounding))],
    await tableLines(COLUMNS, [...rows, ...shortenedHint(shown.length, points.length, "choices")], display),
    sampled ? ["This is a sample of the positions; --points sets its size."] : [],
    points.some(({ status }) => status !== "optimal") ? [cureLine(cureOf(context))] : [],
  );
}
