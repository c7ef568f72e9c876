import type { FileOptions } from "../load-options";
import { type Columns, candidates } from "./columns";
import { geometryColumns } from "./coordinate-choice";
import { isNumeric } from "./number-text";
import { pointsOrPairs } from "./pair-evidence";
import { cellText, filledCells, isBlank, type Row, type Table } from "./table";
import type { Role } from "./usual-names";

type Kind = "points" | "pairs";

/** Where a table of points or of pairs starts. */
export interface Heading {
  readonly kind: Kind;
  /** Among the rows that are not blank. */
  readonly index: number;
  /** What the row was known by: usual headings, looser ones, the cells below, or the user's column numbers. */
  readonly by: "name" | "loose name" | "values" | "number";
  /** Whether the row is already data. */
  readonly isData: boolean;
}

const KEYS: readonly { kind: Kind; roles: Role[]; numeric: Role[] }[] = [
  { kind: "points", roles: ["lat", "lon"], numeric: ["lat", "lon"] },
  { kind: "points", roles: ["x", "y"], numeric: ["x", "y"] },
  { kind: "pairs", roles: ["from", "to", "distance"], numeric: ["distance"] },
];

export function headingsOf(row: Row): string[] {
  return Array.from(filledCells(row), cellText);
}

/** What a table with these headings could hold. Beside from and to, a third column is the distance, whatever its name. */
function kindsByName(
  header: readonly string[],
  columns: Columns,
  format: FileOptions["format"],
  loosely: boolean,
): Kind[] {
  const isThird =
    header.length === 3 ||
    (loosely && ((header.length === 4 && !header[0]) || Boolean(columns.from || columns.to)));
  const has = (role: Role) =>
    candidates(header, role, columns, loosely).some((column) => header[column]) ||
    (role === "distance" && isThird);
  const ruledOut = format === undefined ? undefined : format === "points" ? "pairs" : "points";
  const kinds = KEYS.filter(({ kind, roles }) => kind !== ruledOut && roles.every(has)).map(
    ({ kind }) => kind,
  );
  return ruledOut !== "points" && has("geometry") ? [...kinds, "points"] : kinds;
}

/** What a table with a header holds, where its headings say. If they allow both, its values decide. */
export function kindOf(table: Table, columns: Columns, format?: FileOptions["format"]): Kind | undefined {
  const kinds = kindsByName(table.header, columns, format, true);
  return kinds.includes("pairs") && kinds.includes("points") ? pointsOrPairs(table, columns) : kinds[0];
}

function findByNumber(rows: readonly Row[], columns: Columns): Heading | undefined {
  const key = KEYS.find(({ roles }) => roles.every((role) => typeof columns[role] === "number"));
  if (!key) return undefined;
  const keyCells = ({ cells }: Row) => key.numeric.map((role) => cells[(columns[role] as number) - 1]);
  const index = Math.max(
    0,
    rows.findIndex((row) => keyCells(row).some((cell) => !isBlank(cell)) && filledCells(row).length > 1),
  );
  const isData =
    rows.length > 0 &&
    keyCells(rows[index]).some((cell) => isNumeric(cell) || /^\d+[:°]/.test(cellText(cell)));
  return { kind: key.kind, index, by: "number", isData };
}

/** The header above a column of positions. */
function findByValues(rows: readonly Row[]): Heading | undefined {
  const holdsPosition = (row: Row) => geometryColumns(row.cells as string[], [row]).length > 0;
  const first = rows.findIndex(holdsPosition);
  if (first < 0 || 2 * rows.slice(first).filter(holdsPosition).length <= rows.length - first)
    return undefined;
  const above = rows
    .slice(0, first)
    .findIndex((row) => filledCells(row).length >= filledCells(rows[first]).length);
  return { kind: "points", index: above < 0 ? first : above, by: "values", isData: above < 0 };
}

/** `columnsFor` gives the user's choices that apply under a header. */
export function findHeading(
  rows: readonly Row[],
  columnsFor: (header: readonly string[]) => Columns,
  format?: FileOptions["format"],
): Heading | undefined {
  const numbered = findByNumber(rows, columnsFor([]));
  if (numbered) return numbered;
  for (const loosely of [false, true]) {
    for (const [index, row] of rows.entries()) {
      if (row.cells.length === 1 && !columnsFor([]).geometry) continue;
      if (row.cells.slice(0, 4).filter(isNumeric).length >= 3) continue;
      // Loose names turn up in data too, as in "Client, Site, 12".
      if (loosely && row.cells.some(isNumeric)) continue;
      const header = headingsOf(row);
      const [kind] = kindsByName(header, columnsFor(header), format, loosely);
      if (kind) return { kind, index, by: loosely ? "loose name" : "name", isData: false };
    }
  }
  return format === undefined || format === "points" ? findByValues(rows) : undefined;
}
