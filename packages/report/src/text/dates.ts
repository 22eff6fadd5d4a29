// A wall time is what the clock on the workshop's wall shows, held as the milliseconds since 1970 at which a
// UTC clock shows the same. Only UTC getters read it, so the host's zone and locale play no part.
import { DAY, MINUTE, SECOND } from "@duewindow/core/internal";
import { formatNumber } from "./numbers.js";

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const twoDigits = (value: number): string => String(value).padStart(2, "0");

export const weekdayOf = (wall: number): string => WEEKDAYS[new Date(wall).getUTCDay()];
export const dayOfMonth = (wall: number): number => new Date(wall).getUTCDate();
export const monthOf = (wall: number): string => MONTHS[new Date(wall).getUTCMonth()];
export const yearOf = (wall: number): number => new Date(wall).getUTCFullYear();
export const midnightOf = (wall: number): number => Math.floor(wall / DAY) * DAY;

/** A day such as "Thu 4 Mar" or "Thu 4 Mar 2027". The month's name leaves no doubt about the order. */
export function formatDay(wall: number, withYear: boolean): string {
  return `${weekdayOf(wall)} ${dayOfMonth(wall)} ${monthOf(wall)}${withYear ? ` ${yearOf(wall)}` : ""}`;
}

/** A time of day, from the milliseconds since midnight. A whole day gives "24:00". */
export function formatClock(sinceMidnight: number): string {
  const minutes = Math.round(sinceMidnight / MINUTE);
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

/**
 * A length to the minute, such as "26 h 30 min", or in seconds where that would be nothing. It has no days,
 * since working days differ in length.
 */
export function formatLength(milliseconds: number): string {
  if (milliseconds === 0) return "0 min";
  const seconds = Math.round(milliseconds / SECOND);
  if (seconds < 60) return seconds > 0 ? `${seconds} s` : "under 1 s";
  const minutes = Math.round(milliseconds / MINUTE);
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours > 0 && `${formatNumber(hours)} h`, rest > 0 && `${rest} min`].filter(Boolean).join(" ");
}
