import { describe, expect, it, vi } from "vitest";
import { AssignmentError, solveAssignment } from "./index.js";
import { FAMILIES, MIXED_FAMILIES, seededRandom } from "./testing/matrices.js";

describe("forms of a matrix", () => {
  const rows = [
    [250, 3, 240],
    [254, 1, 251],
  ];

  it.each([Array, Float64Array, Float32Array, Int32Array, Uint8Array])(
    "reads rows and flat values of %o",
    (List) => {
      const expected = solveAssignment(rows);
      expect(expected.cost).toBe(241);
      expect(solveAssignment(rows.map((cells) => List.from(cells)))).toEqual(expected);
      expect(solveAssignment({ rows: 2, columns: 3, values: List.from(rows.flat()) })).toEqual(expected);
    },
  );

  it("reads a view into a larger buffer", () => {
    const values = Float64Array.of(-9, ...rows.flat(), -9).subarray(1, 7);
    expect(solveAssignment({ rows: 2, columns: 3, values }).cost).toBe(241);
  });

  it.each([
    [90, 90],
    [90, 120],
    [120, 90],
  ])("changes no argument at %i × %i", (height, width) => {
    for (const make of [FAMILIES.products, MIXED_FAMILIES["unavoidable 1e300"]]) {
      const costs = { rows: height, columns: width, values: Float64Array.from(make(height, width).flat()) };
      const start = solveAssignment(FAMILIES.uniform(height, width, seededRandom(1)));
      const before = structuredClone({ costs, start });
      for (const maximize of [false, true]) solveAssignment(costs, { maximize, start });
      expect({ costs, start }).toEqual(before);
    }
  });
});

describe("an unknown option", () => {
  const rows = [
    [1, 9],
    [9, 1],
  ];
  function solveHearing(options) {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    try {
      return { cost: solveAssignment(rows, options).cost, warnings: warn.mock.calls.flat() };
    } finally {
      warn.mockRestore();
    }
  }

  it.each([
    { maximise: true },
    { Maximize: true },
    { maxmize: true },
    { maximzie: true },
    { max: true },
    { maximum: true },
    { minimize: false },
  ])("still minimises, and says so: %o", (options) => {
    const warning = `solveAssignment: "${Object.keys(options)}" is not an option, so the total was minimised. Did you mean maximize: true?`;
    expect(solveHearing(options)).toEqual({ cost: 2, warnings: [warning] });
  });

  it.each([
    [{ checkPoint: () => {} }, "checkpoint"],
    [{ strat: solveAssignment(rows) }, "start"],
    [{ warm_start: solveAssignment(rows) }, "start"],
  ])("gets one warning where the answer is still right (%#)", (options, meant) => {
    expect(solveHearing(options)).toEqual({
      cost: 2,
      warnings: [expect.stringContaining(`Did you mean ${meant}?`)],
    });
    expect(solveHearing(options).warnings).toEqual([]);
  });

  it.each([
    [{ label: "night", verbose: true, tax: true, timeLimit: 3 }, 2],
    [{ maximise: false, minimize: true }, 2],
    [{ max: 5, maximum: 9, stars: 3, checkpoints: [] }, 2],
    [{ maximise: true, maximize: true }, 18],
  ])("passes in silence where it changes nothing: %o", (options, cost) => {
    expect(solveHearing(options)).toEqual({ cost, warnings: [] });
  });
});

describe("invalid input", () => {
  it.each([
    ["costs must be an array of rows or", null],
    ["costs must be an array of rows or", "1 2"],
    ["costs must be an array of rows or", new Float64Array(4)],
    ["costs[0] must be an array or a typed array, but is 1", [1, 2]],
    ["costs[1] must be an array or a typed array, but is null", [[1], null]],
    ["costs[1].length must be 2, like the first row's, but is 1", [[1, 2], [3]]],
    ["costs[0][1] must be a finite number, or Infinity to forbid the pair, but is NaN", [[1, Number.NaN]]],
    [
      "costs[1][0] must be a finite number, or Infinity to forbid the pair, but is -Infinity",
      [[1], [-Infinity]],
    ],
    ["or -Infinity to forbid the pair, but is Infinity", [[Infinity]], { maximize: true }],
    ["but is null", [[1, null]]],
    ["but is undefined", [new Array(2)]],
    ["but is of type string", [[1, "7"]]],
    ["but is of type bigint", [BigInt64Array.of(1n)]],
    ["costs.rows must be a whole number", { rows: 1.5, columns: 2, values: [1, 2, 3] }],
    ["costs.rows must be a whole number", { rows: 1e12, columns: 0, values: [] }],
    ["costs.columns must be a whole number", { rows: 0, columns: -1, values: [] }],
    ["costs.values must be an array or a typed array", { rows: 1, columns: 1 }],
    ["costs.values.length must be rows × columns = 4, but is 3", { rows: 2, columns: 2, values: [1, 2, 3] }],
    ["costs.values[2] (row 1, column 0) must be", { rows: 2, columns: 2, values: [1, 2, Number.NaN, 4] }],
    ["options must be an object", [[1]], true],
    ["options.maximize must be true or false", [[1]], { maximize: "yes" }],
    ["options.checkpoint must be a function", [[1]], { checkpoint: 5 }],
  ])("%s (%#)", (message, costs, options = {}) => {
    const solve = () => solveAssignment(costs, options);
    expect(solve).toThrow(AssignmentError);
    expect(solve).toThrow(
      expect.objectContaining({ code: "INVALID_INPUT", message: expect.stringContaining(message) }),
    );
  });

  it("comes before infeasibility", () => {
    expect(() =>
      solveAssignment([
        [Infinity, Infinity],
        [1, Number.NaN],
      ]),
    ).toThrow("costs[1][1]");
  });
});
