import { checkKeys, listSome, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { columnName, type Table } from "./table";
import { looselyNamed, plainNames, positionsOf, type Role, USUAL_NAMES } from "./usual-names";

/** A column's heading, or its number from 1. `null` ignores a column that would be found by its name. */
export type Column = string | number | null;

/** Which column holds what, where the usual names do not say. */
export interface Columns {
  /** Unique ids. Default: the names; with `null`, 1, 2, 3 … */
  id?: Column;
  /** Labels for tables and figures. */
  name?: Column;
  /** The first planar coordinate. */
  x?: Column;
  /** The second planar coordinate. */
  y?: Column;
  /** Latitude in degrees, north positive. */
  lat?: Column;
  /** Longitude in degrees, east positive. */
  lon?: Column;
  /** One column of positions: WKT, GeoJSON or "lat, lon". Polygons count as their centroids. */
  geometry?: Column;
  /** Each client's demand. In a table of pairs it is used only if it is named here. */
  demand?: Column;
  /** Each site's capacity. */
  capacity?: Column;
  /** Each site's cost of opening. */
  cost?: Column;
  /** Yes or no: whether a site is already built. Problems start with those open. */
  open?: Column;
  /** The client of a pair, or the start of an edge. */
  from?: Column;
  /** The site of a pair, or the end of an edge. */
  to?: Column;
  /** The distance of a pair, or the length of an edge. */
  distance?: Column;
  /** Whether an edge leads one way only. */
  oneway?: Column;
  /** An edge's length on the way back, as pgRouting's reverse_cost. A negative length closes that way. */
  reverse?: Column;
}

const ROLES = Object.keys(USUAL_NAMES) as Role[];

export function checkColumns(columns: Columns): void {
  checkKeys("columns", columns, ROLES);
  for (const [role, column] of Object.entries(columns)) {
    if (column === undefined || column === null || typeof column === "string") continue;
    if (Number.isInteger(column) && column >= 1) continue;
    throw new InputError(
      `columns.${role} must be a heading, a column number from 1 or null, not ${quote(column)}.`,
    );
  }
}

function chosenPositions(header: readonly string[], column: Column | undefined): number[] {
  if (column === undefined || column === null) return [];
  if (typeof column === "number") return [column - 1];
  const exact = positionsOf(header, (heading) => heading === column);
  const loose = column.trim().normalize().toLowerCase();
  return exact.length > 0
    ? exact
    : positionsOf(header, (heading) => heading.normalize().toLowerCase() === loose);
}

/** The columns that could play a role: the one the user chose, or else the best named that are still free. */
export function candidates(
  header: readonly string[],
  role: Role,
  columns: Columns,
  loosely = false,
): number[] {
  if (columns[role] !== undefined) return chosenPositions(header, columns[role]);
  const taken =
    role === "name" ? [] : Object.values(columns).flatMap((column) => chosenPositions(header, column));
  const plain = plainNames(header);
  for (const group of USUAL_NAMES[role]) {
    const names = group.split(" ");
    const found = positionsOf(plain, (name) => names.includes(name)).filter(
      (column) => !taken.includes(column),
    );
    if (found.length > 0) return found;
  }
  return loosely ? looselyNamed(header, role).filter((column) => !taken.includes(column)) : [];
}

export function listHeadings(header: readonly string[]): string {
  return listSome(header.slice(0, 1000).filter(Boolean).map(quote), 12) || "none";
}

/** Such as `id "Name", demand "Pop"`, for the account of how a file was read. */
export function describeColumns(
  table: Table,
  roles: Record<string, number | readonly number[] | undefined>,
): string {
  return Object.entries(roles)
    .map(
      ([role, columns]) => [role, [columns ?? []].flat().map((column) => columnName(table, column))] as const,
    )
    .flatMap(([role, names]) => (names.length > 0 ? `${role} ${listSome(names, 12)}` : []))
    .join(", ");
}

export function findColumn(table: Table, role: Role, columns: Columns): number | undefined {
  const { source, header } = table;
  const found = candidates(header, role, columns, true);
  if (found.length > 1) {
    const rivals = listSome(found.map((column) => `${column + 1} (${quote(header[column])})`));
    throw new InputError(
      `${source}: the columns ${rivals} could each be the ${role}. Choose one, as in columns: { ${role}: ${found[0] + 1} }.`,
    );
  }
  if (found.length === 0 && typeof columns[role] === "string") {
    throw new InputError(
      `${source} has no column ${quote(columns[role])} for columns.${role}. Its columns: ${listHeadings(header)}.`,
    );
  }
  return found[0];
}
