import { listSome, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { type PlaceList, placesWithIds } from "../../instance/assemble";
import type { Places } from "../../instance/instance-data";
import { checkMatrixSize, LIMITS } from "../../instance/limits";
import { type Columns, describeColumns } from "./columns";
import { DistanceColumn } from "./distance-column";
import { extraColumns } from "./extra-columns";
import { IdColumn } from "./id-column";
import { withoutIncomplete } from "./incomplete-rows";
import { looseLabel } from "./matrix-evidence";
import { type Amount, amountNamed, holdsRemarks, isMarginName } from "./matrix-margins";
import { QuantityColumn } from "./quantity-column";
import {
  cellError,
  checkWidth,
  columnName,
  firstRows,
  isBlank,
  isEmptyMark,
  type Row,
  SAMPLE_ROWS,
  type Table,
} from "./table";

/** How the cells below a wide matrix's header are laid out. */
export interface WideShape {
  /** 1 where the rows bear ids. */
  readonly first: 0 | 1;
  readonly width: number;
  readonly columns: Columns;
  /** Whether a gap has a meaning, and a row may end early. */
  readonly allowsGaps: boolean;
  readonly allowsShort: boolean;
}

export function addLabel(ids: IdColumn, table: Table, cell: unknown, line: number, column: number): void {
  const known = ids.count;
  if (ids.add(cell, line, column) >= known) return;
  const advice =
    column === 0 ? " If the table has a row per pair, name its columns: { from, to, distance }." : "";
  throw cellError(table, line, column, `the id ${quote(cell)} is repeated.${advice}`);
}

/** Sorts the columns into distances, amounts and the rest. A label that a row bears too is a place, whatever it says. */
function sortColumns(table: Table, { first, width, columns }: WideShape) {
  const sample = firstRows(table, SAMPLE_ROWS);
  const namesRow = (label: string) => {
    for (const { cells } of first ? table.rows() : [])
      if (looseLabel(cells[0]) === looseLabel(label)) return true;
    return false;
  };
  const sorted = { distances: [] as number[], amounts: new Map<Amount, number>(), others: [] as number[] };
  for (let column: number = first; column < width; column++) {
    const label = table.header[column] ?? "";
    const chosen = (["demand", "capacity", "cost"] as const).find((role) => columns[role] === column + 1);
    const amount = chosen ?? amountNamed(label, columns);
    const isMargin =
      amount !== undefined ||
      isMarginName(label) ||
      (table.header.length > 0 && holdsRemarks(sample, column));
    if (!isMargin || namesRow(label)) sorted.distances.push(column);
    else if (amount && !sorted.amounts.has(amount)) sorted.amounts.set(amount, column);
    else sorted.others.push(column);
  }
  const unexpected = sorted.others.filter(
    (column) =>
      amountNamed(table.header[column], columns) === undefined && !isMarginName(table.header[column]),
  );
  if (unexpected.length > 0) {
    const names = listSome(unexpected.map((column) => columnName(table, column)));
    table.notes?.warn(
      table.source,
      `there are words and no distances under ${names}, which is therefore not a site.`,
    );
  }
  return sorted;
}

/** The distances of a wide matrix, and the amounts and remarks in its margins. */
export function readWideBody(whole: Table, shape: WideShape) {
  const { first, width, columns, allowsGaps, allowsShort } = shape;
  const mostRows = whole.mostRows(LIMITS.points);
  checkMatrixSize(whole.source, mostRows, width - first);
  const { distances, amounts, others } = sortColumns(whole, shape);
  const headings = new Set(whole.header.slice(first).map(looseLabel));
  const marginOf = ({ cells }: Row) =>
    first && !headings.has(looseLabel(cells[0])) ? amountNamed(cells[0], columns) : undefined;
  const table = withoutIncomplete(whole, (row) => {
    const gaps = distances.filter((column) => isEmptyMark(row.cells[column])).length;
    // A place that has a column needs its row.
    return (
      (first === 1 && isBlank(row.cells[0])) ||
      (!allowsGaps && gaps > 0 && !headings.has(looseLabel(row.cells[0])))
    );
  });
  const numbers = new DistanceColumn(table, mostRows * distances.length);
  const ids = new IdColumn(table);
  const lines: number[] = [];
  const beside = [...amounts].map(
    ([role, column]) =>
      new QuantityColumn(table, role, column, mostRows, ({ cells }) =>
        first ? quote(cells[0]) : "this row",
      ),
  );
  const beneath: QuantityColumn[] = [];
  for (const row of table.rows()) {
    const { cells, line } = row;
    if (table.header.length === 0 && width === 1 && cells.length === 2)
      throw cellError(
        table,
        line,
        1,
        'this row is longer than the first. For a triangle, pass missing: "mirror".',
      );
    checkWidth(table, row, width);
    const margin = marginOf(row);
    if (margin && !beneath.some(({ role }) => role === margin)) {
      const amount = new QuantityColumn(table, margin, 0, distances.length, () => "this column");
      for (const column of distances) amount.add(row, undefined, column);
      beneath.push(amount);
      table.notes?.read(table.source, `${margin} in the row ${quote(cells[0])}`);
    } else if (margin !== undefined) table.notes?.read(table.source, `not used: the row ${quote(cells[0])}`);
    if (margin !== undefined) continue;
    if (cells.length <= distances[distances.length - 1] && table.rowWord === "line" && !allowsShort) {
      const fault = `the row ends after ${cells.length} of ${width} cells. The matrix is ragged or truncated; for a triangle, pass missing: "mirror".`;
      throw cellError(table, line, cells.length, fault);
    }
    if (first === 1) addLabel(ids, table, cells[0], line, 0);
    for (const column of distances) numbers.add(row, column);
    for (const amount of beside) amount.add(row);
    lines.push(line);
  }
  if (lines.length === 0 || distances.length === 0) throw new InputError(`${table.source} has no distances.`);
  table.notes?.read(
    table.source,
    describeColumns(table, Object.fromEntries(amounts)),
    describeColumns(table, { "not used:": others }),
  );
  const amountsOf = (margins: QuantityColumn[]): Omit<PlaceList, "places"> =>
    Object.fromEntries(
      margins.filter(({ isEmpty }) => !isEmpty).map(({ role, numbers }) => [role, numbers.finish()]),
    );
  const placeRows = { ...table, rows: () => [...table.rows()].filter((row) => marginOf(row) === undefined) };
  return {
    values: numbers.finish(),
    unit: numbers.unit,
    lines,
    distances,
    rowIds: first === 1 ? (placesWithIds(ids.finish()) as Places) : undefined,
    extras: extraColumns(placeRows, others),
    ofRows: amountsOf(beside),
    ofColumns: amountsOf(beneath),
  };
}
