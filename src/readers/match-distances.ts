import { quote } from "../common/checks";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import { assemble, type PlaceList } from "../instance/assemble";
import { findId, idAt, mention, mentionAll } from "../instance/ids";
import type { InstanceData, Places } from "../instance/instance-data";
import { checkMatrixSize } from "../instance/limits";
import type { Graph } from "../space/geometry";
import { restrict } from "../space/restrict";

/** Where each place is among the labels: by its id, or by its name if that finds all. */
function positionsIn(labels: Places, places: Places): number[] {
  const byId = range(places.count).map((position) => findId(labels, idAt(places, position)));
  const byName = byId.includes(-1) ? places.names?.map((name) => findId(labels, name)) : undefined;
  const found = (positions: number[]) => new Set(positions.filter((position) => position >= 0)).size;
  return byName && new Set(places.names).size === places.count && found(byName) > found(byId) ? byName : byId;
}

function checkFound(
  source: string,
  positions: number[],
  places: Places,
  labels: Places,
  role: "client" | "site",
): void {
  const lost = range(places.count).filter((position) => positions[position] < 0);
  if (lost.length === 0) return;
  throw new InputError(
    `${source} has no distances for the ${role}${lost.length > 1 ? "s" : ""} ${mentionAll(places, lost)}. ` +
      `Its ${role === "client" ? "rows" : "columns"} have ids like ${quote(idAt(labels, 0))}. ` +
      "A matrix needs a row per client and a column per site; choose the matching column with columns: { id: … }.",
  );
}

/** A row that is neither a client nor a site would be lost in silence. A network's junctions are expected. */
function checkAllUsed(source: string, distances: InstanceData, rows: number[], columns: number[]): void {
  const { clientsAreSites, clientCount, space } = distances.geometry;
  if (space.metric === "shortest-path") return;
  const used = new Set(clientsAreSites ? [...rows, ...columns] : rows);
  const unused = range(clientCount).find((row) => !used.has(row));
  if (unused === undefined) return;
  throw new InputError(
    `${source} has distances from ${mention(distances.clients, unused)}, which is not among the points. ` +
      "Add the point, or to use a part of the matrix on purpose, pass distances: { path, partial: true }.",
  );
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

/** The given clients and sites, with the distances that another instance has between their ids. */
export function matchDistances(
  name: string,
  { clients, sites }: { clients: PlaceList; sites: PlaceList },
  distances: InstanceData,
  source: string,
  partial = false,
): InstanceData {
  const { space, graph } = distances.geometry;
  if (space.kind === "points") throw new InputError(`${source} holds points, not a matrix or edges.`);
  const rows = positionsIn(distances.clients, clients.places);
  const columns = positionsIn(distances.sites, sites.places);
  checkFound(source, rows, clients.places, distances.clients, "client");
  checkFound(source, columns, sites.places, distances.sites, "site");
  if (!partial) checkAllUsed(source, distances, rows, columns);
  if (space.kind === "matrix") checkMatrixSize(source, rows.length, columns.length);
  const instance = assemble(name, clients, sites, restrict(distances.geometry, rows, columns).space);
  const vertices = { clientVertex: Int32Array.from(rows), siteVertex: Int32Array.from(columns) };
  const streets = distances.streets && { ...distances.streets, ...vertices };
  const kept = graph && clients === sites ? reordered(graph, rows) : undefined;
  return { ...instance, streets, unit: distances.unit, geometry: { ...instance.geometry, graph: kept } };
}
