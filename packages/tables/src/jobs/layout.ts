import { nearestName } from "@duewindow/core";
import { quote, refuse } from "../faults.js";
import { textOf } from "../grid/cell.js";
import { assignColumns, type Claim, warnOfIgnored } from "../read/columns.js";
import { Fit, type TableKind } from "../read/find-table.js";
import { keyOf, keysOf, timeUnitOf } from "../read/heading.js";
import type { ReadOptions } from "../read/options.js";
import type { Table } from "../read/table.js";
import { combine, JOB_HEADINGS, MODE_HEADINGS, vocabulary } from "../read/vocabulary.js";

export const FIGURES = ["time", "timeAfter", "cost"] as const;

type Figure = (typeof FIGURES)[number];

/** The columns of one mode. A table with a row per job has several such sets, each with its number as `id`. */
export type ModeColumns = { readonly id?: string; readonly time: number } & Partial<Record<Figure, number>>;

export interface Layout {
  readonly isWide: boolean;
  readonly job: number;
  readonly mode?: number;
  readonly phase?: number;
  readonly frozen?: number;
  readonly frozenMode?: number;
  readonly modes: readonly ModeColumns[];
}

const TIME = "time duration processingtime processtime proctime runtime machinetime cycletime p";
const STOP = "maintenance maint stop service themaintenance thestop";
const phrases = (word: string): string =>
  `${word} ${combine(TIME, word)} ${combine(word, `time ${STOP}`)} ${combine(combine(TIME, word), STOP)}`;

const WORDS = vocabulary({
  job: JOB_HEADINGS,
  mode: MODE_HEADINGS,
  time: [
    "time",
    `${TIME.slice("time ".length)} ${phrases("before")} zeit dauer 时间 加工时间 维护前加工时间`,
    "hours minutes",
  ],
  time_after: [
    "timeafter",
    `q postmaintenancetime aftermaintenancetime 维护后时间 维护后加工时间 ${phrases("after").replace(" timeafter ", " ")}`,
  ],
  cost: [
    "cost",
    `c costs ${combine("mode processing extra additional resource", "cost")} kosten 成本 费用 加工成本`,
    "price",
  ],
  phase: ["phase"],
  frozen: ["frozen", "frozenposition frozenorder"],
  frozen_mode: ["frozenmode"],
});

const LETTER_OF_ROLE: Readonly<Record<string, string>> = { time: "p", time_after: "q", cost: "c" };
const STATED_RANK = -1;

function claimOfKey(key: string): Claim | undefined {
  const whole = WORDS.get(key);
  if (whole) return whole;
  const [, before, number, after] = /^(\D*?)(?:mode)?(\d{1,3})(\D*)$/.exec(key) ?? [];
  const stem = WORDS.get(before + after);
  const letter = stem && LETTER_OF_ROLE[stem.role];
  return letter ? { role: letter + Number(number), rank: stem.rank } : undefined;
}

function claimOf(heading: string): Claim | undefined {
  const claim = keysOf(heading).map(claimOfKey).find(Boolean);
  // A cost per hour is a rate and not the price of a mode, and a percentage is neither a time nor a price.
  const isRelative = heading.includes("%") || (claim?.role.startsWith("c") && timeUnitOf(heading));
  return isRelative ? undefined : claim;
}

function statedRoles({ columns = {} }: ReadOptions): Map<string, string> {
  const roleOfKey = new Map<string, string>();
  for (const [name, heading] of Object.entries(columns)) {
    const known = "job, mode, time, time_after, cost, phase, frozen, frozen_mode, p1, q1, c1 and so on";
    const role = claimOf(name)?.role ?? refuse("", `--column cannot set ${quote(name)}; it sets ${known}`);
    roleOfKey.set(keyOf(heading), role);
  }
  return roleOfKey;
}

function claimsOf(headings: readonly string[], stated: ReadonlyMap<string, string>): (Claim | undefined)[] {
  return headings.map((heading) => {
    const role = stated.size > 0 ? stated.get(keyOf(heading)) : undefined;
    return role ? { role, rank: STATED_RANK } : claimOf(heading);
  });
}

const isWideTime = (role: string): boolean => /^p\d/.test(role);

export function jobTableKind(options: ReadOptions): TableKind {
  const stated = statedRoles(options);
  return {
    noun: "job table",
    sheetNames: ["jobs"],
    sheetFlag: "--sheet",
    fitOf({ cells }) {
      const headings = Array.from(cells, (cell) => textOf(cell));
      const roles = claimsOf(headings, stated).flatMap((claim) => claim?.role ?? []);
      if (roles.includes("job") && roles.some((role) => role === "time" || isWideTime(role)))
        return Fit.certain;
      return roles.length > 0 ? Fit.partial : Fit.none;
    },
  };
}

/** The column that a heading may have been meant for, among those that the table lacks. */
function resemblance(heading: string, columns: ReadonlyMap<string, number>): string | undefined {
  const key = keysOf(heading)[2];
  const [, stem, number = ""] = /^(.*?)(\d*)$/.exec(key) ?? [];
  const hinted = /after/.test(keyOf(heading)) ? "time_after" : /cost|price/.test(key) ? "cost" : undefined;
  const role = nearestName(stem, ["time_after", "cost", "time", "mode", "job", "phase", "frozen"]) ?? hinted;
  const meant = role && number && LETTER_OF_ROLE[role] ? LETTER_OF_ROLE[role] + Number(number) : role;
  return meant && !columns.has(meant) ? meant : undefined;
}

const renameCure = (role: string, heading: string): string =>
  `did you mean ${role}? Rename it, or give --column ${role}=${quote(heading)}`;

function refuseMissing(table: Table, role: string, columns: ReadonlyMap<string, number>): never {
  const column = table.headings.findIndex(
    (heading) => !claimOf(heading) && resemblance(heading, columns) === role,
  );
  if (column >= 0) {
    const message = `there is no ${role} column; ${renameCure(role, table.headings[column])}`;
    refuse(table.place(table.header.number, column), message);
  }
  return table.refuseHeader(
    `there is no ${role} column: a job table starts with job,mode,time,time_after,cost or job,p1,p2,…,q1,q2,…,c1,c2,… ` +
      `(or give --column ${role}=HEADING)`,
  );
}

function wideModes(table: Table, columns: ReadonlyMap<string, number>): ModeColumns[] {
  for (const [role, column] of columns) {
    const place = table.place(table.header.number, column);
    if (/^[qc]\d/.test(role) && !columns.has(`p${role.slice(1)}`)) {
      refuse(place, `there is no column p${role.slice(1)} with the time of this mode`);
    }
    if (role === "mode" || role in LETTER_OF_ROLE) {
      refuse(
        place,
        "this belongs to a table with a row per mode, but p1, p2, … to one with a row per job; rename or remove one kind",
      );
    }
  }
  return [...columns]
    .filter(([role]) => isWideTime(role))
    .map(([role, time]) => ({ id: role.slice(1), time }))
    .sort((a, b) => Number(a.id) - Number(b.id))
    .map(({ id, time }) => ({ id, time, timeAfter: columns.get(`q${id}`), cost: columns.get(`c${id}`) }));
}

/** Which column holds what. Warns of those that are left over. */
export function readLayout(table: Table): Layout {
  const stated = statedRoles(table.options);
  for (const heading of Object.values(table.options.columns ?? {})) {
    if (table.headings.some((found) => keyOf(found) === keyOf(heading))) continue;
    table.refuseHeader(`--column names ${quote(heading)}, but no column has that heading`);
  }
  const allClaims = claimsOf(table.headings, stated);
  const isWide = allClaims.some((claim) => claim && isWideTime(claim.role));
  // Beside a plain time column, Q1 is more likely a quarter than a mode.
  const claims = allClaims.map((claim) => (isWide || !/\d/.test(claim?.role ?? "") ? claim : undefined));
  const columns = assignColumns(table, claims, (role) => `rename one, or give --column ${role}=HEADING`);
  const job = columns.get("job") ?? refuseMissing(table, "job", columns);
  const modes = isWide
    ? wideModes(table, columns)
    : [
        {
          time: columns.get("time") ?? refuseMissing(table, "time", columns),
          timeAfter: columns.get("time_after"),
          cost: columns.get("cost"),
        },
      ];
  warnOfIgnored(table, claims, (heading) => {
    const role = resemblance(heading, columns);
    return role && renameCure(role, heading);
  });
  const [mode, phase, frozen, frozenMode] = ["mode", "phase", "frozen", "frozen_mode"].map((role) =>
    columns.get(role),
  );
  return { isWide, job, mode, phase, frozen, frozenMode, modes };
}
