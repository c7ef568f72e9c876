import { indices } from "../../common/numbers";
import type { Geometry, Graph, Network } from "../../space/geometry";
import { ticksPerUnit } from "../../space/network/ticks";
import { selectCells } from "../../space/restrict";
import { shortestPaths } from "../../space/shortest-paths";
import { assemble, type PlaceList } from "../assemble";
import type { InstanceData, Streets } from "../instance-data";
import { LIMITS } from "../limits";

/** Up to this size, or with this many edges to a vertex, all pairs at once are quicker than searches on demand. */
const MOST_VERTICES_FOR_MATRIX = 2000;
const DENSE_EDGES_PER_VERTEX = 25;
/** The share of the edges that may be rounded by over a millionth of their length. */
const MOST_BLURRED = 0.01;

export const fitsMatrix = ({ vertexCount }: Graph): boolean => vertexCount ** 2 <= LIMITS.matrixCells;

/** Whether a few huge lengths leave too few digits for the others, when paths are added up in whole ticks. */
function isBlurred({ length }: Graph): boolean {
  const scale = ticksPerUnit(length);
  let blurred = 0;
  for (let edge = 0; edge < length.length; edge++) {
    blurred += Number(
      Math.abs(Math.round(length[edge] * scale) / scale - length[edge]) > 1e-6 * length[edge],
    );
  }
  return blurred > MOST_BLURRED * length.length;
}

/** The distances from every client to every site, row by row. */
export function allPairs(network: Network, clientCount: number, siteCount: number): Float64Array {
  const { graph, directed, clientVertex, siteVertex } = network;
  const values = shortestPaths(graph, directed);
  if (!clientVertex && !siteVertex && clientCount * siteCount === values.length) return values;
  return selectCells(
    values,
    graph.vertexCount,
    clientVertex ?? indices(clientCount),
    siteVertex ?? indices(siteCount),
  );
}

export function networkSpace({ graph, directed, clientVertex, siteVertex }: Network): Geometry["space"] {
  return { kind: "network", metric: "shortest-path", graph, directed, clientVertex, siteVertex };
}

/** A matrix for a small or dense graph, and otherwise the network itself. */
export function spaceOf(streets: Streets, clientCount: number, siteCount: number): Geometry["space"] {
  const { graph, snapped } = streets;
  const small =
    graph.vertexCount <= Math.max(MOST_VERTICES_FOR_MATRIX, graph.from.length / DENSE_EDGES_PER_VERTEX);
  if (snapped || !fitsMatrix(graph) || !(small || isBlurred(graph))) return networkSpace(streets);
  return { kind: "matrix", metric: "shortest-path", values: allPairs(streets, clientCount, siteCount) };
}

/** The same clients and sites, with the distances of these streets. */
export function onStreets(instance: InstanceData, streets: Streets): InstanceData {
  const { geometry } = instance;
  const space = spaceOf(streets, geometry.clientCount, geometry.siteCount);
  const graph = streets.directed || streets.clientVertex ? undefined : streets.graph;
  return { ...instance, streets, geometry: { ...geometry, space, graph } };
}

/** Every vertex is a client and a site. */
export function graphInstance(
  name: string,
  graph: Graph,
  directed: boolean,
  vertices: PlaceList,
): InstanceData {
  const { count, x, y, crs } = vertices.places;
  const streets = { graph, directed, vertices: { count, x, y, crs } };
  const instance = onStreets(assemble(name, vertices, vertices, networkSpace(streets)), streets);
  if (instance.geometry.space.kind === "matrix" || !isBlurred(graph)) return instance;
  const longest = graph.length.reduce((most, length) => Math.max(most, length));
  const warning =
    `The lengths of ${name} reach ${longest}, so the short ones are rounded to multiples of ` +
    `${(1 / ticksPerUnit(graph.length)).toPrecision(2)}. If a huge length means a closed road, leave that edge out.`;
  return { ...instance, warnings: [warning] };
}

/** A result that was saved in version 1 holds only the edges of an undirected graph. */
export function streetsOf({ streets, geometry: { graph } }: InstanceData): Streets | undefined {
  return streets ?? (graph && { graph, directed: false, vertices: { count: graph.vertexCount } });
}
