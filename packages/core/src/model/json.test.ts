import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "../index.js";
import { failureOf } from "../testing/assertions.js";

test("reads what JSON.parse reads, after a byte-order mark too", () => {
  const property = fc.property(fc.json({ maxDepth: 5 }), (text) => {
    expect(parseJson(`\ufeff${text}`)).toEqual(JSON.parse(text));
  });
  fc.assert(property, { seed: 1 });
});

test("gives a line and a column for any text that JSON.parse refuses", () => {
  const property = fc.property(
    fc.json({ maxDepth: 3 }),
    fc.nat(),
    fc.constantFrom("", ",", '"', "}", "\\", "\n"),
    (text, place, mark) => {
      const at = place % text.length;
      const broken = text.slice(0, at) + mark + text.slice(at + 1);
      const failure = failureOf(() => parseJson(broken));
      if (failure) expect(failure.issues[0].path).toMatch(/^line \d+, column \d+$/);
      else expect(parseJson(broken)).toEqual(JSON.parse(broken));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ["", "line 1, column 1: not valid JSON: expected a value, but the input ends"],
  ['{\r\n "a": 1,\r\n}', 'line 3, column 1: not valid JSON: expected a key in double quotes, but found "}"'],
  ["[1 2]", 'line 1, column 4: not valid JSON: expected a comma or ], but found "2]"'],
])("explains %j", (text, message) => expect(failureOf(() => parseJson(text)).message).toBe(message));

test("refuses deep nesting, but not brackets inside text", () => {
  expect(failureOf(() => parseJson("[".repeat(1e6))).code).toBe("TOO_LARGE");
  const text = `\\"${"[".repeat(100)}`;
  expect(parseJson(JSON.stringify([text]))).toEqual([text]);
});
