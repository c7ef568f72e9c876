import { isMissing } from "./table";

/** Whole numbers in full; others to `digits` decimals, or by default to six significant digits. */
export function numberText(value: number, digits?: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  if (digits !== undefined) return value.toFixed(digits);
  if (Number.isInteger(value)) return String(value);
  // Published values have two decimals, however large they are.
  return String(Number(Math.abs(value) >= 1e4 ? value.toFixed(2) : value.toPrecision(6)));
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

/** A cell for people to read. */
export function cellText(cell: unknown, digits?: number): string {
  if (typeof cell !== "number") return exactText(cell);
  return Number.isNaN(cell) ? "n/a" : numberText(cell, digits);
}

export function countText(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
