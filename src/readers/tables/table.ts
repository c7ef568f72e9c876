import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { Notes } from "../notes";

/** How many rows are looked at to find a header or to judge a column. */
export const SAMPLE_ROWS = 50;

export type DecimalMark = "." | ",";

export interface Row {
  /** Text is trimmed. */
  readonly cells: readonly unknown[];
  /** Counted from 1, as the user's editor shows it. */
  readonly line: number;
  /** Whether a line of text starts with a quote. */
  readonly isQuoted?: boolean;
}

/** Rows of cells from a text file, a sheet or objects. Blank rows are left out. */
export interface Table {
  /** The file or call, as messages name it. */
  readonly source: string;
  readonly rowWord: "line" | "row" | "feature";
  /** Empty where the columns have no names. */
  readonly header: readonly string[];
  /** Starts from the top at each call. */
  rows(): Iterable<Row>;
  /** The number of rows, or a little more. Counting may stop once it is past `limit`. */
  mostRows(limit: number): number;
  /** Whether ids come as numbers or text, and stay so. Otherwise a column of whole numbers gives numbers. */
  readonly typed?: boolean;
  /** Whether 1.234 may well mean 1234, as it does in many files with semicolons. */
  readonly continental?: boolean;
  /** Whether the rows are the user's own objects, for which there are no options to leave some out. */
  readonly inCode?: boolean;
  /** The coordinate system that a map file names for its shapes. */
  readonly declaredCrs?: string;
  /** The user's options that concern every cell or row. */
  readonly decimal?: DecimalMark;
  readonly missing?: string;
  readonly noRoute?: number;
  readonly skipIncomplete?: boolean;
  readonly crs?: string;
  /** Whether `crs` was given for the main file, so that this one's own comes first. */
  readonly inheritsCrs?: boolean;
  /** Whether the user has chosen a planar metric. */
  readonly isPlanar?: boolean;
  readonly notes?: Notes;
}

export function isBlank(cell: unknown): boolean {
  return cell === "" || cell === undefined || cell === null;
}

/** How people and programs mark a cell that has no value. */
export function isEmptyMark(cell: unknown): boolean {
  if (typeof cell !== "string") return isBlank(cell) || Number.isNaN(cell);
  return /^(|[-–—]|#?n\/?a|<na>|nan|null|none|\\N)$/i.test(cell);
}

export function columnName({ header }: Table, column: number): string {
  return header[column] ? quote(header[column]) : `column ${column + 1}`;
}

export function cellText(cell: unknown): string {
  if (isBlank(cell)) return "";
  return typeof cell === "object" ? quote(cell) : String(cell);
}

export function cellError(table: Table, line: number, column: number, fault: string): InputError {
  const name = table.header[column];
  const numbered = name ? `${column + 1} (${quote(name)})` : column + 1;
  const label = table.typed && name ? quote(name) : numbered;
  return new InputError(`${table.source}, ${table.rowWord} ${line}, column ${label}: ${fault}`);
}

/** How to go on without a row. Rows made in code are the user's to filter. */
export function skipAdvice(table: Table, line: number): string {
  return table.inCode ? "" : ` To leave the row out, pass skipLines: [${line}].`;
}

export function incompleteAdvice(table: Table, line: number): string {
  return table.inCode
    ? ""
    : `${skipAdvice(table, line).slice(0, -1)}, or for all such rows skipIncomplete: true.`;
}

/** A cell past the last column means that the row's cells have shifted. */
export function checkWidth(table: Table, { cells, line }: Row, width: number): void {
  if (cells.length <= width) return;
  const extra = cells.findIndex((cell, column) => column >= width && !isBlank(cell));
  if (extra < 0) return;
  const advice = table.rowWord === "line" ? " Put quotes around a cell that holds the delimiter." : "";
  throw cellError(
    table,
    line,
    extra,
    `${quote(cells[extra])} lies past the table's ${width} columns.${advice}`,
  );
}

export function firstRows(table: Table, count: number): Row[] {
  const rows: Row[] = [];
  for (const row of table.rows()) if (rows.push(row) === count) break;
  return rows;
}

/** The cells up to the last that holds something. */
export function filledCells({ cells }: Row): unknown[] {
  return cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
}

/** All but the first `skipped` rows, under the given headings. */
export function below(grid: Table, skipped: number, header: readonly string[]): Table {
  return {
    ...grid,
    header,
    mostRows: (limit) => grid.mostRows(limit + skipped) - skipped,
    rows() {
      const rows = grid.rows()[Symbol.iterator]();
      for (let index = 0; index < skipped; index++) rows.next();
      return { [Symbol.iterator]: () => rows };
    },
  };
}

/** A table of rows that are already in memory, some of which may be blank or absent. */
export function gridOf(source: string, grid: readonly (readonly unknown[])[]): Table {
  const rows = grid.flatMap((cells, index) => (cells.every(isBlank) ? [] : [{ cells, line: index + 1 }]));
  return { source, rowWord: "row", header: [], rows: () => rows, mostRows: () => rows.length };
}
