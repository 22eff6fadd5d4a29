import { escapeText } from "./text.js";

// The fixed parts of the smallest workbook that Excel and LibreOffice open without complaint.

export const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Places in `cellXfs` below. Text has the format `@`, so that it stays text when it is edited. */
export const Style = {
  general: 0,
  text: 1,
  textHeading: 2,
  numberHeading: 3,
  day: 4,
  moment: 5,
  wrapped: 6,
} as const;

const style = (format: number, isHeading: boolean, align: string, wraps = false): string =>
  `<xf numFmtId="${format}" fontId="${+isHeading}" fillId="${isHeading ? 2 : 0}" borderId="0" xfId="0" ` +
  `applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="${align}"${wraps ? ' vertical="top" wrapText="1"' : ""}/></xf>`;

const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;

const STYLES =
  `<styleSheet xmlns="${MAIN}"><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>` +
  '<numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm"/></numFmts>' +
  `<fonts count="2">${font("")}${font("<b/>")}</fonts>` +
  '<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFE8ECF1"/></patternFill></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  `<cellXfs count="7">${style(0, false, "general")}${style(49, false, "general")}` +
  `${style(49, true, "left")}${style(49, true, "right")}${style(164, false, "general")}` +
  `${style(165, false, "general")}${style(0, false, "general", true)}</cellXfs>` +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

export const sheetPath = (index: number): string => `xl/worksheets/sheet${index + 1}.xml`;

function relations(targets: readonly (readonly [role: string, target: string])[]): string {
  const items = targets.map(
    ([role, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATION}/${role}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join("")}</Relationships>`;
}

/** Every part but the sheets, by its path. */
export function frameParts(sheetNames: readonly string[]): Record<string, string> {
  const paths = sheetNames.map((_, at) => sheetPath(at));
  const type = (path: string, role: string): string =>
    `<Override PartName="/${path}" ContentType="${CONTENT}.${role}+xml"/>`;
  const sheets = sheetNames.map(
    (name, at) => `<sheet name="${escapeText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return {
    "[Content_Types].xml":
      `<Types xmlns="${PACKAGE}/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${type("xl/workbook.xml", "sheet.main")}${type("xl/styles.xml", "styles")}` +
      `${paths.map((path) => type(path, "worksheet")).join("")}</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml":
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews>` +
      `<sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations([
      ...paths.map((path) => ["worksheet", path.slice("xl/".length)] as const),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": STYLES,
  };
}
