import { WINDOW_KINDS } from "../model/problem.js";
import { dice } from "./problems.js";

const FAMILIES = ["steel", "brass", "zinc"];

/** A small feasible order book with promises, enquiries, releases, changeovers and often a stop and a calendar. */
export function smallBook(seed, size = 5) {
  const { below, chance, pick } = dice(seed);
  const hasCalendar = chance(0.5);
  const jobs = Array.from({ length: size }, (_, at) => {
    const time = 1 + below(12) / 2;
    const end = hasCalendar && chance(0.5) ? `2027-03-0${4 + below(5)}` : 2 + below(4 * size);
    return {
      id: `J${at + 1}`,
      modes: [
        { time, timeAfter: time - below(2) / 2 },
        ...(chance(0.4) ? [{ time: time / 2, cost: below(40) }] : []),
      ],
      family: pick(FAMILIES),
      ...(chance(0.8) && { due: chance(0.5) ? end : { end }, rates: { tardiness: 1 + below(9) } }),
      ...(chance(0.3) && { release: below(10) }),
    };
  });
  return {
    window: pick(WINDOW_KINDS),
    rates: { earliness: below(3), tardiness: 6, windowStart: 1 + below(2), windowSize: 1 + below(3) },
    changeovers: {
      initial: "steel",
      time: 0.5,
      cost: 3,
      pairs: [{ from: "steel", to: "zinc", time: below(6) }],
    },
    ...(chance(0.5) && { maintenance: { baseDuration: 1, deterioration: 0.25, required: chance(0.6) } }),
    ...(chance(0.2) && { frozen: [{ job: "J1", mode: "1" }] }),
    ...(hasCalendar && {
      calendar: {
        start: "2027-03-04T08:00",
        timeZone: "Europe/Berlin",
        unit: "hour",
        shifts: "Mon-Fri 08:00-16:00",
      },
    }),
    jobs,
  };
}
