/** A column of a briefing. A `minor` one may be left out where there is little room. */
type BriefingColumn = readonly [heading: string, holds: "name" | "time" | "figure" | "words", rank?: "minor"];

/** One thing that a planner must act on, in a form that a page and a terminal can both lay out. */
export interface Briefing {
  /** What it is about, as a heading. */
  readonly topic: string;
  /** The finding, in sentences that hold no names. */
  readonly headline: string;
  /** Whether it is bad news. */
  readonly isAlert: boolean;
  readonly columns: readonly BriefingColumn[];
  /** The most pressing first, so that a long list can be cut short. */
  readonly rows: readonly (readonly string[])[];
  /** What a reader needs to understand the rows. */
  readonly remarks: readonly string[];
}
