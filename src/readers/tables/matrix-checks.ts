import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import { findId, idAt } from "../../instance/ids";
import type { Id, Places } from "../../instance/instance-data";
import { isSummaryName } from "./matrix-margins";
import { skipAdvice, type Table } from "./table";
import { isTotal, TOTAL, totalRowError } from "./total-row";

/** A header that starts like the rows and then goes on belongs to a square matrix that lost its last rows. */
export function checkNotTruncated(
  table: Table,
  clients: Places,
  sites: Places,
  values: Float64Array,
  lastLine: number,
): void {
  if (clients.count >= sites.count) return;
  for (let client = 0; client < clients.count; client++) {
    if (findId(sites, idAt(clients, client)) !== client || values[client * sites.count + client] > 0) return;
  }
  throw new InputError(
    `${table.source} ends at ${table.rowWord} ${lastLine} with no row for ${quote(idAt(sites, clients.count))}, so it ` +
      'may be truncated. If only some of the sites are clients, pass format: "matrix".',
  );
}

/** A last row or column that only one side of the matrix has, and that its label or its size sets apart. */
export function doubtMargins(
  table: Table,
  rows: Places,
  columns: Places,
  values: Float64Array,
  lastLine: number,
): void {
  const width = columns.count;
  const dwarfs = (isLast: (cell: number) => boolean) => {
    let [least, most] = [Infinity, 0];
    for (let cell = 0; cell < values.length; cell++)
      if (isLast(cell) && values[cell] < least) least = values[cell];
    for (let cell = 0; cell < values.length && least > 10 * most; cell++)
      if (!isLast(cell) && values[cell] > most) most = values[cell];
    return most > 0 && least < Infinity && least !== table.noRoute && least > 10 * most;
  };
  const [row, column] = [idAt(rows, rows.count - 1), idAt(columns, width - 1)];
  const isOdd = (label: Id, others: Places, isLast: (cell: number) => boolean) =>
    typeof label === "string" &&
    findId(others, label) < 0 &&
    (TOTAL.test(label) || isSummaryName(label) || (Math.min(rows.count, width) > 2 && dwarfs(isLast)));
  if (isOdd(row, columns, (cell) => cell >= values.length - width)) {
    const remedy = `If it holds amounts, name it, as in columns: { capacity: ${quote(row)} }.${skipAdvice(table, lastLine)}`;
    table.notes?.warn(
      table.source,
      `the last row, ${quote(row)}, is read as a place, but is unlike the others. ${remedy}`,
    );
  }
  if (isOdd(column, rows, (cell) => cell % width === width - 1)) {
    const remedy = `If it holds amounts, name it, as in columns: { demand: ${quote(column)} }, and if it is a summary, remove it.`;
    table.notes?.warn(
      table.source,
      `the last column, ${quote(column)}, is read as a place, but is unlike the others. ${remedy}`,
    );
  }
}

export function checkNoTotals(
  table: Table,
  clients: Places,
  sites: Places,
  values: Float64Array,
  lastLine: number,
): void {
  const [lastClient, lastSite] = [idAt(clients, clients.count - 1), idAt(sites, sites.count - 1)];
  const firstColumn = () => [range(clients.count).map((client) => values[client * sites.count])];
  if (isTotal(lastClient, firstColumn)) throw totalRowError(table, lastClient, lastLine, 0);
  if (!isTotal(lastSite, () => [values.subarray(0, sites.count)])) return;
  throw new InputError(
    `${table.source}: the last column, ${quote(lastSite)}, is the sum of the others, not a site. Remove it.`,
  );
}
