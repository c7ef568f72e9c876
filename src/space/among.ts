import { Distances } from "./distances";
import type { Geometry } from "./geometry";
import { reversedGraph } from "./network/arcs";

const sitesAsClients = new WeakMap<Geometry["space"], Distances>();

/** The unweighted lengths between sites, with the sites as clients. Not for a matrix with separate sites. */
export function amongSites({ geometry }: Distances): Distances {
  const { space, siteCount, clientsAreSites } = geometry;
  const square = { clientCount: siteCount, siteCount, clientsAreSites: true, weighted: false };
  if (clientsAreSites || space.kind === "matrix") return new Distances({ ...square, space });
  const moved =
    space.kind === "points"
      ? { ...space, clientX: space.siteX, clientY: space.siteY }
      : { ...space, clientVertex: space.siteVertex };
  const among = sitesAsClients.get(space) ?? new Distances({ ...square, space: moved });
  sitesAsClients.set(space, among);
  return among;
}

/** The clients as sites too, with each length taken from the site to the client. Not for a matrix. */
export function amongClients(distances: Distances): Distances {
  const { geometry } = distances;
  const { space, clientCount } = geometry;
  const square = { ...geometry, siteCount: clientCount, clientsAreSites: true };
  if (space.kind === "network" && (space.directed || !geometry.clientsAreSites)) {
    const graph = reversedGraph(space.graph);
    return new Distances({ ...square, space: { ...space, graph, siteVertex: space.clientVertex } });
  }
  if (space.kind !== "points" || geometry.clientsAreSites) return distances;
  return new Distances({ ...square, space: { ...space, siteX: space.clientX, siteY: space.clientY } });
}
