import { listSome } from "../../common/checks";
import { grouped } from "../../instance/limits";
import { isEmptyMark, type Row, type Table } from "./table";

export function lacks(columns: readonly number[]): (row: Row) => boolean {
  return ({ cells }) => columns.some((column) => isEmptyMark(cells[column]));
}

/** Whether any row has something in the column. */
export function isFilled(table: Table, column: number): boolean {
  for (const { cells } of table.rows()) if (!isEmptyMark(cells[column])) return true;
  return false;
}

/** Applies the option `skipIncomplete`. The warning comes when the last row has been read. */
export function withoutIncomplete(table: Table, isIncomplete: (row: Row) => boolean): Table {
  if (!table.skipIncomplete) return table;
  return {
    ...table,
    *rows() {
      const skipped: string[] = [];
      for (const row of table.rows()) {
        if (isIncomplete(row)) skipped.push(String(row.line));
        else yield row;
      }
      if (skipped.length === 0) return;
      const [rows, lines] =
        skipped.length > 1 ? ["rows are", `${table.rowWord}s`] : ["row is", table.rowWord];
      table.notes?.warn(
        table.source,
        `${grouped(skipped.length)} incomplete ${rows} left out: ${lines} ${listSome(skipped)}.`,
      );
    },
  };
}
