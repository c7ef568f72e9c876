import { InputError } from "../../common/errors";
import { chosenSystem } from "../geo/crs";
import { positionOf } from "../geo/position";
import { type Columns, candidates, findColumn, listHeadings } from "./columns";
import { readNumber } from "./number-text";
import { cellText, firstRows, isBlank, type Row, SAMPLE_ROWS, type Table } from "./table";
import { positionsOf } from "./usual-names";

/** The columns that say where a place is. With "geometry", `x` and `y` are the same. */
export interface CoordinateChoice {
  readonly kind: "degrees" | "plane" | "geometry";
  readonly x: number;
  readonly y: number;
  /** Whether only a loose name or the values spoke for them. */
  readonly isLoose?: boolean;
}

const PAIRS = [
  { kind: "degrees", roles: ["lon", "lat"] },
  { kind: "plane", roles: ["x", "y"] },
] as const;

/** The columns in which most filled cells are positions. */
export function geometryColumns(header: readonly string[], rows: readonly Row[]): number[] {
  if (header.length > 500) return [];
  return [...header.keys()].filter((column) => {
    const cells = rows.map((row) => row.cells[column]).filter((cell) => !isBlank(cell));
    return 2 * cells.filter((cell) => positionOf(cell)).length > cells.length;
  });
}

/** Exports keep the headings lat and lon after projecting. */
function isProjected(table: Table, column: number): boolean {
  if (table.crs === undefined || chosenSystem(table.crs).kind === "geographic") return false;
  const sizes = firstRows(table, SAMPLE_ROWS).map(({ cells }) => readNumber(cellText(cells[column]))?.value);
  return sizes.some((size) => Math.abs(size ?? 0) > 360);
}

function byGeometry(table: Table, columns: Columns): CoordinateChoice | undefined {
  const chosen = findColumn(table, "geometry", columns);
  if (chosen !== undefined) return { kind: "geometry", x: chosen, y: chosen };
  const found = columns.geometry === null ? [] : geometryColumns(table.header, firstRows(table, SAMPLE_ROWS));
  if (found.length === 0) return undefined;
  const main = positionsOf(table.header, (heading) => /^(geom(etry)?|the_geom|wkt)$/i.test(heading));
  const [column, ...rivals] = found.length > 1 && main.length === 1 ? main : found;
  if (rivals.length === 0) return { kind: "geometry", x: column, y: column, isLoose: true };
  throw new InputError(
    `${table.source}: the columns ${listHeadings(found.map((rival) => table.header[rival]))} each hold positions. ` +
      `Choose one, as in columns: { geometry: ${column + 1} }.`,
  );
}

/** `optional` is set where the distances come from elsewhere. */
export function chooseCoordinates(
  table: Table,
  columns: Columns,
  optional = false,
): CoordinateChoice | undefined {
  const { source, header } = table;
  const chosen = PAIRS.filter(({ roles }) => roles.some((role) => !isBlank(columns[role])));
  if (chosen.length === 0 && !isBlank(columns.geometry)) return byGeometry(table, columns);
  const named = (loosely: boolean) =>
    (chosen.length > 0 ? chosen : PAIRS).filter(({ roles }) =>
      roles.every((role) => !isBlank(columns[role]) || candidates(header, role, columns, loosely).length > 0),
    );
  const isLoose = named(false).length === 0;
  let found = named(isLoose);
  if (found.length > 1 && chosen.length === 0) {
    if (table.crs !== undefined && chosenSystem(table.crs).kind !== "geographic") found = found.slice(1);
    else if (optional || isLoose || table.crs !== undefined) found = found.slice(0, 1);
  }
  if (found.length === 1) {
    const [x, y] = found[0].roles.map((role) => findColumn(table, role, columns) as number);
    return { kind: found[0].kind === "plane" || isProjected(table, x) ? "plane" : "degrees", x, y, isLoose };
  }
  const geometry = found.length + chosen.length === 0 ? byGeometry(table, columns) : undefined;
  if (geometry || (found.length === 0 && optional)) return geometry;
  const fault = found.length > 1 ? "has both x, y and lat, lon" : "needs the columns x and y, or lat and lon";
  throw new InputError(
    `${source} ${fault}. Its columns: ${listHeadings(header)}. ` +
      'Name the two to use with columns: { lat: "…", lon: "…" } or columns: { x: "…", y: "…" }.',
  );
}
