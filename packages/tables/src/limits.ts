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
  /** Cells in a sheet, counted in each row up to its last filled one. */
  sheetCells: 30_000_000,
  /** Columns in a table, as in Excel. */
  columns: 16_384,
  /** Rows within which a table's header must stand. */
  headerRows: 200,
});
