import { InputError } from "../common/errors";
import { range, sharedFloats } from "../common/numbers";
import { assemble, type PlaceList, selectPlaces } from "../instance/assemble";
import type { InstanceData, Places } from "../instance/instance-data";
import { checkMatrixSize } from "../instance/limits";
import type { Geometry, Graph } from "../space/geometry";
import { restrict } from "../space/restrict";
import { checkAllUsed, checkFound, type DistanceSource } from "./distance-source";
import { inSystemOf } from "./geo/ground";
import { matchPlaces } from "./match-ids";
import type { Notes } from "./notes";

/** The matrix's cells, with no way to or from a place that it lacks. */
function withDropped(
  values: Float64Array,
  width: number,
  rows: number[],
  columns: number[],
  isSquare: boolean,
): Geometry["space"] {
  const cells = sharedFloats(rows.length * columns.length).fill(Infinity);
  for (const [client, row] of rows.entries()) {
    for (const [site, column] of columns.entries()) {
      if (row >= 0 && column >= 0) cells[client * columns.length + site] = values[row * width + column];
      else if (isSquare && client === site) cells[client * columns.length + site] = 0;
    }
  }
  return { kind: "matrix", metric: "matrix", values: cells };
}

/** Numbers the vertices so that the given ones come first. */
function reordered(graph: Graph, first: number[]): Graph {
  const chosen = new Set(first);
  const positions = new Int32Array(graph.vertexCount);
  const order = [...first, ...range(graph.vertexCount).filter((vertex) => !chosen.has(vertex))];
  for (const [position, vertex] of order.entries()) positions[vertex] = position;
  return {
    ...graph,
    from: graph.from.map((vertex) => positions[vertex]),
    to: graph.to.map((vertex) => positions[vertex]),
  };
}

/** A list with the coordinates and amounts that it lacks and the file of distances has. */
function completed(list: PlaceList, known: PlaceList, positions: number[]): PlaceList {
  if (positions.includes(-1)) return list;
  const { places, geographic, demand, capacity, cost } = selectPlaces(known, positions);
  const { x, y, crs } = places;
  return {
    ...(list.places.x || !x ? list : { places: { ...list.places, x, y, crs }, geographic }),
    demand: list.demand ?? demand,
    capacity: list.capacity ?? capacity,
    cost: list.cost ?? cost,
  };
}

/** Coordinates that cannot be brought into the clients' system are left off the map. */
function drawnWith(clients: PlaceList, list: PlaceList): Places {
  return inSystemOf(clients, list)?.places ?? { ...list.places, x: undefined, y: undefined, crs: undefined };
}

/** The given clients and sites, with the distances that another instance has between their ids. */
export function matchDistances(
  name: string,
  lists: { clients: PlaceList; sites: PlaceList },
  source: DistanceSource,
  notes: Notes,
): InstanceData {
  const { path, instance: distances, partial, givesAmounts } = source;
  const { space, graph, siteCount } = distances.geometry;
  if (space.kind === "points") throw new InputError(`${path} holds points, not a matrix or edges.`);
  const [ofClients, ofSites] = [
    matchPlaces(distances.clients, lists.clients.places),
    matchPlaces(distances.sites, lists.sites.places),
  ];
  const checked = distances.streets ? { ...source, dropsPlaces: false } : source;
  checkFound(checked, ofClients, lists.clients.places, distances.clients, "client", notes);
  checkFound(checked, ofSites, lists.sites.places, distances.sites, "site", notes);
  const [rows, columns] = [ofClients.positions, ofSites.positions];
  if (!partial) checkAllUsed(path, distances, rows, columns);
  if (space.kind === "matrix") checkMatrixSize(path, rows.length, columns.length);
  const isSquare = lists.clients.places === lists.sites.places;
  const known = (places: Places) => ({ places, geographic: distances.geographic });
  const amounts = givesAmounts ? distances.geometry : undefined;
  const clients = completed(lists.clients, { ...known(distances.clients), demand: amounts?.demand }, rows);
  const own = completed(
    lists.sites,
    { ...known(distances.sites), capacity: amounts?.capacity, cost: amounts?.cost },
    columns,
  );
  const instance = assemble(
    name,
    clients,
    { ...own, places: isSquare ? clients.places : drawnWith(clients, own) },
    space.kind === "matrix" && (rows.includes(-1) || columns.includes(-1))
      ? withDropped(space.values, siteCount, rows, columns, isSquare)
      : restrict(distances.geometry, rows, columns).space,
  );
  const streets = distances.streets && {
    ...distances.streets,
    vertices: drawnWith(clients, known(distances.streets.vertices)),
    clientVertex: Int32Array.from(rows),
    siteVertex: Int32Array.from(columns),
  };
  const kept = graph && isSquare ? reordered(graph, rows) : undefined;
  const { unit, warnings } = distances;
  return { ...instance, streets, unit, warnings, geometry: { ...instance.geometry, graph: kept } };
}
