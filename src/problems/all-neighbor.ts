import { checkKeys } from "../common/checks";
import type { Distances } from "../space/distances";
import { checkNeighborCount, checkP, type WithP } from "./parameters";
import { unreachableClient } from "./reachability";
import type { Service, SpecWithP, Variant } from "./variant";

export interface AllNeighborParameters extends WithP {
  /** How many centers every client needs within the radius. The plan survives r − 1 failures. */
  r: number;
}

export interface AllNeighborSpec extends SpecWithP {
  readonly r: number;
}

/** Each client pays the distance to the last of its `count` nearest centers. */
export function serveByNeighbors(
  distances: Distances,
  open: readonly number[],
  count: number,
): (client: number) => Service {
  const nearest = distances.nearestCenters(open, count);
  return (client) => ({
    cost: distances.weigh(client, nearest.farthest(client)),
    centers: nearest.centersOf(client),
  });
}

/** Minimises the largest distance from a client, center or not, to its r-th nearest center. */
export const allNeighbor: Variant<AllNeighborSpec, AllNeighborParameters> = {
  name: "allNeighbor",
  title: "all-neighbor p-center",
  measures: "disrupted radius",
  aggregate: "max",
  legs: "star",
  faultTolerant: true,
  plain: true,
  define(instance, parameters) {
    checkKeys("allNeighbor()", parameters, ["p", "r"]);
    const p = checkP(instance, parameters.p);
    return {
      variant: "allNeighbor",
      p,
      r: checkNeighborCount("r", parameters.r, p),
      open: [],
      forbidden: [],
    };
  },
  describe: ({ p, r }) => `p = ${p}, r = ${r}`,
  leastP: ({ r }) => r,
  whyInfeasible: (instance, spec) => unreachableClient(instance, spec, spec.r),
  serve: (distances, spec, plan) => serveByNeighbors(distances, plan.centers, spec.r),
};
