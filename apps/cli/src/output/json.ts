const CHUNK_LENGTH = 1 << 18;

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

function* listChunks(list: readonly unknown[], indent: string): Generator<string> {
  let chunk = "[";
  let separator = `\n${indent}  `;
  const laterSeparator = `,${separator}`;
  for (const item of list) {
    chunk += separator + JSON.stringify(item);
    separator = laterSeparator;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield `${chunk}\n${indent}]`;
}

function* valueChunks(value: unknown, indent: string): Generator<string> {
  if (Array.isArray(value) && value.some(isNested)) return yield* listChunks(value, indent);
  const entries = isNested(value) && !Array.isArray(value) ? Object.entries(value) : [];
  let opening = "{";
  for (const [key, inner] of entries) {
    if (inner === undefined) continue;
    yield `${opening}\n${indent}  ${JSON.stringify(key)}: `;
    yield* valueChunks(inner, `${indent}  `);
    opening = ",";
  }
  yield opening === "," ? `\n${indent}}` : JSON.stringify(value);
}

/** JSON in pieces, so that no single string holds a large result. Each item of a list has one line. */
export function* jsonChunks(value: unknown): Generator<string> {
  yield* valueChunks(value, "");
  yield "\n";
}
