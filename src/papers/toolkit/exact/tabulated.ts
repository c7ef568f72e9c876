import { Distances } from "../../../space/distances";
import type { Geometry } from "../../../space/geometry";

const tables = new WeakMap<Geometry, Distances>();

/** The exact methods ask for pairs in any order, which on a road network costs a search each. So it becomes a matrix. */
export function tabulated(distances: Distances): Distances {
  const { geometry, clientCount, siteCount } = distances;
  if (geometry.space.kind !== "network") return distances;
  const known = tables.get(geometry);
  if (known) return known;
  const values = new Float64Array(clientCount * siteCount).fill(Infinity);
  for (let site = 0; site < siteCount; site++) {
    const { places, lengths, count } = distances.clientsWithin(site, Infinity);
    for (let rank = 0; rank < count; rank++) values[places[rank] * siteCount + site] = lengths[rank];
  }
  const table = new Distances({ ...geometry, space: { kind: "matrix", metric: "shortest-path", values } });
  tables.set(geometry, table);
  return table;
}
