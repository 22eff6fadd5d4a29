const CODES = { bold: 1, dim: 2, red: 31, yellow: 33, blue: 34, magenta: 35, cyan: 36 } as const;

export type Style = keyof typeof CODES;

type Paint = (style: Style, text: string) => string;

/** What a text is laid out for. */
export interface Screen {
  readonly paint: Paint;
  readonly columns: number;
}

export interface Display extends Screen {
  /** Whether a long list is cut short. */
  readonly shorten: boolean;
}

export const PLAIN_SCREEN: Screen = { paint: (_, text) => text, columns: 80 };

export const isInteractive = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && process.env.TERM !== "dumb";

export function screenOf(stream: NodeJS.WriteStream): Screen {
  if (!isInteractive(stream)) return PLAIN_SCREEN;
  const paint: Paint = (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m`;
  return { paint: process.env.NO_COLOR ? PLAIN_SCREEN.paint : paint, columns: stream.columns || 80 };
}

// Control characters, line separators, and the marks that turn the direction of text.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it must find
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Text in which nothing can act on a terminal. What could is shown as its JSON escape, unless it is `kept`. */
export function printable(text: string, kept = ""): string {
  return text.replace(UNSAFE, (character) =>
    kept.includes(character) ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
