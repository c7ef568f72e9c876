import { checkKeys, listSome, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { Table } from "./table";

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
  /** Each client's demand. */
  demand?: Column;
  /** Each site's capacity. */
  capacity?: Column;
  /** Each site's cost of opening. */
  cost?: Column;
  /** The client of a pair, or the start of an edge. */
  from?: Column;
  /** The site of a pair, or the end of an edge. */
  to?: Column;
  /** The distance of a pair, or the length of an edge. */
  distance?: Column;
}

export type Role = keyof Columns;

/** Per role, groups of usual names. A name in an earlier group wins. */
const USUAL_NAMES: Record<Role, readonly string[]> = {
  id: [
    "id",
    "identifier clientid customerid siteid facilityid locationid nodeid pointid storeid cityid",
    "code",
  ],
  name: [
    "name",
    "label placename cityname sitename facilityname locationname storename customername clientname",
    "site facility client customer depot store location place node",
    "city town",
  ],
  x: ["x", "xcoord xcoordinate coordx pointx easting"],
  y: ["y", "ycoord ycoordinate coordy pointy northing"],
  lat: ["lat latitude", "latdeg latitudedeg latdd decimallatitude latitud breite breitengrad"],
  lon: ["lon lng long longitude", "londeg longitudedeg londd decimallongitude longitud lange langengrad"],
  demand: ["demand", "population pop inhabitants residents", "weight"],
  capacity: ["capacity", "cap"],
  cost: ["cost", "fixedcost openingcost sitecost"],
  from: ["from fromid", "origin originid source sourceid fromnode node1 u start", "client clientid customer"],
  to: [
    "to toid",
    "destination destinationid dest target targetid tonode node2 v end",
    "site siteid facility",
  ],
  distance: [
    "distance dist distancekm length",
    "time traveltime duration minutes seconds km miles",
    "weight cost value",
  ],
};

const ROLES = Object.keys(USUAL_NAMES) as Role[];

/** "Latitude (°N)" and "latitude" are the same name, as are "Fixed cost" and "fixed_cost". */
export function plainName(heading: string): string {
  return heading
    .slice(0, 200)
    .normalize("NFD")
    .toLowerCase()
    .replace(/\(.*\)|\[.*\]|[^\p{L}\p{N}]/gu, "");
}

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

function positionsOf(header: readonly string[], test: (heading: string) => boolean): number[] {
  return header.flatMap((heading, position) => (test(heading) ? [position] : []));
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
export function candidates(header: readonly string[], role: Role, columns: Columns): number[] {
  if (columns[role] !== undefined) return chosenPositions(header, columns[role]);
  const taken =
    role === "name" ? [] : Object.values(columns).flatMap((column) => chosenPositions(header, column));
  const plain = header.map(plainName);
  for (const group of USUAL_NAMES[role]) {
    const names = group.split(" ");
    const found = positionsOf(plain, (name) => names.includes(name)).filter(
      (column) => !taken.includes(column),
    );
    if (found.length > 0) return found;
  }
  return [];
}

export function listHeadings(header: readonly string[]): string {
  return listSome(header.slice(0, 1000).filter(Boolean).map(quote), 12) || "none";
}

export function findColumn(table: Table, role: Role, columns: Columns): number | undefined {
  const { source, header } = table;
  const found = candidates(header, role, columns);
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
