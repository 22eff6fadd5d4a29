export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** What a result can be sent as, and the headers of each. */
export const FORMATS = {
  json: { "content-type": "application/json" },
  html: { "content-type": "text/html; charset=utf-8" },
  xlsx: { "content-type": XLSX_TYPE },
  csv: { "content-type": "text/csv; charset=utf-8" },
  tsv: { "content-type": "text/tab-separated-values; charset=utf-8" },
  // A page carries its own policy, but a picture cannot.
  svg: {
    "content-type": "image/svg+xml",
    "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'",
  },
} satisfies Record<string, Record<string, string>>;

export type Format = keyof typeof FORMATS;

export const TABLE_FORMATS = ["xlsx", "csv", "tsv"] as const satisfies Format[];

/** These have no place for notes, which then travel in a header. */
export const FORMATS_WITHOUT_NOTES: readonly Format[] = ["csv", "tsv", "svg"];
