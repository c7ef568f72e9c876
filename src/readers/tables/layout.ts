import { InputError } from "../../common/errors";
import type { FileOptions } from "../load-options";
import { type Columns, candidates } from "./columns";
import { findHeading, type Heading, headingsOf, SAMPLE_ROWS } from "./heading";
import { findLabels, type Labels, looksLikeMatrix, mirrorsHeader } from "./matrix-labels";
import { isNumeric } from "./number-text";
import { below, filledCells, firstRows, isBlank, type Row, skipAdvice, type Table } from "./table";

/** What a grid of cells holds, and the part of it that is the table. */
export type Layout =
  | { readonly kind: "points" | "pairs"; readonly table: Table; readonly columns: Columns }
  | { readonly kind: "wide"; readonly table: Table; readonly labels: Labels };

export interface LayoutHints extends Pick<FileOptions, "format" | "labels"> {
  readonly columnsFor: (header: readonly string[]) => Columns;
  /** What follows from the file's part in the call. Here "matrix" stands for edges too. */
  readonly holds?: "points" | "matrix";
}

/** Rows above the table are titles and notes. One that looks like data must not vanish. */
function checkTitles(grid: Table, titles: readonly Row[], width: number): void {
  const stray = titles.find(
    (row) => filledCells(row).length >= width && row.cells.filter(isNumeric).length > 1,
  );
  if (!stray) return;
  throw new InputError(
    `${grid.source}, ${grid.rowWord} ${stray.line}: this row of numbers stands above the header.${skipAdvice(grid, stray.line)}`,
  );
}

function headed(
  grid: Table,
  rows: readonly Row[],
  { kind, index, isData }: Omit<Heading, "byName">,
  hints: LayoutHints,
) {
  const header = headingsOf(rows[index]);
  checkTitles(grid, rows.slice(0, index), header.length);
  const table = isData ? below(grid, index, []) : below(grid, index + 1, header);
  return { kind, table, columns: hints.columnsFor(table.header) };
}

/** Two columns of numbers are x and y, and three columns of edges are from, to and length. */
function positional(layout: ReturnType<typeof headed>, width: number, columns: Columns): Layout {
  const table =
    layout.table.header.length > 0 ? layout.table : { ...layout.table, header: Array(width).fill("") };
  return { ...layout, table, columns: { ...columns, ...layout.columns } };
}

function withoutKnownHeadings(grid: Table, rows: readonly Row[], top: number, hints: LayoutHints): Layout {
  const cells = filledCells(rows[top]);
  const isData = cells.slice(-2).every(isNumeric) || (hints.format === "edges" && isNumeric(cells.at(-1)));
  if (hints.format === "edges") {
    const layout = headed(grid, rows, { kind: "pairs", index: top, isData }, hints);
    return cells.length === 3 ? positional(layout, 3, { from: 1, to: 2, distance: 3 }) : layout;
  }
  const layout = headed(grid, rows, { kind: "points", index: top, isData }, hints);
  if (!isData) return layout;
  if (cells.length === 2) return positional(layout, 2, { x: 1, y: 2 });
  throw new InputError(
    `${grid.source}, ${grid.rowWord} ${rows[top].line}: the table has no header. ` +
      "Say which column holds what by number, as in columns: { id: 1, lat: 2, lon: 3 }.",
  );
}

function pointsOrMatrix(grid: Table, row: Row): InputError {
  return new InputError(
    `${grid.source}, ${grid.rowWord} ${row.line}, column 1: the table could hold points or a matrix; it starts ` +
      `${JSON.stringify(
        headingsOf(row)
          .slice(0, 8)
          .map((text) => text.slice(0, 30)),
      )}. For points, name the coordinates ` +
      'by heading or number, as in columns: { x: 1, y: 2 } or columns: { lat: "…", lon: "…" }, or pass ' +
      'format: "points". Otherwise pass format: "matrix" or format: "edges".',
  );
}

/** Whether the user's choices or the headings speak of points, though no pair of coordinates was found. */
function meansPoints(header: readonly string[], columns: Columns): boolean {
  const roles = ["x", "y", "lat", "lon", "demand", "capacity"] as const;
  return (
    roles.some((role) => columns[role] !== undefined || candidates(header.slice(1), role, {}).length > 0) ||
    roles.slice(0, 4).some((role) => candidates(header.slice(0, 1), role, {}).length > 0)
  );
}

/** The first row that is no title: it has several cells, or starts with an empty corner, or there is no other. */
function topRow(rows: readonly Row[]): number {
  const counts = rows.map((row) => row.cells.filter((cell) => !isBlank(cell)).length);
  const widest = Math.max(...counts);
  const isTop = (row: Row, index: number) =>
    counts[index] >= Math.min(3, Math.max(2, widest - 1)) ||
    (widest === 2 && isBlank(row.cells[0])) ||
    (counts[index] > 0 && isNumeric(row.cells[0]));
  return Math.max(0, rows.findIndex(isTop));
}

export function findLayout(grid: Table, hints: LayoutHints): Layout {
  const rows = firstRows(grid, SAMPLE_ROWS);
  if (rows.length === 0) throw new InputError(`${grid.source} is empty.`);
  const { columnsFor } = hints;
  const format = hints.format ?? (hints.labels ? "matrix" : hints.holds);
  const heading = hints.labels ? undefined : findHeading(rows, columnsFor, format);
  if (heading) {
    const mayBeMatrix =
      heading.kind === "points" && heading.byName && mirrorsHeader(rows.slice(heading.index));
    if (mayBeMatrix && !format) throw pointsOrMatrix(grid, rows[heading.index]);
    return headed(grid, rows, heading, hints);
  }
  const top = topRow(rows);
  if (format === "points" || format === "edges") return withoutKnownHeadings(grid, rows, top, hints);
  const table = below(grid, top, []);
  const isMatrix = format === "matrix" || looksLikeMatrix(table, rows.slice(top));
  const header = headingsOf(rows[top]);
  if (!format && !mirrorsHeader(rows.slice(top)) && meansPoints(header, columnsFor(header))) {
    if (isMatrix) throw pointsOrMatrix(grid, rows[top]);
    return withoutKnownHeadings(grid, rows, top, hints);
  }
  if (!isMatrix) throw pointsOrMatrix(grid, rows[top]);
  checkTitles(grid, rows.slice(0, top), 0);
  return { kind: "wide", table, labels: hints.labels ?? findLabels(table, rows.slice(top)) };
}
