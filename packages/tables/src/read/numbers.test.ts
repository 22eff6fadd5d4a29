import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { messageOf, read } from "../testing/helpers.js";

const table = (costs, delimiter = ";", time = "1") =>
  [["job", "time", "cost"], ...costs.map((cost, at) => [`J${at}`, time, cost])]
    .map((cells) => cells.map((cell) => `"${cell}"`).join(delimiter))
    .join("\n");

const costsOf = async (source, options) =>
  (await read(source, options)).jobs.map(({ modes }) => modes[0].cost);

describe("numbers", () => {
  it.each([
    ["1,25", 1.25],
    ["0,125", 0.125],
    ["1250,500", 1250.5],
    ["1,250.5", 1250.5],
    ["1.250,5", 1250.5],
    ["1,250,000", 1250000],
    ["1.250.000", 1250000],
    ["1\u202f250,5", 1250.5],
    ["1’250.5", 1250.5],
    ["12,34,567", 1234567],
    ["$1,250.50", 1250.5],
    ["1.250,50 €", 1250.5],
    ["CHF 12", 12],
    ["￥１２", 12],
    ["12元", 12],
    ["1.5E+03", 1500],
    ["1,5e-3", 0.0015],
    ["+.5", 0.5],
    ["−$3", -3],
    ["-0", 0],
    ["0.30000000000000004", 0.1 + 0.2],
  ])("reads %s", async (text, value) => {
    expect(await costsOf(table([text]))).toEqual([value]);
  });

  it.each([
    ["1:30", /is a duration/],
    ["90 min", /is a duration/],
    ["5%", /percentage/],
    ["#DIV/0!", /not a number/],
    ["12.10.2024", /not a number/],
    ["1,2,3", /not a number/],
    ["1 2", /not a number/],
    ["0x10", /not a number/],
    ["Infinity", /not a number/],
    ["=1+1", /not a number/],
  ])("refuses %s", async (text, message) => {
    expect(await messageOf(table([text]))).toMatch(/^row 2, column C \(cost\): /);
    expect(await messageOf(table([text]))).toMatch(message);
  });

  it("refuses mixed currencies, and money as a time", async () => {
    expect(await messageOf(table(["$1", "2 €"]))).toMatch(/use one currency/);
    expect(await messageOf(table(["1"], ";", "$5"))).toMatch(/amount of money/);
  });

  it("reads whatever Intl writes, given the decimal mark", async () => {
    const locales = {
      "en-US": "point",
      "en-IN": "point",
      "de-CH": "point",
      "de-DE": "comma",
      "fr-FR": "comma",
    };
    const amounts = fc.array(
      fc.nat(1e9).map((mills) => mills / 1000),
      { minLength: 1, maxLength: 4 },
    );
    const formats = Object.entries(locales).flatMap(([locale, decimal]) =>
      [{}, { style: "currency", currency: "EUR" }].map((style) => ({
        decimal,
        format: new Intl.NumberFormat(locale, {
          ...style,
          minimumFractionDigits: 0,
          maximumFractionDigits: 3,
        }),
      })),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...formats),
      amounts,
      async ({ decimal, format }, values) => {
        const source = table(values.map(format.format));
        expect(await costsOf(source, { decimal })).toEqual(values);
        // Without the mark it may refuse, but it never misreads.
        const unaided = await costsOf(source).catch(({ message }) => message);
        expect(unaided).toEqual(typeof unaided === "string" ? expect.stringContaining("ambiguous") : values);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe("a number that could be read two ways", () => {
  it.each([
    ["1,250", ","],
    ["1,250", ";"],
    ["1.250", ";"],
    ["1.250 €", ","],
  ])("%s between %s is refused with the cure", async (text, delimiter) => {
    expect(await messageOf(table([text], delimiter))).toMatch(
      /ambiguous; give decimal: "point" .* decimal: "comma"/,
    );
  });

  it("follows the stated mark", async () => {
    expect(await costsOf(table(["1,250"]), { decimal: "point" })).toEqual([1250]);
    expect(await costsOf(table(["1,250"]), { decimal: "comma" })).toEqual([1.25]);
    expect(await messageOf(table(["1,250", "2.5"]), { decimal: "comma" })).toMatch(
      /against decimal: "comma"/,
    );
  });

  it("follows its column, or else the rest of the table", async () => {
    expect(await costsOf(table(["1,250", "2,5"], ";", "1.5"))).toEqual([1.25, 2.5]);
    expect(await costsOf(table(["1,250"], ";", "1.5"))).toEqual([1250]);
    expect(await costsOf(table(["1.250"], ",", "1,5"))).toEqual([1250]);
  });

  it("has a decimal point between commas, and between tabs with a warning", async () => {
    expect(await read(table(["1.125"], ","))).toMatchObject({
      jobs: [{ modes: [{ cost: 1.125 }] }],
      warnings: [],
    });
    expect((await read(table(["1.125"], "\t"))).warnings).toEqual([
      expect.stringContaining("is read as 1.125"),
    ]);
  });

  it("is refused in a column with both marks", async () => {
    expect((await read(table(["1.5", "2,5"]))).warnings).toEqual([
      expect.stringContaining("mixes decimal points"),
    ]);
    expect(await messageOf(table(["1.5", "2,5", "1,250"]))).toMatch(/row 4.*ambiguous/);
  });
});
