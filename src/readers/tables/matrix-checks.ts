import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import { findId, idAt } from "../../instance/ids";
import type { Places } from "../../instance/instance-data";
import type { Table } from "./table";
import { isTotal, totalRowError } from "./total-row";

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
