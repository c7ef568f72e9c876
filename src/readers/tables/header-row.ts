import { InputError } from "../../common/errors";
import { headingsOf } from "./heading";
import { countsUp } from "./matrix-evidence";
import { isNumeric } from "./number-text";
import {
  cellText,
  filledCells,
  firstRows,
  isBlank,
  type Row,
  SAMPLE_ROWS,
  skipAdvice,
  type Table,
} from "./table";

function isComment({ cells }: Row): boolean {
  return cellText(cells[0]).startsWith("#");
}

/** Rows above the table are titles and notes. One that looks like data must not vanish. */
export function checkTitles(grid: Table, titles: readonly Row[], width: number): void {
  const stray = titles.find(
    (row) => !isComment(row) && filledCells(row).length >= width && row.cells.filter(isNumeric).length > 1,
  );
  if (!stray) return;
  throw new InputError(
    `${grid.source}, ${grid.rowWord} ${stray.line}: this row of numbers stands above the header.${skipAdvice(grid, stray.line)}`,
  );
}

/** The first row that is no title: it has several cells, or starts with an empty corner, or there is no other. */
export function topRow(rows: readonly Row[]): number {
  const counts = rows.map((row) => row.cells.filter((cell) => !isBlank(cell)).length);
  const isRemark = (row: Row, index: number) =>
    isComment(row) &&
    index + 1 < rows.length &&
    row.cells.length !== rows[index + 1].cells.length &&
    !isNumeric(row.cells.at(-1));
  const widest = Math.max(...counts.filter((_, index) => !isRemark(rows[index], index)));
  const isTop = (row: Row, index: number) =>
    !isRemark(row, index) &&
    (counts[index] >= Math.min(3, Math.max(2, widest - 1)) ||
      (widest === 2 && isBlank(row.cells[0])) ||
      (counts[index] > 0 && isNumeric(row.cells[0])));
  return Math.max(0, rows.findIndex(isTop));
}

/** A heading that is merged over two rows stands in the upper one. */
export function mergedHeadings(rows: readonly Row[], index: number): string[] {
  const [above, header, body] = [rows[index - 1], headingsOf(rows[index]), rows.slice(index + 1)];
  if (!above || above.line !== rows[index].line - 1 || isComment(above)) return header;
  const upper = headingsOf(above);
  if (upper.filter(Boolean).length < 2) return header;
  const hasData = (column: number) => body.some(({ cells }) => !isBlank(cells[column]));
  const merged = Array.from(
    upper.length > header.length ? upper : header,
    (_, column) => header[column] || (hasData(column) && upper[column]) || "",
  );
  return headingsOf({ cells: merged, line: 0 });
}

/** The top row's cells, each above its column, where a program writes them otherwise. */
function mendedTop([top, ...body]: readonly Row[]): unknown[] | undefined {
  const cells = filledCells(top);
  const isLonger = (by: number) =>
    body.length > 0 && body.every((row) => filledCells(row).length === cells.length + by);
  // NumPy starts its header with "# ".
  if (cells[0] === "#" && isLonger(-1)) return cells.slice(1);
  if (/^# ./.test(cellText(cells[0])) && isLonger(0)) return [cellText(cells[0]).slice(2), ...cells.slice(1)];
  // R writes no heading above its row names.
  const numbersRows =
    countsUp(body.map((row) => row.cells[0])) && (countsUp(cells) || !cells.some(isNumeric));
  return isLonger(1) && (numbersRows || [top, ...body].every(({ isQuoted }) => isQuoted))
    ? ["", ...cells]
    : undefined;
}

export function withMendedTop(grid: Table): Table {
  const rows = firstRows(grid, SAMPLE_ROWS);
  const index = Math.max(0, rows.findIndex((row) => !isComment(row)) - 1);
  const cells = grid.rowWord === "line" && rows.length > 0 ? mendedTop(rows.slice(index)) : undefined;
  if (!cells) return grid;
  const { line } = rows[index];
  return {
    ...grid,
    *rows() {
      for (const row of grid.rows()) yield row.line === line ? { cells, line } : row;
    },
  };
}
