const TOTAL =
  "(?:grand |sub[ -]?)?totals?|sum|(?:gesamt|zwischen)?summe|(?:ins)?gesamt|totale|totaal|somme|合计|总计|小计";
const SUMMARY = new RegExp(`^(?:${TOTAL}|average|mean|avg)(?: ?\\(.*\\))? ?[:：]?$`, "i");
const MENTION = new RegExp(`^(?:${TOTAL})[ :]| (?:${TOTAL})$`, "i");

/** `plain` for a name such as "Total:", `partial` for one such as "Line 2 total", which could also be a job. */
export function totalLabel(name: string): "plain" | "partial" | undefined {
  if (SUMMARY.test(name)) return "plain";
  return MENTION.test(name) ? "partial" : undefined;
}
