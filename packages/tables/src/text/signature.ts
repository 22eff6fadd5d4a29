import { refuse } from "../faults.js";

const SAVE_AS = "save it as .xlsx or CSV";

const FOREIGN_FILES: readonly (readonly [signature: string, message: string])[] = [
  ["\xd0\xcf\x11\xe0", `this is an old .xls workbook, or one with a password; ${SAVE_AS}, with no password`],
  ["%PDF-", `this is a PDF; open the table that it was made from, and ${SAVE_AS}`],
  ["\x1f\x8b", "this file is compressed with gzip; unpack it first"],
];

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;

/** Whether a file's bytes start as an xlsx workbook does, whatever its name. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, "PK\x03\x04");
}

export function refuseForeignFile(bytes: Uint8Array): void {
  for (const [signature, message] of FOREIGN_FILES) if (startsWith(bytes, signature)) refuse("", message);
}

/** Many systems export a web page, or Excel's XML of 2003, under a name that ends in .xls. */
export function refuseMarkup(text: string): void {
  const start = text.slice(0, 200).trimStart();
  const cure = `open it in a spreadsheet, and ${SAVE_AS}`;
  if (/^(?:<(?:!doctype html|html|head|meta|body|table)[\s>]|MIME-Version:)/i.test(start))
    refuse("", `this is a web page (HTML), whatever its name; ${cure}`);
  if (start.startsWith("<?xml")) refuse("", `this is an XML file, and not an xlsx workbook; ${cure}`);
}
