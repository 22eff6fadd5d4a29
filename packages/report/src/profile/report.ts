import type { MaintenanceProfile } from "@duewindow/core";
import { evenSample } from "../charts/sampling.js";
import type { Markup } from "../markup/markup.js";
import { note, notesBlock, type Summary, section, summary } from "../page/blocks.js";
import { page, type ReportOptions } from "../page/page.js";
import { type Row, table } from "../page/table.js";
import { assumptionsSection } from "../sections/assumptions.js";
import { WINDOW_LABELS } from "../text/labels.js";
import { countOf, formatChange, formatNumber, Rounding, saving } from "../text/numbers.js";
import { claimOptimal, cureOf } from "../text/proof.js";
import { capitalised, stopPlace } from "../text/words.js";
import { type Context, hasQuotes, windowKindOf } from "../view/context.js";
import { profileFigure } from "./chart.js";
import { type Choice, choicesOf, describeAlternatives } from "./findings.js";

const MOST_LISTED_CHOICES = 500;

const nameOf = ({ jobsBefore }: Choice): string =>
  jobsBefore === null ? "No stop" : capitalised(stopPlace(jobsBefore));

function verdictOf(profile: MaintenanceProfile, context: Context): Pick<Summary, "verdict" | "proved"> {
  if (profile.best.status !== "optimal") {
    return {
      proved: false,
      verdict: `Not proved optimal: the search ended early, so another choice may cost less. ${cureOf(context).sentence}`,
    };
  }
  const doubts = choicesOf(profile).filter(({ status }) => status !== "optimal").length;
  const proof = `${claimOptimal(profile.best.cost)}${profile.sampled ? ", even at a position left out here" : ""}.`;
  const doubt = ` For ${countOf(doubts, "other choice")} the search ended early, so the cost shown may be too high.`;
  return { proved: true, verdict: doubts > 0 ? proof + doubt : proof };
}

function choicesSection(profile: MaintenanceProfile, rounding: Rounding): Markup {
  const { best } = profile;
  const choices = choicesOf(profile);
  const sample = new Set(evenSample(choices, MOST_LISTED_CHOICES));
  const isBest = (choice: Choice): boolean => choice.jobsBefore === best.jobsBefore;
  const format = rounding.column(choices.map(({ cost }) => cost));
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
 * @param profile What `maintenanceProfile` returned.
 * @param options The settings and the problem.
 * @example
 * profileReport(maintenanceProfile(problem), { settings: settingsOf(problem), problem });
 */
export function profileReport(profile: MaintenanceProfile, options: ReportOptions): string {
  const { settings, title } = options;
  const rounding = Rounding.of(choicesOf(profile).map(({ cost }) => cost));
  const { best, positions, sampled } = profile;
  const bestName = best.status === "optimal" ? "Best choice" : "Best found";
  const decision =
    best.jobsBefore === null
      ? "Do not stop for maintenance."
      : `Stop for maintenance ${stopPlace(best.jobsBefore)}.`;
  const facts = [
    countOf(positions.length, sampled ? "sampled position" : "position"),
    ...(hasQuotes(options) ? [WINDOW_LABELS[windowKindOf(settings)]] : []),
  ];
  return page(
    { name: "When to stop for maintenance", title, facts },
    notesBlock(profile.notes),
    summary({
      findings: [
        decision,
        ...(positions.length > 0 || sampled
          ? describeAlternatives(profile, rounding.text)
          : ["This problem allows no stop."]),
      ],
      ...verdictOf(profile, options),
      figures: [
        ["Total cost", rounding.text(best.cost)],
        [bestName, nameOf(best)],
      ],
    }),
    positions.length > 0 &&
      section("Cost against stop position", profileFigure(profile, bestName, rounding.text)),
    choicesSection(profile, rounding),
    assumptionsSection(options),
  );
}
