import { InputError } from "../../common/errors";
import { extraColumn } from "../../instance/assemble";
import type { ExtraColumn } from "../../instance/instance-data";
import { NumberColumn } from "./number-column";
import { firstRows, isBlank, isEmptyMark, SAMPLE_ROWS, type Table } from "./table";

type Value = ExtraColumn["values"][number];

/** Digits that a number would lose: a leading zero, a plus as in a phone number, or too many of them. */
const CODE = /^(0\d|\+|\d{16})|\s.*\s.*\s|\p{Sc}/u;

function plainValue(cell: unknown): Value {
  if (isBlank(cell) || Number.isNaN(cell)) return null;
  if (typeof cell === "string" || typeof cell === "number" || typeof cell === "boolean") return cell;
  if (cell instanceof Date) return cell.toJSON();
  try {
    return typeof cell === "object" ? JSON.stringify(cell) : String(cell);
  } catch {
    return String(cell);
  }
}

/** Numbers where every filled cell is one beyond doubt, and otherwise the cells as they are. */
export function extraValues(table: Table, cells: readonly unknown[]): Value[] {
  const values = cells.map(plainValue);
  if (table.typed) return values;
  const numbers = new NumberColumn({ ...table, notes: undefined }, values.length);
  const isNumber = (value: Value) =>
    !Number.isNaN(numbers.add(value, 0, 0))
      ? !(typeof value === "string" && CODE.test(value))
      : isEmptyMark(value);
  try {
    if (!values.every(isNumber)) return values;
    const read = Array.from(numbers.finish(), (value) => (Number.isNaN(value) ? null : value));
    return read.some((value) => value !== null) ? read : values;
  } catch (error) {
    if (error instanceof InputError) return values;
    throw error;
  }
}

/** The columns that play no role. Unnamed ones count only if they hold something. */
export function unusedColumns(table: Table, used: readonly (number | undefined)[]): number[] {
  const sample = firstRows(table, SAMPLE_ROWS);
  const width = table.header.length || Math.max(...sample.map(({ cells }) => cells.length));
  return [...Array(width).keys()].filter(
    (column) =>
      !used.includes(column) && (table.header[column] || sample.some(({ cells }) => !isBlank(cells[column]))),
  );
}

/** Most are never looked at, so the table is read again when one is. */
export function extraColumns(table: Table, columns: readonly number[]): ExtraColumn[] | undefined {
  let lists: unknown[][] | undefined;
  const readAll = () => {
    const all = columns.map((): unknown[] => []);
    for (const { cells } of table.rows()) {
      for (let index = 0; index < columns.length; index++) all[index].push(cells[columns[index]]);
    }
    return all;
  };
  const extras = columns.map((column, index) =>
    extraColumn(table.header[column] || `column ${column + 1}`, () => {
      lists ??= readAll();
      return extraValues(table, lists[index].splice(0));
    }),
  );
  if (extras.length === 0) return undefined;
  // The user may go on to change objects made in code.
  return table.inCode ? extras.map(({ name, values }) => ({ name, values })) : extras;
}
