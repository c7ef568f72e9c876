import { quote } from "../../common/checks";
import { cellError, skipAdvice, type Table } from "./table";

export const TOTAL = /^((grand )?totals?|sum|summe|gesamt|totale|totaal)\b/i;

/** Whether a label says "total" and the last of the values is the sum of the others. */
export function isTotal(label: unknown, values: () => ArrayLike<number>[]): boolean {
  if (!TOTAL.test(String(label))) return false;
  return values().some((list) => {
    let sum = 0;
    for (let index = 0; index < list.length - 1; index++) sum += list[index];
    return sum !== 0 && Math.abs(sum - list[list.length - 1]) <= 1e-4 * Math.abs(sum);
  });
}

export function totalRowError(table: Table, label: unknown, line: number, column: number): Error {
  return cellError(
    table,
    line,
    column,
    `${quote(label)} is the sum of the rows above, not a place.${skipAdvice(table, line)}`,
  );
}
