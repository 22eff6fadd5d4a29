/** Longer names lose their middle, which keeps the size of a page bounded. */
const LONGEST_NAME = 160;

/** A user's name for a job or a mode, on one line. */
export function displayName(name: string): string {
  const half = LONGEST_NAME / 2;
  const short =
    name.length <= LONGEST_NAME
      ? name
      : `${name.slice(0, half).replace(/\p{Cs}$/u, "")}…${name.slice(-half).replace(/^\p{Cs}/u, "")}`;
  return short.replace(/[\t\n\r\u2028\u2029]+/g, " ");
}
