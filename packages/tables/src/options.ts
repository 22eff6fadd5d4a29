import { DuewindowError, type Issue } from "@duewindow/core";

/** A file's bytes (CSV, TSV or xlsx), or the text of a CSV or TSV file. */
export type TableSource = Uint8Array | string;

/** How a reader speaks to its caller. */
export interface MessageOptions {
  /** Hears of whatever was inferred or left out. */
  onWarning?: (warning: Issue) => void;
  /** Hears, in place of `onWarning`, of what may change the answer: a row left out, or a guess. */
  onNote?: (note: Issue) => void;
  /**
   * How a message writes the option or setting that cures a fault, such as `decimal` with the value `point`.
   * By default it is written as in a call: `decimal: "point"`.
   */
  spellOption?: (name: string, value?: string) => string;
}

/** The options of the readers. Each settles something that a file can leave open. */
export interface ReadOptions extends MessageOptions {
  /** The sheet of a workbook to read. */
  sheet?: string;
  /** The encoding of a file that has no byte-order mark, by any name that `TextDecoder` knows. */
  encoding?: string;
  /** The decimal mark, for numbers such as `1,250` that could be read two ways. */
  decimal?: "point" | "comma";
  /** Whether rows that look like totals are left out, or are jobs. */
  totals?: "skip" | "keep";
  /** For a column's usual name, such as `time_after`, its heading in this job table. */
  columns?: Readonly<Record<string, string>>;
  /** Reads an order book's columns, such as `due` and `status`. So does each of the options below. */
  orderBook?: boolean;
  /** The order of day, month and year, for dates such as `03/04/2027` that could be read two ways. */
  dateOrder?: "dmy" | "mdy" | "ymd";
  /** The factor on the tardiness rate for each value of the priority column, as in `1=10,2=3,3=1`. */
  priority?: string;
  /** For a heading, the value that a row must have there to be planned. */
  where?: Readonly<Record<string, string>>;
  /** The headings of columns to leave unread. */
  ignore?: readonly string[];
  /** Whether rows that share a name are alternatives, separate jobs, or parts to add up. */
  repeats?: "modes" | "jobs" | "steps";
  /** Whether a plan runs in the order of its rows or of its position column, where the two differ. */
  planOrder?: "rows" | "position";
}

/** The name of an option that a person can give for a job table. */
export type ReadOptionName = Exclude<keyof ReadOptions, keyof MessageOptions | "planOrder">;

/** What such an option is. */
export interface ReadOptionInfo {
  /** A `list` holds several texts, and `pairs` several of the form `NAME=VALUE`. */
  readonly type: "text" | "choice" | "boolean" | "pairs" | "list";
  /** A word for its value, for a line of help. */
  readonly placeholder?: string;
  readonly choices?: readonly string[];
  readonly description: string;
  /** Whether giving it asks for an order book's columns. */
  readonly isForOrderBook?: boolean;
}

/** The options for a job table, from which a program derives its flags or parameters. */
export const READ_OPTIONS: Readonly<Record<ReadOptionName, ReadOptionInfo>> = {
  sheet: { type: "text", placeholder: "name", description: "the workbook's sheet with the jobs" },
  encoding: {
    type: "text",
    placeholder: "name",
    description: "the encoding of text files, such as windows-1252",
  },
  decimal: {
    type: "choice",
    placeholder: "mark",
    choices: ["point", "comma"],
    description: "how to read a number such as 1,250",
  },
  totals: {
    type: "choice",
    placeholder: "action",
    choices: ["skip", "keep"],
    description: "what to do with rows that look like totals",
  },
  columns: {
    type: "pairs",
    placeholder: "name=heading",
    description: "say which column is which, as in time=Hours; repeatable",
  },
  orderBook: {
    type: "boolean",
    description: "read due dates, status, machine and the other columns of an order book",
    isForOrderBook: true,
  },
  dateOrder: {
    type: "choice",
    placeholder: "order",
    choices: ["dmy", "mdy", "ymd"],
    description: "how to read a date such as 03/04/2027",
    isForOrderBook: true,
  },
  priority: {
    type: "text",
    placeholder: "factors",
    description: "multiply the tardiness rate by priority, as in 1=10,2=3,3=1",
    isForOrderBook: true,
  },
  where: {
    type: "pairs",
    placeholder: "heading=value",
    description: "plan only the rows with this value, as in Machine=Lathe; repeatable",
    isForOrderBook: true,
  },
  ignore: {
    type: "list",
    placeholder: "heading",
    description: "leave a column unread; repeatable",
    isForOrderBook: true,
  },
  repeats: {
    type: "choice",
    placeholder: "meaning",
    choices: ["modes", "jobs", "steps"],
    description: "rows that share a name are alternatives, separate jobs, or parts to add up",
    isForOrderBook: true,
  },
};

export const READ_OPTION_NAMES = Object.keys(READ_OPTIONS) as ReadOptionName[];

/** The two sides of `NAME=VALUE`. */
export function splitPair(text: string): [name: string, value: string] | undefined {
  const at = text.indexOf("=");
  const name = text.slice(0, at).trim();
  return at > 0 && name !== "" ? [name, text.slice(at + 1)] : undefined;
}

function parseOption(name: ReadOptionName, texts: readonly string[]): { value: unknown } | string {
  const { type, choices = [] } = READ_OPTIONS[name];
  if (type === "list") return { value: texts };
  if (type === "pairs") {
    const pairs = texts.map(splitPair).filter((pair) => pair !== undefined);
    if (pairs.length < texts.length) return "must be a name, an equals sign and a value";
    const value = Object.fromEntries(pairs);
    return Object.keys(value).length < pairs.length ? "gives one name twice" : { value };
  }
  if (texts.length > 1) return "is given twice";
  const [text] = texts;
  if (type === "boolean")
    return ["", "true", "false"].includes(text) ? { value: text !== "false" } : "must be true or false";
  return type === "text" || choices.includes(text) ? { value: text } : `must be one of ${choices.join(", ")}`;
}

/**
 * The options for a job table from their texts, as a query string has them.
 *
 * @param textsOf Gives every text of one option, or nothing where it is not given.
 * @throws DuewindowError `INVALID_INPUT`, with the name of each malformed option as a path.
 * @example
 * parseReadOptions((name) => url.searchParams.getAll(name));
 */
export function parseReadOptions(
  textsOf: (name: ReadOptionName) => readonly string[] | undefined,
): ReadOptions {
  const options: Record<string, unknown> = {};
  const issues: Issue[] = [];
  for (const name of READ_OPTION_NAMES) {
    const texts = textsOf(name) ?? [];
    if (texts.length === 0) continue;
    const parsed = parseOption(name, texts);
    if (typeof parsed === "string") issues.push({ path: name, message: parsed });
    else options[name] = parsed.value;
  }
  if (issues.length > 0) throw new DuewindowError("INVALID_INPUT", issues, "options");
  return options;
}

/** An option or setting as the caller's users would write it. */
export function spell({ spellOption }: MessageOptions, name: string, value?: string): string {
  if (spellOption) return spellOption(name, value);
  if (value === undefined) return `the option ${name}`;
  const type = READ_OPTIONS[name as ReadOptionName]?.type;
  const pair = type === "pairs" ? splitPair(value) : undefined;
  return `${name}: ${JSON.stringify(pair ? Object.fromEntries([pair]) : type === "list" ? [value] : value)}`;
}

/** Tells the caller of a row that was left out, or of a guess that may change the answer. */
export function note({ onNote, onWarning }: MessageOptions, path: string, message: string): void {
  (onNote ?? onWarning)?.({ path, message });
}

/** Options that gather the notes as sentences, and the list that they fill. */
export function collectNotes<Options extends MessageOptions>(
  given: Options,
): { notes: string[]; options: Options } {
  const notes: string[] = [];
  const onNote = (told: Issue): void => {
    const text = told.path ? `${told.path}: ${told.message}` : told.message;
    // A file's name keeps its case.
    const isWord = told.path === "" || /^(?:row|column|sheet|the) /.test(told.path);
    notes.push(`${isWord ? text[0].toUpperCase() + text.slice(1) : text}.`);
    given.onNote?.(told);
  };
  return { notes, options: { ...given, onNote } };
}
