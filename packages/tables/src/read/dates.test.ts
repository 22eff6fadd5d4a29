import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { faultOf, planned } from "../testing/helpers.js";
import { formatted, workbook } from "../testing/workbook.js";

const settings = { start: "2027-03-01" };
const table = (dates, heading = "Need by") =>
  `Order;Hours;${heading}\n${dates.map((date, at) => `J${at};1;${date}`).join("\n")}`;
const book = (cells, replaced?) =>
  workbook(
    { Jobs: { rows: [["job", "hours", "Due date"], ...cells.map((cell, at) => [`J${at}`, 1, cell])] } },
    replaced,
  );

async function datesOf(source, options = {}) {
  const { dues, said } = await planned(source, { settings, ...options });
  return { dates: Object.values(dues), said };
}

describe("a date as typed", () => {
  it.each([
    ["2027-03-04", "2027-03-04"],
    ["2027/3/4", "2027-03-04"],
    ["2027年3月4日", "2027-03-04"],
    ["20270304", "2027-03-04"],
    ["4 March 2027", "2027-03-04"],
    ["Thu, 4th Mar 2027", "2027-03-04"],
    ["04-Mar-27", "2027-03-04"],
    ["04MAR2027", "2027-03-04"],
    ["March 4, 2027", "2027-03-04"],
    ["4. März 2027", "2027-03-04"],
    ["4 de marzo de 2027", "2027-03-04"],
    ["15/3/27", "2027-03-15"],
    ["3/15/27", "2027-03-15"],
    ["03/03/2027", "2027-03-03"],
    ["2027-03-04 8:05", "2027-03-04T08:05"],
    ["2027-03-04T08:05:09.250+0100", "2027-03-04T08:05:09+01:00"],
    ["2027-03-04T08:05Z", "2027-03-04T08:05Z"],
    ["3/15/2027 2:30 PM", "2027-03-15T14:30"],
    ["Mar 4 2027 12:10 am", "2027-03-04T00:10"],
    ["15.03.2027 24:00:00", "2027-03-16T00:00"],
  ])("%s is %s", async (text, date) => {
    expect((await datesOf(table([text]))).dates).toEqual([date]);
  });

  it("is never misread, in whatever way Intl writes it", async () => {
    const orders = {
      "en-US": "mdy",
      "en-GB": "dmy",
      "de-DE": "dmy",
      "fr-FR": "dmy",
      "sv-SE": "dmy",
      "zh-CN": "dmy",
    };
    const formats = Object.entries(orders).flatMap(([locale, dateOrder]) =>
      ["short", "medium", "long"].map((dateStyle) => ({
        dateOrder,
        format: new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" }).format,
        isKnown: dateStyle === "short" || locale !== "sv-SE",
      })),
    );
    const days = fc.array(
      fc.nat(700).map((day) => new Date(Date.UTC(2027, 0, 1 + day))),
      { minLength: 1, maxLength: 3 },
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...formats.filter(({ isKnown }) => isKnown)),
      days,
      async ({ dateOrder, format }, dates) => {
        const source = table(dates.map(format));
        const expected = dates.map((date) => date.toISOString().slice(0, 10));
        expect((await datesOf(source, { dateOrder })).dates).toEqual(expected);
        const unaided = await datesOf(source).then(
          ({ dates }) => dates,
          ({ message }) => message,
        );
        expect(unaided).toEqual(
          typeof unaided === "string" ? expect.stringContaining("ambiguous") : expected,
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 120 });
  });

  it.each([
    [
      ["03/04/2027"],
      /row 2.*ambiguous; give dateOrder: "dmy" to read 2027-04-03, or dateOrder: "mdy" to read 2027-03-04$/,
    ],
    [["27/03/04"], /ambiguous.*"ymd" to read 2027-03-04/],
    [["13/04/2027", "04/13/2027"], /day first and others with the month first/],
    [["30/02/2027"], /no such date/],
    [["2027-03-04 25:00"], /no such date or time/],
    [["4 March"], /a date with its year/],
    [["next week"], /"next week" is not a number, or a date/],
    [["14:00"], /time of day; give its date/],
  ])("refuses %j", async (dates, message) => {
    expect(await faultOf(table(dates), { settings })).toMatch(message);
  });

  it("follows its column, its heading or the stated order", async () => {
    expect((await datesOf(table(["03/04/2027", "13/04/2027"]))).dates[0]).toBe("2027-04-03");
    expect((await datesOf(table(["03/04/2027", "04/13/2027"]))).dates[0]).toBe("2027-03-04");
    expect((await datesOf(table(["03/04/2027"], "Due (mm/dd/yyyy)"))).dates).toEqual(["2027-03-04"]);
    expect((await datesOf(table(["27/03/04"]), { dateOrder: "ymd" })).dates).toEqual(["2027-03-04"]);
    expect(await faultOf(table(["13/04/2027"]), { settings, dateOrder: "mdy" })).toMatch(
      /no date with its month first/,
    );
  });

  it.each([
    [table(["03.04.2027"]), ["2027-04-03"], /day first as is usual with dots/],
    [
      table(["03/04/2027;02/25/2027"], "Due;Release"),
      ["2027-03-04"],
      /month first like the table's other dates/,
    ],
    [table(["2027-03-04 00:00:00"]), ["2027-03-04"], /read as its whole day/],
    [table(["46450"]), ["2027-03-04"], /46450 is read as the date 2027-03-04/],
    [table(["12"]), [12], /a number is read as working time/],
    [
      table(["TBD", "00.00.0000", "9999-12-31", "2027-03-04"]),
      [undefined, undefined, undefined, "2027-03-04"],
      /"TBD", "00.00.0000", "9999-12-31" is read as no date, in 3 rows/,
    ],
  ])("notes its guess in %j", async (source, dates, note) => {
    expect(await datesOf(source)).toEqual({ dates, said: expect.stringMatching(note) });
  });
});

describe("a workbook's date cell", () => {
  it("counts days from 1900, or from 1904 where the workbook says so", async () => {
    const cells = [formatted("date", 46450), formatted("moment", 46450 + 14.5 / 24)];
    expect((await datesOf(book(cells))).dates).toEqual(["2027-03-04", "2027-03-04T14:30"]);
    const sheets = '<sheets><sheet name="Jobs" r:id="s0"/></sheets>';
    const mac = { "xl/workbook.xml": `<workbook><workbookPr date1904="1"/>${sheets}</workbook>` };
    expect((await datesOf(book([formatted("date", 46450 - 1462)], mac))).dates).toEqual(["2027-03-04"]);
  });

  it("may be stored as ISO 8601", async () => {
    const cells = ["2027-03-04T00:00:00Z", "2027-03-04T09:00:00Z"].map((text) => ({
      attributes: 't="d"',
      xml: `<v>${text}</v>`,
    }));
    expect((await datesOf(book(cells))).dates).toEqual(["2027-03-04", "2027-03-04T09:00"]);
  });

  it("is doubted where the spreadsheet left the later days as text", async () => {
    expect((await datesOf(book([formatted("date", 46450), "13/04/2027"]))).said).toMatch(
      /swapped day and month/,
    );
  });
});
