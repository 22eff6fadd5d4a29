import { expect, test } from "vitest";
import { encodeJson } from "./encode.js";

const numbers = (length: number) => Array.from({ length }, (_, index) => index / 7);

test.each<[string, unknown]>([
  ["empty things", { list: [], lists: [[], []], object: {}, text: "", nothing: null }],
  ["left-out members", { first: undefined, kept: 1, last: undefined }],
  ["awkward text", { 'a "key"\n': ["€ 😀 \ud800", { id: "]," }] }],
  ["lists around the size of a batch", { prices: [4095, 4096, 4097, 8192, 20_000].map(numbers) }],
  ["many rows", { schedule: numbers(10_000).map((end) => ({ job: "😀", end })) }],
])("%s come out as from JSON.stringify", (_, value) => {
  expect(new TextDecoder().decode(encodeJson(value))).toBe(JSON.stringify(value));
});
