import { type OrderBookInput, SETTINGS, type SettingName, type Settings } from "@duewindow/core";
import { quote } from "@duewindow/core/internal";
import { counted, type Faults, quoteAll } from "../faults.js";
import { tidied } from "../grid/cell.js";
import { note, type ReadOptions, spell } from "../options.js";
import { isRate, SETTING_NAMES } from "../settings/names.js";

/**
 * What putting a quote off costs, as a share of being as late on a promise. It is so small that promises come
 * first, and above zero so that each quote is as early as they allow.
 */
const QUOTE_SHARE = 0.001;

/** Values for a command that works. The rates give a window of some width, and make being late the worst. */
const EXAMPLES = {
  earliness: "4",
  tardiness: "10",
  windowStart: "1",
  windowSize: "2",
  baseDuration: "1",
} as const;

type NeededSetting = keyof typeof EXAMPLES;

interface Situation {
  readonly problem: Pick<OrderBookInput, "jobs" | "changeovers">;
  readonly settings: Settings;
  readonly varied: readonly SettingName[];
  /** The headings that a call with `windowStart` would leave unread. */
  readonly unaskedHeadings: readonly string[];
  readonly likelyDueHeading?: string;
  readonly hasPriorities: boolean;
  readonly unit?: string;
}

/** Whether anything has a price in money, which a made-up rate for lateness would be set against. */
function hasCosts({ problem, settings }: Situation): boolean {
  return (
    Boolean(settings.maintenanceCost || settings.changeoverCost) ||
    problem.changeovers?.pairs?.some(({ cost }) => cost) === true ||
    problem.jobs.some(({ modes }) => modes.some(({ cost }) => cost))
  );
}

/** The rates that a table with due dates may leave out, each of which is told in a note. */
function defaultRates(
  situation: Situation,
  isGiven: (name: SettingName) => boolean,
  options: ReadOptions,
): Settings {
  const { problem, settings, hasPriorities } = situation;
  const promised = problem.jobs.filter(({ due }) => due !== undefined);
  const quoted = problem.jobs.filter(({ due }) => due === undefined);
  if (promised.length === 0) return {};
  const defaults: Settings = {};
  const ownRates = promised.map(({ rates }) => rates?.tardiness);
  const quotesAreOurs = quoted.length > 0 && !isGiven("windowStart");
  if (!isGiven("tardiness")) {
    const hasRates = SETTING_NAMES.filter(isRate).some(isGiven) || problem.jobs.some(({ rates }) => rates);
    if (!ownRates.includes(undefined) && (quoted.length === 0 || quotesAreOurs)) {
      // No promise uses it, so it only sets the scale for the quotes.
      const positive = ownRates.filter((rate = 0) => rate > 0) as number[];
      defaults.tardiness = positive.length > 0 ? positive.reduce((a, b) => Math.min(a, b)) : 1;
    } else if (hasRates || hasCosts(situation)) return quotesAreOurs ? quoteRates(1, isGiven) : {};
    else {
      defaults.tardiness = 1;
      const aim = hasPriorities ? "total lateness, weighted by priority" : "total lateness";
      note(
        options,
        "",
        `no rates are given, so the plan minimises ${aim}, at a cost of 1 for each ${situation.unit ?? "unit of time"} that a job is late; to price lateness, give ${spell(options, "tardiness")}`,
      );
    }
  }
  if (!quotesAreOurs) return defaults;
  const added = quoteRates(settings.tardiness || defaults.tardiness || 1, isGiven);
  const subject = `${counted(quoted.length, "job")} with no due date (${quoteAll(
    quoted.map(({ id }) => id),
    5,
  )})`;
  const used = Object.entries(added).map(([name, value]) => spell(options, name, String(value)));
  note(
    options,
    "",
    `${subject} ${quoted.length === 1 ? "is" : "are"} quoted as early as the promises allow, as with ${used.join(" ")}`,
  );
  return { ...defaults, ...added };
}

/** Each job gets a date of its own, with no width: the moment at which it ends. */
function quoteRates(tardiness: number, isGiven: (name: SettingName) => boolean): Settings {
  const windowStart = tidied(tardiness * QUOTE_SHARE);
  const rates: Settings = { window: "individual", earliness: 0, windowStart, windowSize: tardiness };
  return Object.fromEntries(Object.entries(rates).filter(([name]) => !isGiven(name as SettingName)));
}

/** The settings with the rates that the table lets one assume. Any other that is missing is a fault. */
export function completeRates(situation: Situation, options: ReadOptions, faults: Faults): Settings {
  const isGivenIn = (settings: Settings) => (name: SettingName) =>
    settings[name] !== undefined || situation.varied.includes(name);
  const settings = {
    ...situation.settings,
    ...defaultRates(situation, isGivenIn(situation.settings), options),
  };
  const isQuoting = situation.problem.jobs.some(({ due }) => due === undefined);
  const hasWidth = !settings.window?.endsWith("-date") && !situation.varied.includes("window");
  const needed: NeededSetting[] = isQuoting ? ["earliness", "tardiness", "windowStart"] : ["tardiness"];
  if (isQuoting && hasWidth) needed.push("windowSize");
  const missing = needed.filter((name) => !isGivenIn(settings)(name));
  const { likelyDueHeading } = situation;
  // Someone who has dates and no rates more likely has promises to keep than every job to quote.
  if (isQuoting && missing.length === needed.length && likelyDueHeading !== undefined) {
    const cure = { option: "columns", value: `due=${likelyDueHeading}` };
    const advice = `if it is ${quote(likelyDueHeading)}, give ${spell(options, cure.option, cure.value)}`;
    const rates = missing.map((name) => spell(options, name)).join(", ");
    faults.add("", `there is no due column; ${advice}; to quote every job instead, give ${rates}`, cure);
    return settings;
  }
  const hasStop = SETTING_NAMES.some(
    (name) => SETTINGS[name].path.startsWith("maintenance.") && settings[name],
  );
  if (hasStop && !isGivenIn(settings)("baseDuration")) missing.push("baseDuration");
  for (const name of missing) {
    const advice = `give ${spell(options, name)}, the ${SETTINGS[name].description}, or set it on a Settings sheet`;
    faults.add("", `${name} is required; ${advice}`, { option: name, value: EXAMPLES[name] });
  }
  if (missing.includes("windowStart") && situation.unaskedHeadings.length > 0) {
    const message = `with those rates, give ${spell(options, "orderBook", "true")} too, so that ${quoteAll(situation.unaskedHeadings)} is still read`;
    faults.add("", message, { option: "orderBook", value: "true" });
  }
  return settings;
}
