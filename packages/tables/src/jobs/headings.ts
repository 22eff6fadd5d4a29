import type { Claim } from "../read/columns.js";
import { isUnit, keysOf, timeUnitOf } from "../read/heading.js";
import {
  anyOf,
  JOB_HEADINGS,
  MODE_HEADINGS,
  ORDER_HEADINGS,
  type Phrases,
  pairings,
  vocabulary,
} from "../read/vocabulary.js";
import { FIELD_COLUMNS } from "./field-columns.js";

const DURATION = "duration, processing time, process time, proc time, run time, machine time, p";
const ANY_TIME = anyOf("time, cycle time", DURATION);
const STOP = "maintenance, maint, stop, service, the maintenance, the stop";

/** The ways to say "time before the stop" or "time after the stop". */
function aroundStop(side: "before" | "after"): Phrases {
  const timeOnSide = pairings(ANY_TIME, side);
  return anyOf(side, timeOnSide, pairings(side, anyOf("time", STOP)), pairings(timeOnSide, STOP));
}

/** The columns that every call reads. */
const PLAIN_WORDS = vocabulary<string>({
  job: JOB_HEADINGS,
  mode: MODE_HEADINGS,
  time: [
    "time",
    anyOf(DURATION, aroundStop("before"), "Zeit, Dauer, 时间, 加工时间, 维护前加工时间"),
    "hours, minutes",
  ],
  time_after: [
    "time after",
    anyOf(
      "q, post maintenance time, after maintenance time, 维护后时间, 维护后加工时间",
      aroundStop("after"),
    ),
  ],
  cost: [
    "cost",
    anyOf(
      "c, costs, Kosten, 成本, 费用, 加工成本",
      pairings("mode, processing, extra, additional, resource", "cost"),
    ),
    "price",
  ],
  phase: ["phase"],
  frozen: ["frozen", "frozen position, frozen order"],
  frozen_mode: ["frozen mode"],
});

/** Where a table has headings of both lists for one role, a plain one wins. */
export const FIRST_EXPORT_RANK = 10;

const dated = (phrases: Phrases): Phrases => anyOf(phrases, pairings(phrases, "date, on, by, at"));
const QUANTITY = "qty, quantity";
const ESTIMATED = "est, estimated, planned, expected, standard, std";
const PIECES = "pcs, pieces, parts, units, qty, Stk, Stück";
const LATENESS = "tardiness, late, lateness, delay";
const RATE = "rate, cost, penalty, weight";
const perTime = (phrases: Phrases): Phrases => anyOf(phrases, pairings(phrases, "per"));

/** The headings of an order book, and of the exports of ERP systems. */
const EXPORT_WORDS = vocabulary<string>(
  {
    order_number: ORDER_HEADINGS,
    time: [
      anyOf(
        pairings(
          "run, machine, machining, operation, op, processing, production, work, job, total, routing",
          "time, duration, hours, hrs, minutes, mins",
        ),
        "Bearbeitungszeit, Laufzeit, 工时",
      ),
      pairings(
        ESTIMATED,
        "time, run time, duration, hours, run hours, hrs, run hrs, prod hours, prod hrs, minutes, mins",
      ),
      "hrs, mins, seconds, Stunden, Minuten",
    ],
    unit_time: [
      "unit time",
      "cycle time",
      "cycle, piece time, takt, takt time, Stückzeit, Taktzeit, Zykluszeit",
    ],
    output_rate: [
      "output rate",
      pairings(
        anyOf(PIECES, pairings("rate, run rate, output, std rate", PIECES)),
        pairings("per, pro, /", "h, hr, hour, min, minute, Std, Stunde"),
      ),
    ],
    quantity: [
      anyOf(
        pairings("open, remaining, outstanding, balance", QUANTITY),
        pairings(QUANTITY, "open, remaining, outstanding, left, to make, to produce"),
      ),
      anyOf(QUANTITY, "Menge, 数量"),
      anyOf(
        pairings(
          "order, ordered, planned, target, required, production, prod, wo, job, batch, lot, total",
          QUANTITY,
        ),
        pairings(QUANTITY, "ordered, planned, required"),
        "Auftragsmenge, Stückzahl",
      ),
      "pieces, pcs, units, lot size, batch size",
    ],
    quantity_done: [
      anyOf(
        pairings(QUANTITY, "done, complete, completed, produced, made, built, finished"),
        "built, Gutmenge",
      ),
      pairings("completed, produced, finished, good, confirmed yield", QUANTITY),
    ],
    setup_time: [
      "setup time",
      "setup, setup duration, Rüstzeit",
      pairings(ESTIMATED, "setup, setup time"),
      pairings("changeover", "time, min, mins, minutes, h, hrs, hours"),
    ],
    unit: [
      "unit, time unit, unit of time, duration unit, uom, time uom, unit of measure, Einheit, Zeiteinheit",
    ],
    due: [
      anyOf("due, due date, date due, deadline", "Termin, Fälligkeit, 交期"),
      anyOf(
        dated("promise, promised, confirmed, committed"),
        pairings("promised, confirmed", "delivery, delivery date"),
      ),
      anyOf(
        dated("due"),
        "delivery date, deliver by, ship date, ship by, shipping date, Liefertermin, Lieferdatum, 交货日期",
      ),
      anyOf(
        pairings("need, needed, req, reqd, required, requested, wanted, want", "by, date, by date"),
        "date required, date needed, requirement date, requested delivery, requested delivery date",
      ),
      "finish by, complete by, latest finish, basic finish date, Endtermin, Eckendtermin",
      "due time",
    ],
    due_start: ["due from, due window start, earliest delivery, earliest delivery date"],
    due_end: ["due to, due until, due window end, latest delivery, latest delivery date"],
    release: [
      "release, release date, release time",
      anyOf(
        "earliest start, earliest start date, not before, start not before, ready date, ready time, ready from",
        "available from, available date, Frühester Start",
        pairings(
          "material",
          "date, due, ready, available, available date, availability date, arrives, arrival",
        ),
      ),
    ],
    tardiness_rate: [perTime(pairings(LATENESS, RATE))],
    earliness_rate: [perTime(pairings("earliness, early", RATE))],
    family: [
      "family",
      pairings("setup, changeover", "family, group, class"),
      anyOf(pairings("product, part, item, material", "family"), "Familie, Rüstgruppe"),
    ],
    priority: ["priority", "prio, order priority, job priority, urgency, Priorität, 优先级"],
    status: [
      "status",
      pairings("order, job, wo, operation, production, system", "status, state"),
      "state, Auftragsstatus, 状态",
    ],
    remaining: [
      "remaining",
      anyOf(
        pairings("remaining, rem", "time, run time, duration, work, hours, hrs"),
        pairings("time, hours, hrs, minutes, work", "remaining, left, to go"),
        "Restzeit",
      ),
    ],
    machine: [
      anyOf("machine, Maschine, 机器, 设备", pairings("machine", "id, no, number, code")),
      "machine name, workstation, resource, equipment, production line",
      anyOf(
        "work center, work centre, work ctr, wc, Arbeitsplatz",
        pairings("work center, work centre", "id, no, code, name"),
        "manufacturing work center, resource group",
      ),
    ],
  },
  FIRST_EXPORT_RANK,
);

/** A field's own heading outranks its synonyms. */
const FIELD_WORDS = vocabulary<string>(
  Object.fromEntries(FIELD_COLUMNS.map(({ heading }) => [heading, [heading]])),
);

const PLAIN_ROLES = ["job", "mode", "time", "time_after", "cost", "phase", "frozen", "frozen_mode"];

/** The roles that only a call for an order book reads, those first that a planner would miss most. */
export const ORDER_BOOK_ROLES: readonly string[] = [
  ...new Set([
    "due",
    "quantity",
    "priority",
    ...FIELD_COLUMNS.map(({ heading }) => heading).filter((role) => !PLAIN_ROLES.includes(role)),
    "unit_time",
    "output_rate",
    "quantity_done",
    "setup_time",
    "status",
    "remaining",
    "machine",
  ]),
];

export const ROLES: readonly string[] = [...PLAIN_ROLES, ...ORDER_BOOK_ROLES, "unit"];

/** The paper's letter for each figure of a mode. With a mode's number, it is the role of a column such as `p2`. */
export const LETTER_OF_ROLE: Readonly<Record<string, string>> = { time: "p", time_after: "q", cost: "c" };

export const isWideTime = (role: string): boolean => /^p\d/.test(role);

const PER_PIECE =
  /(?:\/ ?|[\s_(](?:per|pro|je)[\s_])(?:pcs?|pce|piece|unit|part|item|ea|each|stk?|stück)(?!\p{L})\.?/iu;
/** As in "min/100 pcs". */
const PER_BATCH = /(?:\/|\bper) ?\d/i;

function claimOfKey(key: string): Claim | undefined {
  const whole = PLAIN_WORDS.get(key) ?? FIELD_WORDS.get(key) ?? EXPORT_WORDS.get(key);
  if (whole) return whole;
  const [, before, number, after] = /^(\D*?)(?:mode)?(\d{1,3})(\D*)$/.exec(key) ?? [];
  const stem = before + after === "cycletime" ? { role: "time", rank: 1 } : PLAIN_WORDS.get(before + after);
  const letter = stem && LETTER_OF_ROLE[stem.role];
  return letter ? { role: letter + Number(number), rank: stem.rank } : undefined;
}

const claimOfWords = (heading: string): Claim | undefined => keysOf(heading).map(claimOfKey).find(Boolean);

/** What a heading says that its column is. */
export function claimOf(heading: string): Claim | undefined {
  // A percentage is neither a time nor a price.
  if (heading.includes("%")) return undefined;
  if (PER_PIECE.test(heading)) {
    const rest = heading.replace(PER_PIECE, " ").trim();
    const role = claimOfWords(rest)?.role;
    const isBareRate = timeUnitOf(rest) && (isUnit(rest) || /^(?:run)?rate$/.test(keysOf(rest)[2]));
    if (role === "time" || role === "unit_time" || isBareRate)
      return { role: "unit_time", rank: FIRST_EXPORT_RANK };
  }
  const claim = claimOfWords(heading);
  // A cost per hour is a rate, and not the price of a mode.
  if (claim && /^c(?:ost|\d+)$/.test(claim.role) && timeUnitOf(heading)) return undefined;
  return claim?.role.endsWith("time") && PER_BATCH.test(heading) ? undefined : claim;
}
