import { quote } from "../model/issues.js";
import { CalendarFault } from "./date-text.js";
import { type Closure, type Shift, WEEKDAYS, type Weekday } from "./schema.js";

// Shifts and closures as one line of text, which is what a flag or a spreadsheet's cell can hold.

const DAY_NAMES = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const SHIFTS_EXAMPLE = 'write shifts as "Mon-Thu 08:00-16:00, Fri 08:00-12:00"';

/** Two letters tell the days apart. */
function dayCalled(word: string): number {
  return word.length < 2 ? -1 : DAY_NAMES.findIndex((name) => name.startsWith(word.toLowerCase()));
}

/** `Wed`, `Mon-Fri`, `Sun-Thu` or `daily`. */
function readDays(word: string): Weekday[] {
  if (word.toLowerCase() === "daily") return [...WEEKDAYS];
  const ends = word.split("-").map(dayCalled);
  if (ends.length > 2 || ends.includes(-1)) {
    throw new CalendarFault(`${quote(word)} is neither days nor hours; ${SHIFTS_EXAMPLE}`);
  }
  const [first, last = first] = ends;
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, at) => WEEKDAYS[(first + at) % 7]);
}

/** Each pair of times is a shift on the days named before it, or on every day where none has been named. */
export function readShifts(text: string): Shift[] {
  const words = text
    .replace(/\s+/g, " ")
    .replace(/ ?[-–—] ?/g, "-")
    .split(/[ ,;]/)
    .filter(Boolean);
  const shifts: Shift[] = [];
  let named = new Set<Weekday>();
  for (const word of words) {
    const hours = /^(\d+:\d+)-(\d+:\d+)$/.exec(word);
    if (hours) {
      const days = named.size > 0 ? named : (shifts.at(-1)?.days ?? WEEKDAYS);
      shifts.push({ days: [...days], from: hours[1], to: hours[2] });
      named = new Set();
    } else for (const day of readDays(word)) named.add(day);
  }
  if (named.size > 0) throw new CalendarFault(`${quote(words.at(-1) ?? "")} has no hours; ${SHIFTS_EXAMPLE}`);
  return shifts;
}

function writeDays(days: readonly Weekday[]): string {
  const has = (at: number): boolean => days.includes(WEEKDAYS[at]);
  const runs = WEEKDAYS.map((day, at) => {
    if (!has(at)) return "";
    const name = day[0].toUpperCase() + day.slice(1);
    if (!has(at - 1)) return ` ${name}`;
    return has(at + 1) ? "" : `-${name}`;
  });
  return runs.join("").trim();
}

export function writeShifts(shifts: readonly Shift[]): string {
  return shifts.map(({ days, from, to }) => `${writeDays(days)} ${from}-${to}`).join(", ");
}

export function readClosures(text: string): Closure[] {
  const entries = text.split(/[,;\n]/).map((entry) => entry.trim());
  return entries.filter(Boolean).map((entry) => {
    const dots = entry.indexOf("..");
    return dots < 0 ? entry : { from: entry.slice(0, dots).trim(), to: entry.slice(dots + 2).trim() };
  });
}

export function writeClosures(closures: readonly Closure[]): string {
  return closures
    .map((entry) => (typeof entry === "string" ? entry : `${entry.from}..${entry.to}`))
    .join(", ");
}
