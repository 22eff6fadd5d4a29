// Statistical detectors need more text than the few accented names of a job table, so these rules look
// at the shape of the bytes instead.

const SAMPLE_BYTES = 4096;
const SAMPLE_RUNS = 2000;

/** The encoding that a byte-order mark declares. */
export function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? "utf-32" : "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return "utf-32";
  return first === 0x84 && second === 0x31 && third === 0x95 && fourth === 0x33 ? "gb18030" : undefined;
}

/** UTF-16 with no mark shows in its digits and separators, whose upper byte is zero. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const size = Math.min(bytes.length, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = 0; at < size; at++) if (bytes[at] === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < size / 10) return undefined;
  if (odd > 4 * even) return "utf-16le";
  return even > 4 * odd ? "utf-16be" : undefined;
}

/** A sample of the stretches of bytes beyond ASCII, each byte as one character. */
function foreignRuns(bytesAsText: string): string[] {
  const runs: string[] = [];
  for (const [run] of bytesAsText.matchAll(/(?:[\x81-\xfe]\d[\x81-\xfe]\d|[\x80-\xff]){1,200}/g)) {
    if (runs.push(run) === SAMPLE_RUNS) break;
  }
  return runs;
}

/** GB18030's punctuation, its common characters, and its four-byte form. */
const COMMON_CHINESE = /^(?:[\xa1-\xa3\xa8\xb0-\xd7][\xa1-\xfe]|[\x81-\x84\x90-\x9a]\d[\x81-\xfe]\d)/;
const CHINESE_CHARACTER = /[\x81-\xfe]\d[\x81-\xfe]\d|[\x80-\xff].?/gs;

/** The legacy encodings that fit some bytes, the likeliest first. */
export function legacyEncodings(bytesAsText: string): string[] {
  const runs = foreignRuns(bytesAsText);
  const characters = runs.flatMap((run) => run.match(CHINESE_CHARACTER) ?? []);
  const common = characters.filter((character) => COMMON_CHINESE.test(character));
  // Western accents stand alone or in pairs; other scripts fill whole words with such bytes.
  const words = runs.filter((run) => run.length > 3);
  const isWestern = words.length <= runs.length / 10;
  const isChinese = common.length >= characters.length / 2;
  return [...(isChinese ? ["gb18030"] : []), ...(isWestern ? ["windows-1252"] : [])];
}

/** Whether bytes that are not UTF-8 as a whole are so for the most part, as when two files were joined. */
export function isMostlyUtf8(bytesAsText: string): boolean {
  const runs = foreignRuns(bytesAsText);
  const sound = runs.filter((run) => /^(?:[\xc2-\xc5][\x80-\xbf]|[\xe2-\xef][\x80-\xbf]{2})+$/.test(run));
  return sound.length >= runs.length / 2;
}
