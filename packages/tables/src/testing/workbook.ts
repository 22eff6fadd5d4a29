import { strToU8, zipSync } from "fflate";

// Builds workbooks from raw XML, with none of the writer's code.

type TestCell = string | number | null | { attributes?: string; xml: string };

export interface TestSheet {
  rows: TestCell[][];
  state?: string;
  hiddenRows?: number[];
  merges?: string[];
}

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const FORMATS = [
  "000",
  "[h]:mm",
  "yyyy\\-mm\\-dd",
  "0%",
  "#,##0.00\\ [$€-407];[Red]\\-0",
  "0.0&quot; h&quot;",
  "&quot;J-&quot;00",
  "0.00",
  "dd/mm/yyyy hh:mm",
  "0 &quot;min&quot;",
];
const KINDS = [
  "padded",
  "clock",
  "date",
  "percent",
  "euro",
  "hours",
  "prefixed",
  "twoDecimals",
  "moment",
  "minutes",
] as const;

export const formatted = (kind: (typeof KINDS)[number], value: number): TestCell => ({
  attributes: `s="${KINDS.indexOf(kind) + 1}"`,
  xml: `<v>${value}</v>`,
});

export const rowsOf = (csv: string): TestCell[][] =>
  csv
    .trim()
    .split("\n")
    .map((line) =>
      line.split(",").map((cell) => (cell === "" ? null : /^[\d.]+$/.test(cell) ? Number(cell) : cell)),
    );

function sheetXml({ rows, hiddenRows = [], merges = [] }: TestSheet, strings: string[]) {
  const cellXml = (cell: TestCell, reference: string) => {
    if (cell === null) return "";
    if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
    if (typeof cell === "string") return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    return `<c r="${reference}" ${cell.attributes ?? ""}>${cell.xml}</c>`;
  };
  const data = rows.map((cells, at) => {
    const xml = cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${at + 1}`));
    return `<row r="${at + 1}"${hiddenRows.includes(at + 1) ? ' hidden="1"' : ""}>${xml.join("")}</row>`;
  });
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return `<worksheet><sheetData>${data.join("")}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
}

export function workbook(sheets: Record<string, TestSheet | string>, replaced: Record<string, string> = {}) {
  const list = Object.entries(sheets).map(([name, sheet]) => ({
    name,
    ...(typeof sheet === "string" ? { rows: rowsOf(sheet) } : sheet),
  }));
  const strings: string[] = [];
  const relation = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${target}"/>`;
  const each = <Item>(items: readonly Item[], xml: (item: Item, at: number) => string) =>
    items.map(xml).join("");
  const parts = {
    ...Object.fromEntries(list.map((sheet, at) => [`xl/sheet${at}.xml`, sheetXml(sheet, strings)])),
    "_rels/.rels": `<Relationships>${relation("main", "officeDocument", "/xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook><sheets>${each(list, ({ name, state = "visible" }, at) => `<sheet name="${name}" state="${state}" r:id="s${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(list, (_, at) => relation(`s${at}`, "worksheet", `sheet${at}.xml`))}${relation("t", "sharedStrings", "strings.xml")}${relation("f", "styles", "styles.xml")}</Relationships>`,
    "xl/strings.xml": `<sst>${each(strings, (text) => `<si><t>${text}</t></si>`)}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${each(FORMATS, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`)}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${each(FORMATS, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
    ...replaced,
  };
  const files = Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]));
  return Buffer.from(zipSync(files, { level: 0 }));
}
