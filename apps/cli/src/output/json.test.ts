import { expect, it } from "vitest";
import { jsonChunks } from "./json.js";

it("writes what JSON.stringify would, in bounded pieces", () => {
  const rows = Array.from({ length: 50_000 }, (_, at) => ({ job: `"},{\n${at}`, end: at / 3 }));
  const value = {
    empty: {},
    none: [],
    absent: undefined,
    nothing: null,
    deep: { lists: [[1], []], flat: [1, "a"] },
    rows,
  };
  const chunks = [...jsonChunks(value)];
  expect(JSON.stringify(JSON.parse(chunks.join("")))).toBe(JSON.stringify(value));
  expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(300_000);
});
