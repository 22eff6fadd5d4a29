import type { Faults } from "../faults.js";
import { tidied } from "../grid/cell.js";
import { note, type ReadOptions, spell } from "../options.js";
import type { TimeUnit } from "./units.js";

/** How long a working day and a working week are. Where the days differ in length, a day has no `hours`. */
export interface WorkingWeek {
  readonly hours?: number;
  readonly days: number;
  /** Whether nothing was said of it, so that the machine is taken to work round the clock. */
  readonly isAssumed: boolean;
}

const SECONDS = { millisecond: 0.001, second: 1, minute: 60, hour: 3600 } as const;
/** What a cure suggests where a table does not say. */
const USUAL = { unit: "hour", hoursPerDay: "8" } as const;

const isLong = (unit: TimeUnit): unit is "day" | "week" => unit === "day" || unit === "week";

/** The nearest unit that a calendar can count in. */
export const calendarUnitOf = (unit: TimeUnit): Exclude<TimeUnit, "millisecond" | "week"> =>
  unit === "millisecond" ? "second" : unit === "week" ? "day" : unit;

/** Brings durations and rates to the one unit in which a problem counts its time. */
export class UnitConverter {
  /** Whether any figure was in another unit. */
  hasConverted = false;
  private assumed?: TimeUnit;
  private hasToldOfDays = false;

  /**
   * @param unit Undefined where the jobs' times are bare numbers.
   * @param isInferred Whether the unit comes from the table, and not from the setting.
   */
  constructor(
    readonly unit: TimeUnit | undefined,
    readonly isInferred: boolean,
    private readonly week: WorkingWeek,
    private readonly options: ReadOptions,
    private readonly faults: Faults,
  ) {}

  /** The same conversion, for another file's messages. */
  reportingTo(options: ReadOptions, faults: Faults): UnitConverter {
    return new UnitConverter(this.unit, this.isInferred, this.week, options, faults);
  }

  /** A duration that is given in `from`. */
  duration(value: number, from: TimeUnit | undefined, place: () => string): number {
    if (from === undefined || from === this.unit) return value;
    const [given, wanted] = this.lengths(from, place);
    return given === wanted ? value : tidied((value * given) / wanted);
  }

  /** A rate that is given per `from`. */
  rate(value: number, from: TimeUnit | undefined, place: () => string): number {
    if (from === undefined || from === this.unit) return value;
    const [given, wanted] = this.lengths(from, place);
    return given === wanted ? value : tidied((value * wanted) / given);
  }

  /** Reports that the unit of the jobs' times must be stated. */
  askForUnit(place: string, cause: string): void {
    const advice = `give ${spell(this.options, "unit")} (second, minute, hour or day), or name the unit in the time column's heading`;
    this.faults.add(place, `${cause}; ${advice}`, { option: "unit", value: USUAL.unit });
  }

  /** The lengths of a unit and of the problem's unit, on one scale. */
  private lengths(from: TimeUnit, place: () => string): [number, number] {
    const { unit } = this;
    if (unit === undefined) {
      this.assume(from, place);
      return [1, 1];
    }
    this.hasConverted = true;
    const daysIn = (long: "day" | "week"): number => (long === "day" ? 1 : this.daysInWeek(place));
    if (isLong(from) && isLong(unit)) return [daysIn(from), daysIn(unit)];
    const secondsIn = (each: TimeUnit): number =>
      isLong(each) ? daysIn(each) * this.hoursInDay(place) * SECONDS.hour : SECONDS[each];
    return [secondsIn(from), secondsIn(unit)];
  }

  /** Bare times are taken to share the unit of the first figure that names one. */
  private assume(from: TimeUnit, place: () => string): void {
    if (this.assumed === undefined) {
      const cure = `if they are not, give ${spell(this.options, "unit")}`;
      note(
        this.options,
        place(),
        `the jobs' times name no unit, so they are taken to be in ${from}s, like this; ${cure}`,
      );
      this.assumed = from;
    } else if (from !== this.assumed) {
      this.askForUnit(
        place(),
        `this is in ${from}s and another figure in ${this.assumed}s, but the jobs' times name no unit`,
      );
    }
  }

  private daysInWeek(place: () => string): number {
    this.tellOfDays(place);
    return this.week.days;
  }

  private hoursInDay(place: () => string): number {
    this.tellOfDays(place);
    if (this.week.hours !== undefined) return this.week.hours;
    const message = `the working days differ in length, so a day cannot be converted; give ${spell(this.options, "hoursPerDay")}`;
    this.faults.add(place(), message, { option: "hoursPerDay", value: USUAL.hoursPerDay });
    return Number(USUAL.hoursPerDay);
  }

  private tellOfDays(place: () => string): void {
    if (this.hasToldOfDays || !this.week.isAssumed) return;
    this.hasToldOfDays = true;
    const cure = `for a shorter working day, give ${spell(this.options, "hoursPerDay")}`;
    note(this.options, place(), `converted at 24 hours a day and 7 days a week; ${cure}`);
  }
}
