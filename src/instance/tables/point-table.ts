import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { type PlaceList, placesWithIds } from "../assemble";
import { checkLimit, LIMITS } from "../limits";
import { type Columns, candidates, findColumn, listHeadings } from "./columns";
import { IdColumn } from "./id-column";
import { NumberColumn } from "./number-column";
import { cellError, cellText, checkWidth, isBlank, type Row, skipAdvice, type Table } from "./table";

/** Far above any real coordinate or amount, and small enough that products stay finite. */
const HUGE = 1e100;
const AMOUNT = { least: 0, most: HUGE, rule: "a finite number of at least 0" };
const QUANTITIES = {
  x: { noun: "x coordinate", least: -HUGE, most: HUGE, rule: "a finite number" },
  y: { noun: "y coordinate", least: -HUGE, most: HUGE, rule: "a finite number" },
  lat: { noun: "latitude", least: -90, most: 90, rule: "a number from -90 to 90" },
  lon: { noun: "longitude", least: -180, most: 180, rule: "a number from -180 to 180" },
  demand: { noun: "demand", ...AMOUNT },
  capacity: { noun: "capacity", ...AMOUNT },
  cost: { noun: "cost", ...AMOUNT },
};
const AMOUNTS_OF = {
  clients: ["demand"],
  sites: ["capacity", "cost"],
  both: ["demand", "capacity", "cost"],
} as const;

type Quantity = keyof typeof QUANTITIES;

export interface PointTableOptions {
  readonly columns: Columns;
  readonly holds: keyof typeof AMOUNTS_OF;
  /** Set where the distances come from elsewhere. */
  readonly coordinatesOptional?: boolean;
}

function coordinateRoles(
  { source, header }: Table,
  { columns, coordinatesOptional }: PointTableOptions,
): Quantity[] {
  const pairs: Quantity[][] = [
    ["lon", "lat"],
    ["x", "y"],
  ];
  const chosen = pairs.filter((pair) => pair.some((role) => !isBlank(columns[role])));
  const isFound = (role: Quantity) => !isBlank(columns[role]) || candidates(header, role, columns).length > 0;
  const found = (chosen.length > 0 ? chosen : pairs).filter((pair) => pair.every(isFound));
  if (found.length === 1 || (found.length === 0 && coordinatesOptional)) return found[0] ?? [];
  const fault = found.length > 1 ? "has both x, y and lat, lon" : "needs the columns x and y, or lat and lon";
  throw new InputError(
    `${source} ${fault}. Its columns: ${listHeadings(header)}. ` +
      'Name the two to use with columns: { lat: "…", lon: "…" } or columns: { x: "…", y: "…" }.',
  );
}

function valueFault(table: Table, role: Quantity, cell: unknown, owner: string, line: number): string {
  const { noun, rule } = QUANTITIES[role];
  const fault = `the ${noun} of ${owner} ${isBlank(cell) ? "is missing" : `must be ${rule}, not ${quote(cell)}`}.`;
  let advice = "";
  if (noun === role) advice = ` To do without the column, pass columns: { ${role}: null }.`;
  else if ((role === "lat" || role === "lon") && !isBlank(cell)) {
    advice =
      " If the columns are swapped or are not degrees, name them with columns: { lat, lon } or { x, y }.";
  }
  return fault + advice + skipAdvice(table, line);
}

function repeatedId(table: Table, row: Row, column: number, firstLine: number): InputError {
  return cellError(
    table,
    row.line,
    column,
    `the id ${quote(row.cells[column])} is already used in ${table.rowWord} ${firstLine}. Name a column of ` +
      `unique ids with columns: { id: "…" }, or number the rows with columns: { id: null }.${skipAdvice(table, row.line)}`,
  );
}

function numberFields(table: Table, options: PointTableOptions, capacity: number) {
  return [...coordinateRoles(table, options), ...AMOUNTS_OF[options.holds]].flatMap((role) => {
    const column = findColumn(table, role, options.columns);
    if (column === undefined) return [];
    const hemispheres = role === "lat" ? "NS" : role === "lon" ? "EW" : undefined;
    return [{ role, column, ...QUANTITIES[role], numbers: new NumberColumn(table, capacity, hemispheres) }];
  });
}

/** One client or site per row. */
export function readPointTable(table: Table, options: PointTableOptions): PlaceList {
  const { columns, holds } = options;
  const capacity = table.mostRows(LIMITS.points);
  checkLimit(table.source, capacity, LIMITS.points, "rows of points");
  const fields = numberFields(table, options, capacity);
  const nameColumn = findColumn(table, "name", columns);
  const idColumn = findColumn(table, "id", columns) ?? (columns.id === null ? undefined : nameColumn);
  const ids = new IdColumn(table);
  const names: string[] = [];
  const lines = new Int32Array(capacity);
  let count = 0;
  for (const row of table.rows()) {
    const { cells, line } = row;
    if (table.header.length > 0) checkWidth(table, row, table.header.length);
    const position = idColumn === undefined ? count : ids.add(cells[idColumn], line, idColumn);
    if (position < count) throw repeatedId(table, row, idColumn as number, lines[position]);
    if (nameColumn !== undefined) names.push(cellText(cells[nameColumn]));
    lines[count++] = line;
    for (const { role, column, least, most, numbers } of fields) {
      const value = numbers.add(cells[column], line, column);
      if (value >= least && value <= most) continue;
      const isSite = holds === "sites" || role === "capacity" || role === "cost";
      const owner = `${isSite ? "site" : "client"} ${quote(idColumn === undefined ? count : cells[idColumn])}`;
      throw cellError(table, line, column, valueFault(table, role, cells[column], owner, line));
    }
  }
  if (count === 0) throw new InputError(`${table.source} has no points.`);
  const neighbours = fields.map(({ numbers }) => numbers);
  const read = (role: Quantity) => fields.find((field) => field.role === role)?.numbers.finish(neighbours);
  return {
    places: {
      ...(idColumn === undefined ? { count } : placesWithIds(ids.finish())),
      names: nameColumn === undefined ? undefined : names,
      x: read("x") ?? read("lon"),
      y: read("y") ?? read("lat"),
    },
    geographic: fields[0]?.role === "lon",
    demand: read("demand"),
    capacity: read("capacity"),
    cost: read("cost"),
  };
}
