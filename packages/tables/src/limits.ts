/** The stated limits on files. One that is past them is refused with `TOO_LARGE`. */
export const FILE_LIMITS = Object.freeze({
  /** Bytes in a file. Its text must fit in one JavaScript string. */
  bytes: 500_000_000,
  /** Bytes in a workbook once it is unpacked. */
  unpackedBytes: 400_000_000,
  /** Files inside a workbook. */
  workbookParts: 10_000,
  /** Levels of nesting in a workbook's XML. */
  xmlDepth: 64,
  /** Rows in a sheet, as in Excel. */
  sheetRows: 1_048_576,
  /** Cells in a table, blank ones included. */
  cells: 30_000_000,
  /** Lines in a CSV file. */
  lines: 12_000_000,
  /** Characters in a line of a CSV file. */
  lineLength: 1_000_000,
  /** Filled rows within which a table's header must stand. */
  headerRows: 200,
});
