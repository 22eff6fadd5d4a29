import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { CLEAN, HEADER, JOBS, messageOf, mode, read, refusal } from "../testing/helpers.js";
import { formatted, rowsOf, workbook } from "../testing/workbook.js";
import { FILE_LIMITS } from "../text/index.js";

const OTHER = "job,time\nZ,1";
const oneJob = (job, time) =>
  workbook({
    Jobs: {
      rows: [
        ["job", "time"],
        [job, time],
      ],
    },
  });
const withSheetXml = (xml) => workbook({ Jobs: CLEAN }, { "xl/sheet0.xml": xml });

describe("a workbook saved by LibreOffice", () => {
  it("reads with its title, merged names, formats, formulas, totals and settings", async () => {
    const table = await read(readFileSync(new URL("../../fixtures/libreoffice.xlsx", import.meta.url)));
    expect(table.jobs).toEqual([
      { id: "007", modes: [mode("normal", 10, 7.5), mode("rush", 6, 4.5, 1250.5)] },
      { id: "Gehäuse 齿轮", modes: [mode("normal", 8, 6)] },
      { id: "=1+1", modes: [mode("normal", 4, 3, 20)] },
    ]);
    expect(table.settings).toEqual({
      window: "slack",
      earliness: 2,
      tardiness: 10,
      windowStart: 4,
      windowSize: 8,
      baseDuration: 6,
      deterioration: 0.05,
      required: true,
    });
    expect(table.warnings).toEqual([
      'sheet "Week 34": ignored: column F (Customer)',
      expect.stringContaining('sheet "Week 34", row 8: skipped as a totals row'),
    ]);
  });
});

describe("choosing a sheet", () => {
  it("finds the one job table among other sheets", async () => {
    const hidden = { rows: rowsOf(OTHER), state: "hidden" };
    const table = await read(
      workbook({ Cover: "Plan for week 34", Old: hidden, Data: CLEAN, Plan: "job,mode\nA,rush" }),
    );
    expect(table.jobs).toEqual(JOBS);
    expect(table.warnings).toEqual([expect.stringContaining('"Data", passing over "Cover", "Plan"')]);
  });

  it("asks where there are several", async () => {
    const bytes = workbook({ May: OTHER, June: CLEAN });
    expect(await messageOf(bytes)).toBe(
      'the sheets "May", "June" each hold a job table; choose one with the option sheet',
    );
    expect((await read(bytes, { sheet: "june" })).jobs).toEqual(JOBS);
    expect((await read(bytes, { sheet: "2" })).jobs).toEqual(JOBS);
    expect(await messageOf(bytes, { sheet: "Jnue" })).toMatch(/did you mean "June"/);
  });

  it("prefers the one called Jobs, and says so", async () => {
    const { jobs, warnings } = await read(workbook({ May: OTHER, Jobs: CLEAN }));
    expect(jobs).toEqual(JOBS);
    expect(warnings).toEqual([expect.stringContaining('"Jobs", passing over "May"')]);
  });
});

describe("cells", () => {
  it.each([
    [formatted("padded", 7), "007"],
    [formatted("prefixed", 7), "J-07"],
    [formatted("twoDecimals", 1.1), "1.10"],
    [7, "7"],
    ["a &amp; b &#128512; _x000A_ _x005F_x0041_", "a & b 😀 \n _x0041_"],
    [
      { attributes: 't="inlineStr"', xml: "<is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></is>" },
      "東京",
    ],
    [{ attributes: 't="str"', xml: '<f>"J"&amp;1</f><v>J1</v>' }, "J1"],
  ])("reads the name %j", async (cell, id) => {
    expect((await read(oneJob(cell, 1))).jobs[0].id).toBe(id);
  });

  it.each([
    [formatted("euro", 1.125), 1.125],
    [formatted("hours", 1.25), 1.25],
    [formatted("twoDecimals", 1.23456), 1.23456],
    [{ xml: "<f>1+2</f><v>3</v>" }, 3],
    ["1,5", 1.5],
  ])("reads the number %j unrounded", async (cell, time) => {
    expect((await read(oneJob("A", cell))).jobs[0].modes[0].time).toBe(time);
  });

  it.each([
    [formatted("date", 45413), /holds a date/],
    [formatted("percent", 0.7), /"70%" is a percentage/],
    [{ attributes: 't="e"', xml: "<f>1/0</f><v>#DIV/0!</v>" }, /shows the error #DIV\/0!/],
    [{ xml: "<f>1+2</f><v></v>" }, /no saved result/],
    [{ attributes: 't="b"', xml: "<v>1</v>" }, /"TRUE" is not a number/],
    ["1.250", /ambiguous/],
  ])("refuses the time %j", async (cell, cause) => {
    const message = await messageOf(oneJob("A", cell));
    expect(message).toMatch(/^sheet "Jobs", row 2, column B \(time\): /);
    expect(message).toMatch(cause);
  });

  it("refuses a formula's 0 only where the workbook still awaits calculation", async () => {
    const sheets = {
      Jobs: {
        rows: [
          ["job", "time"],
          ["A", { xml: "<f>B9*2</f><v>0</v>" }],
        ],
      },
    };
    const main = '<workbook><sheet name="Jobs" r:id="s0"/><calcPr fullCalcOnLoad="1"/></workbook>';
    expect(await messageOf(workbook(sheets, { "xl/workbook.xml": main }))).toMatch(/no saved result/);
    expect((await read(workbook(sheets))).jobs[0].modes[0].time).toBe(0);
  });

  it("refuses a name that has become a date", async () => {
    expect(await messageOf(oneJob(formatted("date", 45413), 1))).toMatch(/format the column as text/);
  });

  it("gives a merged cell's value to every row that it covers", async () => {
    const rows = rowsOf(`${HEADER}\nA,x,2,1,9\n,y,3,,`);
    const { jobs } = await read(workbook({ Jobs: { rows, merges: ["A2:A3", "D2:D3", "E2:E1048576"] } }));
    expect(jobs).toEqual([{ id: "A", modes: [mode("x", 2, 1, 9), mode("y", 3, 1, 9)] }]);
  });

  it("reads hidden rows, and says so", async () => {
    const table = await read(workbook({ Jobs: { rows: rowsOf(CLEAN), hiddenRows: [3] } }));
    expect(table).toMatchObject({
      jobs: JOBS,
      warnings: [expect.stringContaining("row 3: the row is hidden")],
    });
  });

  it("reads prefixed elements and cells without references", async () => {
    const text = (value) => `<x:c t="inlineStr"><x:is><x:t>${value}</x:t></x:is></x:c>`;
    const rows = `<x:row>${text("job")}<x:c/>${text("time")}</x:row><x:row>${text("A")}<x:c/><x:c><x:v>2</x:v></x:c></x:row>`;
    const { jobs } = await read(
      withSheetXml(`<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`),
    );
    expect(jobs).toEqual([{ id: "A", modes: [mode("1", 2)] }]);
  });
});

describe("a file that is no sound workbook", () => {
  const sound = workbook({ Jobs: CLEAN });
  const statingSize = (size) => {
    const bytes = Buffer.from(zipSync({ "_rels/.rels": Buffer.from(`<a>${" ".repeat(1000)}</a>`) }));
    bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
    return bytes;
  };

  it.each([
    ["cut short", sound.subarray(0, 900), "INVALID_INPUT", /damaged or incomplete/],
    [
      "with a changed byte",
      Buffer.from(sound.toString("latin1").replace("7.5", "8.5"), "latin1"),
      "INVALID_INPUT",
      /checksum/,
    ],
    ["with unfinished XML", withSheetXml("<worksheet><sheetData>"), "INVALID_INPUT", /not well-formed/],
    ["of OpenDocument", zipSync({ "content.xml": new Uint8Array(1) }), "INVALID_INPUT", /OpenDocument/],
    ["that understates its size", statingSize(10), "INVALID_INPUT", /cannot be unpacked/],
    [
      "that unpacks too large",
      statingSize(FILE_LIMITS.unpackedBytes + 1),
      "TOO_LARGE",
      /unpacks to more than/,
    ],
    ["nested too deep", withSheetXml("<a>".repeat(100)), "TOO_LARGE", /nested more than 64/],
    ["with an endless text", withSheetXml(`<a>${"x".repeat(3e6)}</a>`), "TOO_LARGE", /too long for a cell/],
    ["with too many rows", withSheetXml('<a><row r="1048577"/></a>'), "TOO_LARGE", /more rows than/],
  ])("is refused: %s", async (_, bytes, code, message) => {
    expect(await refusal(read(bytes))).toMatchObject({ code, message: expect.stringMatching(message) });
  });
});
