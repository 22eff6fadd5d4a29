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

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

export const seconds = (value: number): string => value.toFixed(value < 0.1 ? 3 : value < 10 ? 2 : 1);
