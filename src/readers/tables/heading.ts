import type { FileOptions } from "../load-options";
import { type Columns, candidates, type Role } from "./columns";
import { isNumeric } from "./number-text";
import { cellText, filledCells, isBlank, type Row } from "./table";

/** How far down a header is looked for. */
export const SAMPLE_ROWS = 50;

/** Where a table of points or of pairs starts. */
export interface Heading {
  readonly kind: "points" | "pairs";
  /** Among the rows that are not blank. */
  readonly index: number;
  /** Whether the row was known by its headings, not by the user's column numbers. */
  readonly byName: boolean;
  /** Whether the row is already data. */
  readonly isData: boolean;
}

const KEYS: readonly { kind: Heading["kind"]; roles: Role[]; numeric: Role[] }[] = [
  { kind: "points", roles: ["lat", "lon"], numeric: ["lat", "lon"] },
  { kind: "points", roles: ["x", "y"], numeric: ["x", "y"] },
  { kind: "pairs", roles: ["from", "to", "distance"], numeric: ["distance"] },
];

export function headingsOf(row: Row): string[] {
  return Array.from(filledCells(row), cellText);
}

/** What a table with these headings holds. Beside from and to, a third column is the distance, whatever its name. */
export function kindByName(header: readonly string[], columns: Columns, format?: FileOptions["format"]) {
  const has = (role: Role) =>
    candidates(header, role, columns).some((column) => header[column]) ||
    (role === "distance" && header.length === 3);
  const ruledOut = format === undefined ? undefined : format === "points" ? "pairs" : "points";
  return KEYS.find(({ kind, roles }) => kind !== ruledOut && roles.every(has))?.kind;
}

function findByNumber(rows: readonly Row[], columns: Columns): Heading | undefined {
  const key = KEYS.find(({ roles }) => roles.every((role) => typeof columns[role] === "number"));
  if (!key) return undefined;
  const keyCells = ({ cells }: Row) => key.numeric.map((role) => cells[(columns[role] as number) - 1]);
  const index = Math.max(
    0,
    rows.findIndex((row) => keyCells(row).some((cell) => !isBlank(cell)) && filledCells(row).length > 1),
  );
  return {
    kind: key.kind,
    index,
    byName: false,
    isData: rows.length > 0 && keyCells(rows[index]).some(isNumeric),
  };
}

/** `columnsFor` gives the user's choices that apply under a header. */
export function findHeading(
  rows: readonly Row[],
  columnsFor: (header: readonly string[]) => Columns,
  format?: FileOptions["format"],
): Heading | undefined {
  const numbered = findByNumber(rows, columnsFor([]));
  if (numbered) return numbered;
  for (const [index, row] of rows.entries()) {
    if (row.cells.slice(0, 4).filter(isNumeric).length >= 3) continue;
    const header = headingsOf(row);
    const kind = kindByName(header, columnsFor(header), format);
    if (kind) return { kind, index, byName: true, isData: false };
  }
  return undefined;
}
