// A workbook writes a character that XML cannot hold as _xHHHH_ (ECMA-376, ST_Xstring).

const XML_ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

export function escapeText(text: string): string {
  return text.replace(
    /[&<>"]|_(?=x[\da-fA-F]{4})|(?![\n\t])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (character) =>
      XML_ESCAPES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, digits) => String.fromCharCode(Number.parseInt(digits, 16)));
}
