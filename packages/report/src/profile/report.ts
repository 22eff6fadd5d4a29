import type { MaintenanceProfile } from "@duewindow/core";
import { evenSample } from "../charts/sampling.js";
import type { Markup } from "../markup/markup.js";
import { note, type Summary, section, summary } from "../page/blocks.js";
import { page, type ReportOptions } from "../page/page.js";
import { type Row, table } from "../page/table.js";
import { assumptionsSection } from "../sections/assumptions.js";
import { WINDOW_LABELS } from "../text/labels.js";
import { columnFormat, countOf, formatChange, formatNumber, saving } from "../text/numbers.js";
import { capitalised, stopPlace } from "../text/sentences.js";
import { windowKindOf } from "../view/context.js";
import { profileFigure } from "./chart.js";
import { type Choice, choicesOf, describeAlternatives } from "./findings.js";

const MOST_LISTED_CHOICES = 500;

const nameOf = ({ jobsBefore }: Choice): string =>
  jobsBefore === null ? "No stop" : capitalised(stopPlace(jobsBefore));

function verdictOf(profile: MaintenanceProfile): Pick<Summary, "verdict" | "proved"> {
  if (profile.best.status !== "optimal") {
    return {
      proved: false,
      verdict: "Not proved optimal: the search ended early, so another choice may cost less.",
    };
  }
  const doubts = choicesOf(profile).filter(({ status }) => status !== "optimal").length;
  const proof = `Proved optimal: no plan costs less${profile.sampled ? ", even at a position left out here" : ""}.`;
  const doubt = ` For ${countOf(doubts, "other choice")} the search ended early, so the cost shown may be too high.`;
  return { proved: true, verdict: doubts > 0 ? proof + doubt : proof };
}

function choicesSection(profile: MaintenanceProfile): Markup {
  const { best } = profile;
  const choices = choicesOf(profile);
  const sample = new Set(evenSample(choices, MOST_LISTED_CHOICES));
  const isBest = (choice: Choice): boolean => choice.jobsBefore === best.jobsBefore;
  const format = columnFormat(choices.map(({ cost }) => cost));
  const rows = choices
    .filter((choice) => sample.has(choice) || isBest(choice))
    .map(
      (choice): Row => ({
        style: isBest(choice) ? "chosen" : undefined,
        cells: [
          nameOf(choice),
          format(choice.cost),
          isBest(choice) ? "best" : formatChange(saving(choice.cost, best.cost), format),
          choice.status === "optimal" ? "Yes" : "No",
        ],
      }),
    );
  return section(
    "The choices",
    table([["Stop"], ["Total cost", "number"], ["Against the best", "number"], ["Proved", "number"]], rows),
    rows.length < choices.length &&
      note(
        `Listed are ${formatNumber(rows.length)} of ${countOf(choices.length, "choice")}. An export as JSON has them all.`,
      ),
  );
}

/**
 * A maintenance profile as one self-contained HTML page: where to stop, and what the other choices cost.
 *
 * @example
 * profileReport(maintenanceProfile(problem), { settings: settingsOf(problem) });
 */
export function profileReport(profile: MaintenanceProfile, { settings, title }: ReportOptions): string {
  const { best, positions, sampled } = profile;
  const bestName = best.status === "optimal" ? "Best choice" : "Best found";
  const decision =
    best.jobsBefore === null
      ? "Do not stop for maintenance."
      : `Stop for maintenance ${stopPlace(best.jobsBefore)}.`;
  return page(
    "When to stop for maintenance",
    title,
    [
      countOf(positions.length, sampled ? "sampled position" : "position"),
      WINDOW_LABELS[windowKindOf(settings)],
    ],
    summary({
      findings: [
        decision,
        ...(positions.length > 0 || sampled
          ? describeAlternatives(profile)
          : ["This problem allows no stop."]),
      ],
      ...verdictOf(profile),
      figures: [
        ["Total cost", formatNumber(best.cost)],
        [bestName, nameOf(best)],
      ],
    }),
    positions.length > 0 && section("Cost against stop position", profileFigure(profile, bestName)),
    choicesSection(profile),
    assumptionsSection(settings),
  );
}
