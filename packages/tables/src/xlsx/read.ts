import { posix } from "node:path";
import { refuse } from "../faults.js";
import type { Row, Sheet } from "../grid/sheet.js";
import { FILE_LIMITS } from "../limits.js";
import type { DateSystem } from "../read/date-text.js";
import { type Archive, openArchive } from "./archive.js";
import { BUILT_IN_FORMATS, numberFormat } from "./number-format.js";
import { unescapeText } from "./text.js";
import { type Lookups, RichText, WorksheetReader } from "./worksheet.js";
import { type Attributes, decodeEntities, isTrue, visitXml } from "./xml.js";

export interface Worksheet extends Sheet {
  readonly name: string;
  readonly hidden: boolean;
}

interface Relation {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

async function elementsOf(archive: Archive, path: string, element: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await visitXml(archive, path, { open: (name, attributes) => name === element && found.push(attributes()) });
  return found;
}

/** The parts that a part refers to. Those of the empty path belong to the whole file. */
async function relationsOf(archive: Archive, part: string): Promise<Relation[]> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  if (!archive.has(list)) return [];
  return (await elementsOf(archive, list, "Relationship")).map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    type: posix.basename(Type),
    path: posix.resolve("/", folder, decodeEntities(Target)).slice(1),
  }));
}

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const item = new RichText();
  await visitXml(archive, path, {
    open: (name) => item.toggle(name, true),
    text: (text) => item.add(text),
    close: (name) => (name === "si" ? strings.push(item.take()) : item.toggle(name, false)),
  });
  return strings;
}

async function readFormats(
  archive: Archive,
  path: string,
  system: DateSystem,
): Promise<Lookups["formatOfStyle"]> {
  const codes = new Map(BUILT_IN_FORMATS);
  const codeOfStyle: number[] = [];
  let list = "";
  await visitXml(archive, path, {
    open(name, attributes) {
      if (name === "numFmts" || name === "cellXfs") list = name;
      else if (list === "cellXfs" && name === "xf") codeOfStyle.push(Number(attributes().numFmtId));
      else if (list === "numFmts" && name === "numFmt") {
        const { numFmtId, formatCode = "" } = attributes();
        codes.set(Number(numFmtId), decodeEntities(formatCode));
      }
    },
    close(name) {
      if (name === list) list = "";
    },
  });
  return codeOfStyle.map((id) => numberFormat(codes.get(id) ?? "", system));
}

async function readLookups(archive: Archive, main: string, relations: readonly Relation[]): Promise<Lookups> {
  const [strings, styles] = ["sharedStrings", "styles"].map((wanted) =>
    relations.find(({ type, path }) => type === wanted && archive.has(path)),
  );
  const is1904 = (await elementsOf(archive, main, "workbookPr")).some(({ date1904 }) => isTrue(date1904));
  return {
    strings: strings ? await readStrings(archive, strings.path) : [],
    formatOfStyle: styles ? await readFormats(archive, styles.path, is1904 ? 1904 : 1900) : [],
    awaitsCalculation: (await elementsOf(archive, main, "calcPr")).some(({ fullCalcOnLoad }) =>
      isTrue(fullCalcOnLoad),
    ),
  };
}

/** The sheets of an xlsx file. Each is unpacked only when it is read. */
export async function openWorkbook(bytes: Uint8Array): Promise<Worksheet[]> {
  const archive = await openArchive(bytes);
  const main = (await relationsOf(archive, "")).find(({ type }) => type === "officeDocument")?.path;
  const listed = main?.endsWith(".xml") ? await elementsOf(archive, main, "sheet") : [];
  if (!main || listed.length === 0) {
    const what = archive.has("content.xml") ? "an OpenDocument file" : "a zip file, but not an xlsx workbook";
    refuse("", `this is ${what}; save the table as .xlsx or CSV`);
  }
  const relations = await relationsOf(archive, main);
  const lookups = await readLookups(archive, main, relations);
  const relationOfId = new Map(relations.map((relation) => [relation.id, relation]));

  return listed.flatMap((attributes): Worksheet[] => {
    const relation = relationOfId.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
    if (relation?.type !== "worksheet") return [];
    const readRows = async (wanted: number): Promise<Row[]> => {
      const reader = new WorksheetReader(lookups, wanted);
      await visitXml(archive, relation.path, reader);
      return reader.rows;
    };
    const sheet: Worksheet = {
      name: unescapeText(decodeEntities(attributes.name ?? "")),
      hidden: (attributes.state ?? "visible") !== "visible",
      head: async () => (await readRows(FILE_LIMITS.headerRows)).slice(0, FILE_LIMITS.headerRows),
      async scan(visit) {
        for (const row of await readRows(Number.POSITIVE_INFINITY)) visit(row);
      },
    };
    return [sheet];
  });
}
