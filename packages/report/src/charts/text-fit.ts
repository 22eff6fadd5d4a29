import { FONT_SIZE } from "./theme.js";

// No font can be measured here, so widths are generous guesses, in ems.
function emsOf(character: string): number {
  if (/[\p{Mn}\u200d]/u.test(character)) return 0;
  if (/[ijl.,:;'|! ]/.test(character)) return 0.32;
  if (/[ftrI()[\]/-]/.test(character)) return 0.42;
  if (/[mwMW@%]/.test(character)) return 1;
  if (/[a-z0-9_]/.test(character)) return 0.64;
  if (/\p{Extended_Pictographic}/u.test(character)) return 1.3;
  return character < "\u0530" ? 0.78 : 1.03;
}

/** About how many pixels a chart's label takes. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * FONT_SIZE;
}

export const widestOf = (texts: readonly string[]): number => Math.max(0, ...texts.map(textWidth));

function leading(characters: readonly string[], width: number): string[] {
  let used = 0;
  return characters.filter((character) => {
    used += textWidth(character);
    return used <= width;
  });
}

/** Shortens a text to a width. The middle goes, since names often differ only at their ends. */
export function fitText(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const characters = [...text];
  const room = width - textWidth("…");
  const tail = leading(characters.toReversed(), room * 0.4)
    .reverse()
    .join("");
  return `${leading(characters, room - textWidth(tail)).join("")}…${tail}`;
}
