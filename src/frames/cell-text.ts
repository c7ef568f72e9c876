import { isMissing, type Table } from "./table";

/** Whole numbers in full, and others to six significant digits. */
export function numberText(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  if (Number.isInteger(value)) return String(value);
  // Published values have two decimals, however large they are.
  return String(Number(Math.abs(value) >= 1e4 ? value.toFixed(2) : value.toPrecision(6)));
}

/** Long numbers in groups of three. */
export function groupedText(value: number): string {
  return numberText(value).replace(/^\d{5,}(?=\.|$)/, (whole) => BigInt(whole).toLocaleString("en-US"));
}

const LARGE_WORDS = [
  [1e12, "tn"],
  [1e9, "bn"],
  [1e6, "million"],
] as const;

/** For summaries and labels: 7.78, 7403, 26,730 or 13.3 bn. Below a million, only decimals are dropped. */
export function shortText(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return numberText(value);
  const rounded = Number(value.toPrecision(digits));
  if (Math.abs(rounded) >= 1e15) return rounded.toExponential();
  const large = LARGE_WORDS.find(([size]) => Math.abs(value) >= 1e6 && Math.abs(rounded) >= size);
  if (large) return `${Number((value / large[0]).toPrecision(digits))} ${large[1]}`;
  const text = String(Math.abs(value) >= 10 ** (digits - 1) ? Math.round(value) : rounded);
  return text.replace(/^\d{5,}/, (whole) => BigInt(whole).toLocaleString("en-US"));
}

/** The fewest digits, from three, at which values that differ also read differently. */
export function digitsApart(...values: number[]): number {
  const distinct = [...new Set(values)];
  let digits = 3;
  while (digits < 12 && new Set(distinct.map((value) => shortText(value, digits))).size < distinct.length)
    digits++;
  return digits;
}

export function percentText(fraction: number): string {
  return Number.isFinite(fraction) ? `${Number((100 * fraction).toPrecision(3))}%` : numberText(fraction);
}

/** A cell with nothing lost, for files that programs read. */
export function exactText(cell: unknown): string {
  if (isMissing(cell)) return "";
  if (cell instanceof Date) return cell.toJSON() ?? "";
  return typeof cell === "object" ? JSON.stringify(cell) : String(cell);
}

/** Enough for five significant digits in the largest number and at least two, but no more than any number has. */
function decimalsFor(numbers: readonly number[]): number {
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let decimals = Math.min(12, Math.max(2, 4 - Math.floor(Math.log10(largest))));
  const exactWith = (count: number): boolean =>
    numbers.every((value) => Number(value.toFixed(count)) === value);
  while (decimals > 0 && exactWith(decimals - 1)) decimals--;
  return decimals;
}

/** The cells of a column for people to read, with their decimal points in line. Whole numbers get no decimals. */
function columnText(cells: readonly unknown[], digits: number | undefined): string[] {
  const numbers = cells.filter((cell): cell is number => Number.isFinite(cell));
  const decimals = numbers.every(Number.isInteger) ? 0 : (digits ?? decimalsFor(numbers));
  return cells.map((cell) => {
    if (typeof cell !== "number") return exactText(cell);
    if (!Number.isFinite(cell)) return Number.isNaN(cell) ? "n/a" : numberText(cell);
    const text = cell.toFixed(decimals);
    // A small gap must not pass for a proof.
    return digits === undefined && cell !== 0 && Number(text) === 0 ? cell.toExponential(1) : text;
  });
}

/** The header and the rows for people to read. */
export function tableText({ columns, rows }: Table<unknown>, digits?: number): string[][] {
  const texts = columns.map((_, column) =>
    columnText(
      rows.map((row) => row[column]),
      digits,
    ),
  );
  return [columns.map(String), ...rows.map((_, row) => texts.map((column) => column[row]))];
}

export function countText(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
