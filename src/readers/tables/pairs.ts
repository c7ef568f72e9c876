import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { Id } from "../../instance/instance-data";
import { checkLimit, LIMITS } from "../../instance/limits";
import { type Columns, findColumn, listHeadings } from "./columns";
import { addDistance } from "./gaps";
import { IdColumn } from "./id-column";
import { NumberColumn } from "./number-column";
import { cellError, checkWidth, type Table } from "./table";

/** The rows of a from, to, distance table. `from` and `to` are positions in `fromIds` and `toIds`. */
export interface Pairs {
  readonly table: Table;
  readonly distanceColumn: number;
  readonly fromIds: readonly Id[];
  readonly toIds: readonly Id[];
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** NaN where the cell is empty. */
  readonly distance: Float64Array;
  readonly lines: Int32Array;
}

function pairColumns(table: Table, columns: Columns): [from: number, to: number, distance: number] {
  const [from, to, named] = (["from", "to", "distance"] as const).map((role) =>
    findColumn(table, role, columns),
  );
  const distance =
    named ??
    (table.header.length === 3 ? [0, 1, 2].find((column) => column !== from && column !== to) : undefined);
  if (from !== undefined && to !== undefined && distance !== undefined) return [from, to, distance];
  throw new InputError(
    `${table.source} needs the columns from, to and distance. Its columns: ${listHeadings(table.header)}. ` +
      "Name them by heading or number, as in columns: { from: 1, to: 2, distance: 3 }.",
  );
}

/** An accent can be stored in two ways that look alike. The first spelling of an id stands for both. */
function firstSpelling(spellings: Map<string, string>, cell: unknown): unknown {
  if (typeof cell !== "string" || !/[¡-\uffff]/.test(cell)) return cell;
  const key = cell.normalize();
  if (!spellings.has(key)) spellings.set(key, cell);
  return spellings.get(key);
}

export function readPairs(table: Table, columns: Columns): Pairs {
  const [fromColumn, toColumn, distanceColumn] = pairColumns(table, columns);
  const capacity = table.mostRows(LIMITS.matrixCells);
  checkLimit(table.source, capacity, LIMITS.matrixCells, "rows");
  const [fromIds, toIds] = [new IdColumn(table), new IdColumn(table)];
  const [from, to, lines] = [0, 1, 2].map(() => new Int32Array(capacity));
  const numbers = new NumberColumn(table, capacity);
  const spellings = new Map<string, string>();
  let count = 0;
  for (const row of table.rows()) {
    if (table.header.length > 0) checkWidth(table, row, table.header.length);
    from[count] = fromIds.add(firstSpelling(spellings, row.cells[fromColumn]), row.line, fromColumn);
    to[count] = toIds.add(firstSpelling(spellings, row.cells[toColumn]), row.line, toColumn);
    lines[count++] = row.line;
    addDistance(numbers, table, row, distanceColumn);
  }
  if (count === 0) throw new InputError(`${table.source} has no distances.`);
  return {
    table,
    distanceColumn,
    fromIds: fromIds.finish(),
    toIds: toIds.finish(),
    from,
    to,
    lines,
    distance: numbers.finish(),
  };
}

/** The ids of both columns, in order of appearance. */
export function allIds({ table, fromIds, toIds, from, to, distance }: Pairs): Id[] {
  const ids = new IdColumn(table);
  const [seenFrom, seenTo] = [new Uint8Array(fromIds.length), new Uint8Array(toIds.length)];
  for (let pair = 0; pair < distance.length; pair++) {
    if (!seenFrom[from[pair]]) ids.add(fromIds[from[pair]], 0, 0);
    if (!seenTo[to[pair]]) ids.add(toIds[to[pair]], 0, 0);
    seenFrom[from[pair]] = 1;
    seenTo[to[pair]] = 1;
  }
  return ids.finish();
}

/** `fault` is given the words "from … to …". */
export function pairError(pairs: Pairs, pair: number, fault: (ends: string) => string): InputError {
  const ends = `from ${quote(pairs.fromIds[pairs.from[pair]])} to ${quote(pairs.toIds[pairs.to[pair]])}`;
  return cellError(pairs.table, pairs.lines[pair], pairs.distanceColumn, fault(ends));
}
