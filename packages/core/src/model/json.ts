import { fail } from "./errors.js";
import { quote } from "./issues.js";
import { LIMITS } from "./limits.js";

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\[]{}', (mark) =>
  mark.charCodeAt(0),
);

/** The characters that a message shows from a fault onwards: enough to find it on a long line. */
const EXCERPT_LENGTH = 12;

function placeOf(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text) && lineEnd.lastIndex <= offset) [line, lineStart] = [line + 1, lineEnd.lastIndex];
  return `line ${line}, column ${offset - lineStart + 1}`;
}

/** The offset at which the nesting first passes the limit, or -1. */
function findDeepNesting(text: string): number {
  // Digits, commas and spaces all have lower codes than the brackets, so one comparison skips most of the text.
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length; at++) {
        const inner = text.charCodeAt(at);
        if (inner === QUOTE) break;
        if (inner === BACKSLASH) at++;
      }
    } else if (code < OPEN_LIST) continue;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++depth > LIMITS.jsonDepth) return at;
  }
  return -1;
}

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const TEXT_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Walks text that `JSON.parse` refused, because engines' messages often give no place. */
class SyntaxProbe {
  private at = 0;

  constructor(private readonly text: string) {}

  failAtFault(): never {
    this.value();
    this.match(SPACE);
    return this.expected("the end of the input");
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private take(mark: string): boolean {
    this.match(SPACE);
    if (this.text[this.at] !== mark) return false;
    this.at++;
    return true;
  }

  private expected(what: string): never {
    const { text, at } = this;
    const next = text.slice(at, at + EXCERPT_LENGTH).split(/[\r\n]/)[0];
    const found = at >= text.length ? "the input ends" : `found ${next ? quote(next) : "a line break"}`;
    return fail("INVALID_INPUT", placeOf(text, at), `not valid JSON: expected ${what}, but ${found}`);
  }

  private restOfText(): void {
    while (this.match(TEXT_PIECE));
    if (this.text[this.at] !== '"') this.expected("a closing quote or a valid escape");
    this.at++;
  }

  private members(close: string, member: () => void): void {
    if (this.take(close)) return;
    do member();
    while (this.take(","));
    if (!this.take(close)) this.expected(`a comma or ${close}`);
  }

  private property(): void {
    if (!this.take('"')) this.expected("a key in double quotes");
    this.restOfText();
    if (!this.take(":")) this.expected("a colon");
    this.value();
  }

  private value(): void {
    if (this.take('"')) this.restOfText();
    else if (this.take("[")) this.members("]", () => this.value());
    else if (this.take("{")) this.members("}", () => this.property());
    else if (!this.match(SCALAR)) this.expected("a value");
  }
}

/**
 * `JSON.parse` for untrusted text: it allows a byte-order mark, limits nesting, and names the line and
 * column of a fault.
 *
 * @param text The whole of a file, already decoded.
 * @throws DuewindowError `INVALID_INPUT`, or `TOO_LARGE` past `LIMITS.jsonDepth`.
 */
export function parseJson(text: string): unknown {
  const body = text.startsWith("\ufeff") ? text.slice(1) : text;
  const tooDeep = findDeepNesting(body);
  if (tooDeep >= 0) {
    fail("TOO_LARGE", placeOf(body, tooDeep), `the JSON is nested more than ${LIMITS.jsonDepth} levels deep`);
  }
  try {
    return JSON.parse(body);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return new SyntaxProbe(body).failAtFault();
  }
}
