import type { Lists } from "../../../cover/matrix";
import { AT_HOME } from "./client-groups";
import type { Table } from "./table";

/**
 * For each of the `sites`: the clients strictly within the radius. The lists of a `wider` radius spare a
 * look at the other clients, and are overwritten.
 */
export function ballsWithin(table: Table, radius: number, sites: readonly number[], wider?: Lists): Lists {
  const listed = new Set(sites);
  const everyone = wider ? undefined : Int32Array.from({ length: table.placeCount }, (_, client) => client);
  const starts = new Int32Array(table.siteCount + 1);
  const items = wider?.items ?? new Int32Array(table.placeCount * sites.length);
  let size = 0;
  for (let site = 0; site < table.siteCount; site++) {
    if (listed.has(site)) {
      const column = table.column(site);
      const clients = everyone ?? items.subarray(wider?.starts[site], wider?.starts[site + 1]);
      for (let rank = 0; rank < clients.length; rank++) {
        const length = column[clients[rank]];
        if (length < radius && length !== AT_HOME) items[size++] = clients[rank];
      }
    }
    starts[site + 1] = size;
  }
  return { count: table.siteCount, starts, items, coefficients: undefined };
}
