import type { Punctuality } from "../text/punctuality.js";

export const FONT = "Inter, system-ui, 'Segoe UI', Roboto, Arial, sans-serif";
export const FONT_SIZE = 12;

export const COLOURS = {
  ink: "#1b2430",
  muted: "#566170",
  rule: "#e2e6eb",
  axis: "#98a2af",
  paper: "#ffffff",
  accent: "#0b4f8a",
  stop: "#b6bcc6",
  window: "#e0f1e4",
  windowEdge: "#2f7448",
  quote: "#ece2f7",
  quoteEdge: "#7440a8",
  changeover: "#efc04a",
  closed: "#e4e7ec",
  /** The colour of late jobs, darkened for text. */
  alert: "#b04800",
} as const;

/** Two blues and a vermilion, far apart in lightness too, so they survive colour blindness and a grey print. */
export const PUNCTUALITY_COLOURS: Readonly<Record<Punctuality, string>> = {
  early: "#7cc4ee",
  onTime: COLOURS.accent,
  late: "#d55e00",
};

/** Okabe and Ito's colour-blind palette, with its pale yellow darkened to show on white, and a grey. */
export const SERIES_COLOURS = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#222222",
  "#8c8420",
  "#98a2af",
] as const;

/** The widths at which charts are drawn: across the page, across half of it, and on a phone. */
export const WIDTHS = { full: 920, half: 444, phone: 358 } as const;
