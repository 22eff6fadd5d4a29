import fc from "fast-check";
import { describe, expect, it } from "vitest";
import cases from "./fixtures/assignment.json" with { type: "json" };
import { solveAssignment } from "./index.js";
import { negate, product, tabulate } from "./testing/matrices.js";
import { bruteForce, exactTotal } from "./testing/oracles.js";
import { faultOf, faultOfRefusal } from "./testing/proof.js";

const withCode = (code) => expect.objectContaining({ name: "AssignmentError", code });

describe("recorded cases", () => {
  it.each(cases)("$name", ({ matrix, maximize, expect: expected }) => {
    const solve = () =>
      solveAssignment(
        matrix.map((cells) => cells.map(Number)),
        { maximize },
      );
    const codes = { infeasible: "INFEASIBLE", invalid: "INVALID_INPUT" };
    if (expected.error) expect(solve).toThrow(withCode(codes[expected.error]));
    else expect(solve().cost).toBeCloseTo(expected.cost, 10);
  });
});

describe("against the brute force", { timeout: 120_000 }, () => {
  const digit = fc.integer({ min: -9, max: 9 });
  const scaled = (...scales) => fc.tuple(digit, fc.constantFrom(...scales)).map(([a, b]) => a * b);
  const entries = {
    ties: fc.integer({ min: 0, max: 2 }),
    "both signs": fc.integer({ min: -4000, max: 4000 }).map((value) => value / 8),
    "half forbidden": fc.oneof(digit, fc.constant(Infinity)),
    "2^-40 beside 2^40": scaled(2 ** -40, 1, 2 ** 40),
    "1e300 as a penalty": fc.oneof(digit, fc.constantFrom(1e300, 1e300, Infinity)),
    "many magnitudes": scaled(2 ** -900, 2 ** -300, 1, 2 ** 60, 2 ** 500, 2 ** 1010),
  };
  const matrixOf = (entry, height, width) =>
    fc.array(fc.array(entry, { minLength: width, maxLength: width }), {
      minLength: height,
      maxLength: height,
    });
  const side = fc.integer({ min: 1, max: 6 });

  it.each(Object.entries(entries))("%s: cold, and from an unrelated start", (_, entry) => {
    const problems = fc
      .tuple(side, side)
      .chain(([n, m]) =>
        fc.tuple(matrixOf(entry, n, m), matrixOf(scaled(1, 1e-9, 1e17), n, m), fc.boolean()),
      );
    const agrees = ([rows, unrelated, maximize]) => {
      const costs = maximize ? negate(rows) : rows;
      const optimum = bruteForce(rows);
      for (const start of [undefined, solveAssignment(unrelated)]) {
        const solve = () => solveAssignment(costs, { maximize, start });
        if (optimum === null) {
          expect(faultOfRefusal(rows, solve)).toBeUndefined();
          continue;
        }
        const result = solve();
        expect(exactTotal(rows, result.columnOfRow)).toBe(optimum);
        expect(faultOf(costs, result, maximize)).toBeUndefined();
      }
    };
    fc.assert(fc.property(problems, agrees), { seed: 2017, numRuns: 1000 });
  });
});

describe("the result", () => {
  it("marks what is unmatched with -1", () => {
    const { cost, columnOfRow, rowOfColumn } = solveAssignment([[5], [3], [4]]);
    expect([cost, [...columnOfRow], [...rowOfColumn]]).toEqual([3, [-1, 0, -1], [1]]);
  });

  it.each([
    [0, 0],
    [0, 3],
    [3, 0],
  ])("is empty for %i × %i", (rows, columns) => {
    expect(solveAssignment({ rows, columns, values: [] })).toEqual({
      cost: 0,
      columnOfRow: new Int32Array(rows).fill(-1),
      rowOfColumn: new Int32Array(columns).fill(-1),
      rowPrices: new Float64Array(rows),
      columnPrices: new Float64Array(columns),
    });
  });

  it("is the diagonal when everything ties", () => {
    expect([...solveAssignment(tabulate(99, 99, () => 7)).columnOfRow]).toEqual([...Array(99).keys()]);
  });

  it("is the same every time", () => {
    const rows = tabulate(150, 150, (i, j) => product(i >> 2, j >> 2));
    expect(solveAssignment(rows)).toEqual(solveAssignment(rows));
  });

  it("has a cost that survives cancellation", () => {
    const diagonal = [1e12, 1e-12, -1e12];
    expect(solveAssignment(tabulate(3, 3, (i, j) => (i === j ? diagonal[i] : Infinity))).cost).toBe(1e-12);
  });

  it("has no negative zero when maximising", () => {
    expect(solveAssignment([[0]], { maximize: true }).cost).toBe(0);
  });

  it("is refused when the best total overflows", () => {
    expect(() => solveAssignment(tabulate(2, 2, () => 1e308))).toThrow(withCode("INVALID_INPUT"));
  });
});

describe("an infeasible matrix", () => {
  const only = (isAllowed, height, width) =>
    tabulate(height, width, (i, j) => (isAllowed(i, j) ? 1 : Infinity));

  it.each([
    ["a pair: row 0 allows no column", only(() => false, 1, 2)],
    [
      "rows 0 and 2 compete for column 1, which is one column too few",
      only((i, j) => i === 1 || j === 1, 3, 3),
    ],
    ["columns 0 and 1 compete for row 2, which is one row too few", only((i) => i === 2, 3, 2)],
    ["rows 3 to 9 compete for columns 0 to 5,", only((i, j) => (i < 3 ? j > 5 : j < 6), 10, 10)],
    ["20, 22 and 8 more compete for columns 0 to 18,", only((i, j) => (i % 2 ? j > 18 : j < 19), 40, 40)],
  ])("names the cause: %s", (message, rows) => {
    expect(() => solveAssignment(rows)).toThrow(message);
  });
});

describe("checkpoint", () => {
  const rows = tabulate(300, 300, product);

  it("is called again and again, and changes nothing", () => {
    let calls = 0;
    expect(solveAssignment(rows, { checkpoint: () => calls++ })).toEqual(solveAssignment(rows));
    expect(calls).toBeGreaterThan(10);
  });

  it.each([1, 4, 10])("ends the solve with its own error on call %i", (last) => {
    const timeUp = new Error("time is up");
    let calls = 0;
    const checkpoint = () => {
      if (++calls === last) throw timeUp;
    };
    expect(() => solveAssignment(rows, { checkpoint })).toThrow(timeUp);
    expect(calls).toBe(last);
  });
});
