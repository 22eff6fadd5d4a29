/** Longer names lose their middle, which keeps the size of a page bounded. */
const LONGEST_NAME = 120;

/** A user's name for a job or a mode, on one line. */
export function displayName(name: string, longest: number = LONGEST_NAME): string {
  const half = longest / 2;
  const short =
    name.length <= longest
      ? name
      : `${name.slice(0, half).replace(/\p{Cs}$/u, "")}…${name.slice(-half).replace(/^\p{Cs}/u, "")}`;
  return short.replace(/[\t\n\r\u2028\u2029]+/g, " ");
}
