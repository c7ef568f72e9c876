import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { Id } from "../../instance/instance-data";
import { checkLimit, LIMITS } from "../../instance/limits";
import { type Columns, candidates, findColumn, listHeadings } from "./columns";
import { DistanceColumn } from "./distance-column";
import { IdColumn } from "./id-column";
import { lacks, withoutIncomplete } from "./incomplete-rows";
import {
  cellError,
  cellText,
  checkWidth,
  firstRows,
  isBlank,
  type Row,
  SAMPLE_ROWS,
  type Table,
} from "./table";

import { isTotal, totalRowError } from "./total-row";

export interface PairColumns {
  readonly from: number;
  readonly to: number;
  readonly distance: number;
}

/** The rows of a from, to, distance table. `from` and `to` are positions in `ids`. */
export interface Pairs {
  readonly table: Table;
  readonly columns: PairColumns;
  /** The cells of both columns, in order of appearance. */
  readonly ids: Id[];
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** NaN where the cell is empty. */
  readonly distance: Float64Array;
  readonly lines: Int32Array;
  readonly unit?: string;
}

/** What a reader of edges or of a long matrix adds. */
interface Extension {
  readonly further: readonly { add(row: Row): void }[];
  readonly isEdgeList?: boolean;
  readonly isSigned?: boolean;
}

export function pairColumns(table: Table, columns: Columns): PairColumns {
  const { header } = table;
  const [from, to] = (["from", "to"] as const).map((role) => findColumn(table, role, columns));
  const ends = { ...columns, from: (from ?? -1) + 1, to: (to ?? -1) + 1 };
  const isNamed =
    header.length !== 3 || columns.distance !== undefined || candidates(header, "distance", ends).length > 0;
  // Beside a column of row numbers, the one that is left is the distance too.
  const rest = [...header.keys()].filter(
    (column) => column !== from && column !== to && (column > 0 || header.length === 3 || header[0]),
  );
  const distance =
    (isNamed ? findColumn(table, "distance", ends) : undefined) ?? (rest.length === 1 ? rest[0] : undefined);
  if (from !== undefined && to !== undefined && distance !== undefined) return { from, to, distance };
  const example = from === undefined || to === undefined ? "from: 1, to: 2, distance: 3" : 'distance: "…"';
  throw new InputError(
    `${table.source} needs the columns from, to and distance. Its columns: ${listHeadings(header)}. ` +
      `Name them by heading or number, as in columns: { ${example} }.`,
  );
}

/** An accent can be stored in two ways that look alike. The first spelling of an id stands for both. */
function firstSpelling(spellings: Map<string, string>, cell: unknown): unknown {
  if (typeof cell !== "string" || !/[¡-\uffff]/.test(cell)) return cell;
  const key = cell.normalize();
  if (!spellings.has(key)) spellings.set(key, cell);
  return spellings.get(key);
}

/** pandas writes 1.0 for 1 in a column that once had a gap. Of two columns of ids, this finds such a one. */
function floatColumn(table: Table, ends: number[]): number | undefined {
  const sample = firstRows(table, SAMPLE_ROWS);
  const all = (column: number, pattern: RegExp) =>
    sample.every(({ cells }) => pattern.test(cellText(cells[column])));
  return ends.find((column, end) => all(column, /^(\d+\.0)?$/) && all(ends[1 - end], /^\d*$/));
}

export function rowCapacity(table: Table): number {
  const capacity = table.mostRows(LIMITS.matrixCells);
  checkLimit(table.source, capacity, LIMITS.matrixCells, "rows");
  return capacity;
}

export function readPairs(whole: Table, columns: PairColumns, capacity: number, extension: Extension): Pairs {
  const lacksLength = lacks(extension.isEdgeList ? [columns.distance] : []);
  const table = withoutIncomplete(
    whole,
    (row) => isBlank(row.cells[columns.from]) || isBlank(row.cells[columns.to]) || lacksLength(row),
  );
  const ids = new IdColumn(table);
  const [from, to, lines] = [0, 1, 2].map(() => new Int32Array(capacity));
  const distances = new DistanceColumn(table, capacity, extension.isSigned);
  const spellings = new Map<string, string>();
  const floats = table.typed ? undefined : floatColumn(table, [columns.from, columns.to]);
  const positionOf = ({ cells, line }: Row, column: number) => {
    const cell = column === floats ? cellText(cells[column]).replace(/(?<=^\d+)\.0$/, "") : cells[column];
    return ids.add(firstSpelling(spellings, cell), line, column);
  };
  let count = 0;
  let last: Row | undefined;
  for (const row of table.rows()) {
    if (table.header.length > 0) checkWidth(table, row, table.header.length);
    from[count] = positionOf(row, columns.from);
    to[count] = positionOf(row, columns.to);
    lines[count++] = row.line;
    distances.add(row, columns.distance);
    for (const column of extension.further) column.add(row);
    last = row;
  }
  if (!last) throw new InputError(`${table.source} has no distances.`);
  const distance = distances.finish();
  const total = last.cells.findIndex((cell) => isTotal(cell, () => [distance]));
  if (total >= 0) throw totalRowError(table, last.cells[total], last.line, total);
  const ends = { from: from.subarray(0, count), to: to.subarray(0, count) };
  return {
    table,
    columns,
    ids: ids.cells,
    ...ends,
    lines,
    distance,
    unit: distances.unit,
  };
}

/** `fault` is given the words "from … to …". */
export function pairError(pairs: Pairs, pair: number, fault: (ends: string) => string): InputError {
  const ends = `from ${quote(pairs.ids[pairs.from[pair]])} to ${quote(pairs.ids[pairs.to[pair]])}`;
  return cellError(pairs.table, pairs.lines[pair], pairs.columns.distance, fault(ends));
}
