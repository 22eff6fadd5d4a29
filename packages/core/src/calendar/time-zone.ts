import * as Now from "temporal-polyfill/fns/Now";
import * as ZonedDateTime from "temporal-polyfill/fns/ZonedDateTime";
import { quote } from "../model/issues.js";
import { lettersOf, nearestName } from "../model/spelling.js";
import { CalendarFault, DAY, MINUTE } from "./date-text.js";

/** Temporal is asked for the clock changes of this long a period at once. One question costs as much as many dates. */
const PERIOD = 366 * DAY;

const NANOSECONDS_PER_MILLISECOND = 1_000_000;

/** An offset from UTC, and the instant from which it holds. */
interface Rule {
  readonly from: number;
  readonly offset: number;
}

function unknownZone(name: string): CalendarFault {
  const known = Intl.supportedValuesOf("timeZone");
  const city = (zone: string): string => lettersOf(zone.slice(zone.lastIndexOf("/") + 1));
  const nearest = known.find((zone) => city(zone) === city(name)) ?? nearestName(name, known);
  const hint = nearest ? `did you mean "${nearest}"?` : "use a name such as Europe/Berlin, or UTC";
  return new CalendarFault(`there is no time zone ${quote(name)}; ${hint}`);
}

/** The zone that this computer's clock shows. */
export const hostZone = (): string => Now.timeZoneId() ?? "UTC";

/** Translates between instants and wall times in one zone. Temporal supplies the clock changes. */
export class TimeZone {
  private readonly rulesOfPeriod = new Map<number, Rule[]>();

  /** @throws CalendarFault where there is no such zone. */
  constructor(readonly name: string) {
    try {
      ZonedDateTime.create(0n, name);
    } catch {
      throw unknownZone(name);
    }
  }

  private findRules(period: number): Rule[] {
    const rules: Rule[] = [];
    let moment: ZonedDateTime.Record | null = ZonedDateTime.create(
      BigInt(period * PERIOD) * BigInt(NANOSECONDS_PER_MILLISECOND),
      this.name,
    );
    while (moment && moment.epochMilliseconds < (period + 1) * PERIOD) {
      // Some offsets of long ago had seconds, which ISO 8601 cannot write.
      const minutes = ZonedDateTime.offsetNanoseconds(moment) / NANOSECONDS_PER_MILLISECOND / MINUTE;
      rules.push({ from: moment.epochMilliseconds, offset: Math.round(minutes) * MINUTE });
      moment = ZonedDateTime.getTimeZoneTransition(moment, "next");
    }
    this.rulesOfPeriod.set(period, rules);
    return rules;
  }

  /** How far the zone's clocks are ahead of UTC at an instant. */
  offsetAt(instant: number): number {
    const period = Math.floor(instant / PERIOD);
    const rules = this.rulesOfPeriod.get(period) ?? this.findRules(period);
    let at = rules.length - 1;
    while (rules[at].from > instant) at--;
    return rules[at].offset;
  }

  /**
   * When the clocks show a wall time. If they show it twice, this is the first time. If they skip it, this is when
   * they would have shown it without the change.
   */
  instantOf(wallTime: number): number {
    const [before, after] = [this.offsetAt(wallTime - DAY), this.offsetAt(wallTime + DAY)];
    if (before === after || this.offsetAt(wallTime - before) === before) return wallTime - before;
    return wallTime - (this.offsetAt(wallTime - after) === after ? after : before);
  }

  wallTimeOf(instant: number): number {
    return instant + this.offsetAt(instant);
  }
}
