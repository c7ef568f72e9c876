import { sharedFloats } from "../common/numbers";
import type { Geometry } from "./geometry";

/** The rows and columns of a matrix that is stored row by row, in the given order. */
export function selectCells(
  values: Float64Array,
  width: number,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
): Float64Array {
  const selected = sharedFloats(rows.length * columns.length);
  for (let row = 0, cell = 0; row < rows.length; row++) {
    for (let column = 0; column < columns.length; column++)
      selected[cell++] = values[rows[row] * width + columns[column]];
  }
  return selected;
}

function pick(values: Float64Array, positions: ArrayLike<number>): Float64Array {
  const picked = sharedFloats(positions.length);
  for (let at = 0; at < picked.length; at++) picked[at] = values[positions[at]];
  return picked;
}

function restrictSpace(
  geometry: Geometry,
  clients: ArrayLike<number>,
  sites: ArrayLike<number>,
): Geometry["space"] {
  const { space, siteCount } = geometry;
  if (space.kind === "matrix")
    return { ...space, values: selectCells(space.values, siteCount, clients, sites) };
  if (space.kind === "network") {
    const clientVertex = Int32Array.from(clients, (client) => space.clientVertex?.[client] ?? client);
    return {
      ...space,
      clientVertex,
      siteVertex: Int32Array.from(sites, (site) => space.siteVertex?.[site] ?? site),
    };
  }
  const [clientX, clientY] = [pick(space.clientX, clients), pick(space.clientY, clients)];
  return { ...space, clientX, clientY, siteX: pick(space.siteX, sites), siteY: pick(space.siteY, sites) };
}

/** These clients and sites, numbered anew, with the distances of the whole. One list for both keeps them the same places. */
export function restrict(geometry: Geometry, clients: ArrayLike<number>, sites: ArrayLike<number>): Geometry {
  const { weighted, demand, capacity, cost } = geometry;
  return {
    clientCount: clients.length,
    siteCount: sites.length,
    clientsAreSites: geometry.clientsAreSites && clients === sites,
    space: restrictSpace(geometry, clients, sites),
    weighted,
    demand: demand && pick(demand, clients),
    capacity: capacity && pick(capacity, sites),
    cost: cost && pick(cost, sites),
  };
}
