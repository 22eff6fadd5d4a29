/**
 * Warns of misspelt options. An unknown key is always ignored, so that callers may pass a larger object of their own.
 * Where both its name and its value show that it was meant as an option, the console says so.
 */

// Node and browsers both have it, and this package takes the types of neither.
declare const console: { warn(message: string): void };

/** A way to mean an option without naming it. */
interface NearMiss {
  readonly option: string;
  /** In lower case, without separators. A key within one edit of any of them is near. */
  readonly spellings: readonly string[];
  /** Whether a value is one that the option could take, and that would change something. */
  fits(value: unknown): boolean;
  readonly advice: string;
}

const USE_MAXIMIZE = "the total was minimised. Did you mean maximize: true?";

const NEAR_MISSES: readonly NearMiss[] = [
  {
    option: "maximize",
    spellings: ["maximize", "maximise", "max", "maximum", "maximization", "maximisation"],
    fits: (value) => value === true,
    advice: USE_MAXIMIZE,
  },
  {
    option: "maximize",
    spellings: ["minimize", "minimise"],
    fits: (value) => value === false,
    advice: USE_MAXIMIZE,
  },
  {
    option: "start",
    spellings: ["start", "warmstart"],
    fits: (value) => typeof value === "object" && value !== null && "columnOfRow" in value,
    advice: "it was ignored. Did you mean start?",
  },
  {
    option: "checkpoint",
    spellings: ["checkpoint"],
    fits: (value) => typeof value === "function",
    advice: "it was ignored. Did you mean checkpoint?",
  },
];

/** Among words of up to this many letters, one edit makes another word: "tax" is no misspelling of "max". */
const SHORT_WORD = 3;

/** A loop of a million solves should not print a million warnings. */
const warned = new Set<string>();

/** Whether one letter added, dropped or changed, or one swap of neighbours, makes the words equal. */
function isWithinOneEdit(word: string, other: string): boolean {
  let same = 0;
  while (same < word.length && word[same] === other[same]) same++;
  const restsMatch = (skipped: number, otherSkipped: number): boolean =>
    word.slice(same + skipped) === other.slice(same + otherSkipped);
  const isSwap = word[same] === other[same + 1] && word[same + 1] === other[same] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}

function isNear(key: string, spellings: readonly string[]): boolean {
  const letters = key.toLowerCase().replace(/[ _-]/g, "");
  return spellings.some((spelling) =>
    spelling.length <= SHORT_WORD ? letters === spelling : isWithinOneEdit(letters, spelling),
  );
}

/** Warns once for each key that looks like an option which was not given. */
export function warnOfNearMisses(options: object): void {
  for (const key of Object.keys(options)) {
    if (warned.has(key) || NEAR_MISSES.some(({ option }) => option === key)) continue;
    const meant = NEAR_MISSES.find(
      ({ option, spellings, fits }) =>
        isNear(key, spellings) &&
        Reflect.get(options, option) === undefined &&
        fits(Reflect.get(options, key)),
    );
    if (!meant) continue;
    warned.add(key);
    console.warn(`solveAssignment: ${JSON.stringify(key)} is not an option, so ${meant.advice}`);
  }
}
