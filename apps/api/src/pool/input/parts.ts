// A body, whether it is JSON, one table or a form, as its parts by name.

import { DuewindowError, type Issue } from "@duewindow/core";
import { isRecord } from "@duewindow/core/internal";
import { isWorkbook } from "@duewindow/tables/text";
import { ApiError } from "../../errors.js";
import { decodeText, parseText } from "../decode.js";
import { HeapBudget } from "../heap.js";
import type { Bytes, RawBody } from "../task.js";

/** Parsed JSON, or the bytes of a CSV file or a workbook. */
type Content = { json: unknown } | { table: Bytes; charset?: string };

export type Part = Content & {
  /** What the client calls it; empty if it is the whole body. */
  readonly name: string;
};

export interface Parts {
  readonly byKey: Readonly<Record<string, Part | undefined>>;
  /** Every byte that the client chose. A form's boundary is not among them, since each retry has another. */
  readonly sent: readonly (Bytes | string)[];
}

/** Gives an issue its place in the request. */
export type Locate = (issue: Issue) => Issue;

/** The readers of further files put the file's name before a place themselves. */
const IN_FURTHER_FILE = /^(changeovers|promised)(: |$)/;

/** A path from the top of the body: `problem.jobs[0]` in JSON, and `problem: row 3` in a table. */
function placeIn(part: Part, path: string): string {
  if (!part.name || !path) return part.name || path;
  if (IN_FURTHER_FILE.test(path) && ("table" in part || path.includes(": "))) return path;
  if ("table" in part) return `${part.name}: ${path}`;
  return path.startsWith("[") ? part.name + path : `${part.name}.${path}`;
}

export const placing =
  (part: Part): Locate =>
  ({ path, message }) => ({ path: placeIn(part, path), message });

/** For core's issues about what was read from a part. `cellOf` finds the row and column of a path. */
export const locating =
  (part: Part, cellOf?: (path: string) => string | undefined): Locate =>
  (issue) =>
    placing(part)({ ...issue, path: cellOf?.(issue.path) ?? issue.path });

/** Turns core's refusal of an input into the API's. `INTERNAL` is a fault of ours, and stays one. */
export async function refusing<Result>(
  place: (error: DuewindowError) => readonly Issue[],
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof DuewindowError) || error.code === "INTERNAL") throw error;
    throw new ApiError(error.code, place(error));
  }
}

/** Runs a reader of one part, and gives its faults their place in the request. */
export function within<Result>(
  part: Part,
  read: () => Result | Promise<Result>,
  locate = placing(part),
): Promise<Result> {
  return refusing(({ issues }) => issues.map(locate), read);
}

function jsonParts(body: RawBody, keys: readonly string[], takesBareProblem: boolean): Parts {
  new HeapBudget().takeJson(body.bytes);
  const json = parseText(decodeText(body));
  const sent = [body.bytes];
  // A problem can never have the key `problem`, which tells the two forms apart.
  if (takesBareProblem && !(isRecord(json) && "problem" in json))
    return { byKey: { problem: { name: "", json } }, sent };
  if (!isRecord(json))
    throw new ApiError("INVALID_INPUT", `the body must be an object with the keys ${keys.join(", ")}`);
  // Many clients write null for a field that was never set.
  const given = Object.entries(json).map(([name, value]) => [
    name,
    value === null ? undefined : { name, json: value },
  ]);
  return { byKey: Object.fromEntries(given), sent };
}

/** Enough of a file to see how it starts, in any encoding. */
const OPENING_BYTES = 256;

/** Clients label a form's files at random, so the content decides. A table's title may start with a bracket too. */
function holdsJson(bytes: Bytes): boolean {
  const opening = String.fromCharCode(...bytes.subarray(0, OPENING_BYTES)).replace(/[\0\x80-\xff]/g, "");
  return !isWorkbook(bytes) && /^\s*(\{\s*["}]|\[\s*[[\]{"])/.test(opening);
}

async function formPart(name: string, bytes: Bytes, heap: HeapBudget): Promise<Part> {
  if (name !== "points" && !holdsJson(bytes)) {
    await heap.takeTable(bytes);
    return { name, table: bytes };
  }
  heap.takeJson(bytes);
  try {
    return { name, json: parseText(decodeText({ bytes })) };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    throw new ApiError(error.code, error.issues.map(placing({ name, table: bytes })));
  }
}

async function formParts({ bytes }: RawBody, contentType: string): Promise<Parts> {
  const heap = new HeapBudget();
  heap.takeForm(bytes);
  const form = await new Response(bytes, { headers: { "content-type": contentType } })
    .formData()
    .catch(() => {
      const cure = "send a form with its boundary, or JSON with Content-Type: application/json";
      throw new ApiError("UNSUPPORTED_MEDIA_TYPE", `the body is not valid multipart/form-data; ${cure}`);
    });
  const parts = new Map<string, Part>();
  const sent: (Bytes | string)[] = [];
  for (const [name, value] of [...form].sort(([a], [b]) => (a < b ? -1 : Number(a > b)))) {
    // A browser sends a file field that was left empty as a file with no name.
    if (typeof value === "string" ? value === "" : value.size === 0 && value.name === "") continue;
    if (parts.has(name))
      throw new ApiError("INVALID_INPUT", [{ path: name.slice(0, 60), message: "is given more than once" }]);
    // A field without a file name has been decoded as UTF-8 already, and what was not UTF-8 is lost.
    if (typeof value === "string" && value.includes("\ufffd")) {
      throw new ApiError("INVALID_INPUT", [
        { path: name.slice(0, 60), message: "is not UTF-8 text; send it as a file, with a file name" },
      ]);
    }
    const content =
      typeof value === "string" ? new TextEncoder().encode(value) : new Uint8Array(await value.arrayBuffer());
    parts.set(name, await formPart(name, content, heap));
    sent.push(`${name} ${content.length} `, content);
  }
  return { byKey: Object.fromEntries(parts), sent };
}

/** `keys` are those of the route's JSON body. @throws ApiError */
export async function splitBody(
  body: RawBody,
  keys: readonly string[],
  takesBareProblem: boolean,
): Promise<Parts> {
  const { bytes, charset, form, isTable } = body;
  if (form) return formParts(body, form);
  if (!isTable) return jsonParts(body, keys, takesBareProblem);
  if (holdsJson(bytes)) {
    throw new ApiError(
      "UNSUPPORTED_MEDIA_TYPE",
      "the body is JSON, so send it with Content-Type: application/json",
    );
  }
  await new HeapBudget().takeTable(bytes);
  return { byKey: { problem: { name: "", table: bytes, charset } }, sent: [bytes, charset ?? ""] };
}
