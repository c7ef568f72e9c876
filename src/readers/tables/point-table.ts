import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { type PlaceList, placesWithIds } from "../../instance/assemble";
import { checkLimit, LIMITS } from "../../instance/limits";
import { type Columns, describeColumns, findColumn } from "./columns";
import { type CoordinateChoice, chooseCoordinates } from "./coordinate-choice";
import { CoordinateColumns } from "./coordinate-columns";
import { extraColumns, unusedColumns } from "./extra-columns";
import { IdColumn } from "./id-column";
import { isFilled, lacks, withoutIncomplete } from "./incomplete-rows";
import { type Owner, QuantityColumn } from "./quantity-column";
import { cellError, cellText, checkWidth, isBlank, type Row, skipAdvice, type Table } from "./table";
import { isTotal, totalRowError } from "./total-row";

const AMOUNTS_OF = {
  clients: ["demand"],
  sites: ["capacity", "cost"],
  both: ["demand", "capacity", "cost"],
} as const;

const YES = /^(y|yes|t|true|1(\.0)?|x|ja|oui|si|sí|wahr|vrai|open|existing|built|active)$/i;
const NO = /^(|n|no|f|false|0(\.0)?|nein|non|falsch|faux|closed|candidate|new|planned|proposed|potential)$/i;

export interface PointTableOptions {
  readonly columns: Columns;
  readonly holds: keyof typeof AMOUNTS_OF;
  /** Set where the distances come from elsewhere. */
  readonly coordinatesOptional?: boolean;
  /** What the rows are, for the account of how the file was read. */
  readonly noun?: string;
}

function repeatedId(table: Table, row: Row, column: number, firstLine: number): InputError {
  const other = table.header.find(
    (heading, at) => at !== column && /^(geoid\d*|objectid|fid|fips|osm_?id)$/i.test(heading),
  );
  return cellError(
    table,
    row.line,
    column,
    `the id ${quote(row.cells[column])} is already used in ${table.rowWord} ${firstLine}. Name a column of ` +
      `unique ids with columns: { id: ${quote(other ?? "…")} }, or number the rows with columns: { id: null }.${skipAdvice(table, row.line)}`,
  );
}

function isOpen(table: Table, { cells, line }: Row, column: number): boolean {
  const text = cellText(cells[column]);
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  throw cellError(
    table,
    line,
    column,
    `whether a site is open must be yes or no, true or false, 1 or 0, not ${quote(text)}.`,
  );
}

function readPlaces(
  whole: Table,
  options: PointTableOptions,
  choice: CoordinateChoice | undefined,
): PlaceList {
  const { columns, holds, coordinatesOptional = false } = options;
  const capacity = whole.mostRows(LIMITS.points);
  checkLimit(whole.source, capacity, LIMITS.points, "rows of points");
  const named = findColumn(whole, "name", columns);
  // A column "Location" may be a name or a position, but is not both.
  const nameColumn = named === choice?.x && !columns.name && !coordinatesOptional ? undefined : named;
  const ownIdColumn = findColumn(whole, "id", columns);
  const idColumn = ownIdColumn ?? (columns.id === null ? undefined : nameColumn);
  const openColumn = holds === "clients" ? undefined : findColumn(whole, "open", columns);
  const amountColumns = AMOUNTS_OF[holds].flatMap((role) => {
    const column = findColumn(whole, role, columns);
    return column === undefined ? [] : [{ role, column }];
  });
  const needed = whole.skipIncomplete
    ? amountColumns.map(({ column }) => column).filter((column) => isFilled(whole, column))
    : [];
  const lacksNumber = lacks(choice ? [choice.x, choice.y, ...needed] : needed);
  const table = withoutIncomplete(
    whole,
    (row) => lacksNumber(row) || (ownIdColumn !== undefined && isBlank(row.cells[ownIdColumn])),
  );
  let count = 0;
  const owner: Owner = ({ cells }, role) => {
    const isSite = holds === "sites" || role === "capacity" || role === "cost";
    return `${isSite ? "site" : "client"} ${quote(idColumn === undefined || isBlank(cells[idColumn]) ? count : cells[idColumn])}`;
  };
  const coordinates = choice && new CoordinateColumns(table, choice, capacity, owner);
  const amounts = amountColumns.map(
    ({ role, column }) => new QuantityColumn(table, role, column, capacity, owner),
  );
  const ids = new IdColumn(
    table,
    " To number the rows instead, pass columns: { id: null }.",
    idColumn === undefined ? 0 : capacity,
  );
  const names: string[] = [];
  const nameless: string[] = [];
  const lines = new Int32Array(capacity);
  const open = new Uint8Array(openColumn === undefined ? 0 : capacity);
  let last: Row | undefined;
  for (const row of table.rows()) {
    if (table.header.length > 0) checkWidth(table, row, table.header.length);
    if (idColumn !== undefined) {
      let id = row.cells[idColumn];
      if (ownIdColumn === undefined && isBlank(id))
        id = nameless[nameless.push(`${table.rowWord} ${row.line}`) - 1];
      const position = ids.add(id, row.line, idColumn);
      if (position < count) throw repeatedId(table, row, idColumn, lines[position]);
    }
    if (nameColumn !== undefined) names.push(cellText(row.cells[nameColumn]));
    if (openColumn !== undefined) open[count] = Number(isOpen(table, row, openColumn));
    lines[count++] = row.line;
    coordinates?.add(row);
    for (const amount of amounts) amount.add(row);
    last = row;
  }
  if (!last) throw new InputError(`${table.source} has no points.`);
  const hasIds = idColumn !== undefined && nameless.length < count;
  if (hasIds && nameless.length > 0) {
    const subject =
      nameless.length > 1
        ? `${nameless.length} places have no name, and get ids such as`
        : "a place has no name, and gets the id";
    table.notes?.warn(table.source, `${subject} ${quote(nameless[0])}.`);
  }
  const filled = amounts.filter(({ isEmpty }) => !isEmpty);
  const roles = {
    id: hasIds ? idColumn : undefined,
    name: nameColumn === idColumn ? undefined : nameColumn,
    open: openColumn,
  };
  const used = { ...roles, ...Object.fromEntries(filled.map(({ role, column }) => [role, column])) };
  table.notes?.read(
    table.source,
    options.noun ?? (holds === "both" ? "points" : holds),
    describeColumns(table, used),
  );
  const neighbours = [...(coordinates?.quantities ?? []), ...filled].map(({ numbers }) => numbers);
  const { geographic = false, ...ground } = coordinates?.finish(neighbours, coordinatesOptional) ?? {};
  const values = Object.fromEntries(filled.map(({ role, numbers }) => [role, numbers.finish(neighbours)]));
  for (const column of [idColumn, nameColumn].filter((labelled) => labelled !== undefined)) {
    const label = last.cells[column];
    const lists = () =>
      [...Object.values(ground), ...Object.values(values)].filter((list) => list instanceof Float64Array);
    if (isTotal(label, lists)) throw totalRowError(table, label, last.line, column);
  }
  const unused = unusedColumns(table, [
    ...Object.values(roles),
    nameColumn,
    ...amounts.map(({ column }) => column),
    ...(coordinates?.used ?? []),
  ]);
  table.notes?.read(table.source, describeColumns(table, { "not used:": unused }));
  return {
    places: {
      ...(hasIds ? placesWithIds(ids.finish()) : { count }),
      names: names.some(Boolean) ? names : undefined,
      ...ground,
      extras: extraColumns(table, unused),
      open: openColumn === undefined ? undefined : open.subarray(0, count),
    },
    geographic,
    ...values,
  };
}

function readLocated(table: Table, options: PointTableOptions): PlaceList {
  const { columns, coordinatesOptional } = options;
  if (!coordinatesOptional) return readPlaces(table, options, chooseCoordinates(table, columns));
  // Coordinates that were only guessed at, and serve only a map, must not stand in the way.
  let choice: CoordinateChoice | undefined;
  try {
    choice = chooseCoordinates(table, columns, true);
    return readPlaces(choice?.isLoose ? { ...table, skipIncomplete: false } : table, options, choice);
  } catch (error) {
    const isChosen = [columns.x, columns.y, columns.lat, columns.lon, columns.geometry].some(Boolean);
    if (!(error instanceof InputError) || isChosen || (choice && !choice.isLoose)) throw error;
    const list = readPlaces(table, options, undefined);
    table.notes?.warn(
      table.source,
      `its coordinates are left out. ${error.message.replace(table.source, "The table")}`,
    );
    return list;
  }
}

/** One client or site per row. */
export function readPointTable(table: Table, options: PointTableOptions): PlaceList {
  return table.notes ? table.notes.reading(() => readLocated(table, options)) : readLocated(table, options);
}
