/** A name without its case and separators, so that `window-start` and `windowStart` compare equal. */
export function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[\s._-]/g, "");
}

/** A name allows one slip for each this many letters. More would take one short name for another. */
const LETTERS_PER_EDIT = 3;

/** Edits between two words, where a swap of neighbours counts as one (the optimal string alignment distance). */
function editDistance(from: string, to: string): number {
  const rows: number[][] = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const replace = rows[i - 1][j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        replace,
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        swapped ? rows[i - 2][j - 2] + 1 : replace,
      );
    }
    rows.push(row);
  }
  return rows[from.length][to.length];
}

/**
 * The known name that a word is probably a misspelling of, if any is close.
 *
 * @param word Compared without its case and separators.
 * @param known The names to choose from. Of equally close ones the first wins.
 * @example
 * nearestName("tardyness", ["earliness", "tardiness"]); // "tardiness"
 */
export function nearestName(word: string, known: readonly string[]): string | undefined {
  const letters = lettersOf(word);
  let nearest: string | undefined;
  let fewest = Number.POSITIVE_INFINITY;
  for (const name of known) {
    const target = lettersOf(name);
    const allowed = Math.max(1, Math.floor(target.length / LETTERS_PER_EDIT));
    if (Math.abs(letters.length - target.length) > allowed) continue;
    const edits = editDistance(letters, target);
    if (edits <= allowed && edits < fewest) [nearest, fewest] = [name, edits];
  }
  return nearest;
}

/** The end of a message about an unknown name: the nearest known one, or else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  const nearest = nearestName(word, known);
  return nearest === undefined ? `use one of ${known.join(", ")}` : `did you mean "${nearest}"?`;
}
