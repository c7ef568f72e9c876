import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { type PlaceList, placesWithIds } from "../../instance/assemble";
import { checkLimit, LIMITS } from "../../instance/limits";
import { type Columns, candidates, findColumn, listHeadings } from "./columns";
import { IdColumn } from "./id-column";
import { type Quantity, QuantityColumn } from "./quantity-column";
import { cellError, cellText, checkWidth, isBlank, type Row, skipAdvice, type Table } from "./table";
import { isTotal, totalRowError } from "./total-row";

const AMOUNTS_OF = {
  clients: ["demand"],
  sites: ["capacity", "cost"],
  both: ["demand", "capacity", "cost"],
} as const;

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

function repeatedId(table: Table, row: Row, column: number, firstLine: number): InputError {
  return cellError(
    table,
    row.line,
    column,
    `the id ${quote(row.cells[column])} is already used in ${table.rowWord} ${firstLine}. Name a column of ` +
      `unique ids with columns: { id: "…" }, or number the rows with columns: { id: null }.${skipAdvice(table, row.line)}`,
  );
}

function finish(quantities: readonly QuantityColumn[]): Map<Quantity, Float64Array> {
  const filled = quantities.filter(({ isEmpty }) => !isEmpty);
  const neighbours = filled.map(({ numbers }) => numbers);
  return new Map(filled.map(({ role, numbers }) => [role, numbers.finish(neighbours)]));
}

/** One client or site per row. */
export function readPointTable(table: Table, options: PointTableOptions): PlaceList {
  const { columns, holds } = options;
  const capacity = table.mostRows(LIMITS.points);
  checkLimit(table.source, capacity, LIMITS.points, "rows of points");
  const roles = [...coordinateRoles(table, options), ...AMOUNTS_OF[holds]];
  const nameColumn = findColumn(table, "name", columns);
  const idColumn = findColumn(table, "id", columns) ?? (columns.id === null ? undefined : nameColumn);
  let count = 0;
  const owner = ({ cells }: Row, role: Quantity) => {
    const isSite = holds === "sites" || role === "capacity" || role === "cost";
    return `${isSite ? "site" : "client"} ${quote(idColumn === undefined ? count : cells[idColumn])}`;
  };
  const quantities = roles.flatMap((role) => {
    const column = findColumn(table, role, columns);
    return column === undefined ? [] : new QuantityColumn(table, role, column, capacity, owner);
  });
  const ids = new IdColumn(table, " To number the rows instead, pass columns: { id: null }.");
  const names: string[] = [];
  const lines = new Int32Array(capacity);
  let last: Row | undefined;
  for (const row of table.rows()) {
    if (table.header.length > 0) checkWidth(table, row, table.header.length);
    const position = idColumn === undefined ? count : ids.add(row.cells[idColumn], row.line, idColumn);
    if (position < count) throw repeatedId(table, row, idColumn as number, lines[position]);
    if (nameColumn !== undefined) names.push(cellText(row.cells[nameColumn]));
    lines[count++] = row.line;
    for (const quantity of quantities) quantity.add(row);
    last = row;
  }
  if (!last) throw new InputError(`${table.source} has no points.`);
  const values = finish(quantities);
  for (const column of [idColumn, nameColumn].filter((labelled) => labelled !== undefined)) {
    const label = last.cells[column];
    if (isTotal(label, () => [...values.values()])) throw totalRowError(table, label, last.line, column);
  }
  return {
    places: {
      ...(idColumn === undefined ? { count } : placesWithIds(ids.finish())),
      names: names.some(Boolean) ? names : undefined,
      x: values.get("x") ?? values.get("lon"),
      y: values.get("y") ?? values.get("lat"),
    },
    geographic: values.has("lat"),
    demand: values.get("demand"),
    capacity: values.get("capacity"),
    cost: values.get("cost"),
  };
}
