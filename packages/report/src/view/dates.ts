import type { Context } from "./context.js";
import type { Span } from "./times.js";

export interface Dates {
  readonly timeZone: string;
  readonly unitLength: number;
  wallOf(text: string): number;
  repeatedOffset(text: string): string;
  startsAt(span: Span): string;
  endsAt(span: Span): string;
  isInstant(span: Span): boolean;
  instantsOf(span: Span): [number, number];
  wallAt(instant: number): number;
  instantOf(wall: number): number;
  closedBetween(from: number, to: number): [number, number][];
  releaseOf(release: number | string): Span;
}
export const datesOf = (_: Context): Dates | undefined => undefined;
