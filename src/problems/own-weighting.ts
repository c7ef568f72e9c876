import { Distances } from "../space/distances";
import type { Geometry } from "../space/geometry";
import type { Spec } from "./variant";

/** The geometry on which a problem is scored when it stands beside another. */
export function geometryFor(geometry: Geometry, { weighted = geometry.weighted }: Spec): Geometry {
  return weighted === geometry.weighted ? geometry : { ...geometry, weighted };
}

export function distancesFor(distances: Distances, spec: Spec): Distances {
  const geometry = geometryFor(distances.geometry, spec);
  return geometry === distances.geometry ? distances : new Distances(geometry);
}

/** The problem as it stands beside one on `host`. */
export function beside(host: Geometry, { weighted }: Geometry, spec: Spec): Spec {
  return weighted === host.weighted ? spec : { ...spec, weighted };
}

/** What divides a total distance to give the mean: the demand where that weighs it, and otherwise the clients. */
export function headsOf({ weighted, demand, clientCount }: Geometry): number {
  return weighted && demand ? demand.reduce((sum, amount) => sum + amount, 0) : clientCount;
}
