export function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(title: string, headings: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(headings);
  printRow(headings.map(() => "---"));
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en");

export const times = (ratio: number): string => `${ratio < 100 ? ratio.toFixed(1) : whole(ratio)}×`;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
