import { checkKeys } from "../common/checks";
import { checkNeighborCount, checkP, type WithP } from "./parameters";
import { unreachableClient } from "./reachability";
import type { SpecWithP, Variant } from "./variant";

export interface AlphaClosestParameters extends WithP {
  /** How many of each client's nearest centers are added up, from 1 to p. */
  alpha: number;
}

export interface AlphaClosestSpec extends SpecWithP {
  readonly alpha: number;
}

/**
 * Minimises the largest sum of a client's distances to its alpha nearest centers. A client that hosts a
 * center still counts. With alpha = 2 this is the p-second center problem.
 */
export const alphaClosest: Variant<AlphaClosestSpec, AlphaClosestParameters> = {
  name: "alphaClosest",
  title: "alpha-closest p-center",
  measures: "largest distance sum",
  aggregate: "max",
  legs: "star",
  plain: true,
  summed: ({ alpha }) => alpha,
  define(instance, parameters) {
    checkKeys("alphaClosest()", parameters, ["p", "alpha"]);
    const p = checkP(instance, parameters.p);
    const alpha = checkNeighborCount("alpha", parameters.alpha, p);
    return { variant: "alphaClosest", p, alpha, open: [], forbidden: [] };
  },
  describe: ({ p, alpha }) => `p = ${p}, alpha = ${alpha}`,
  leastP: ({ alpha }) => alpha,
  whyInfeasible: (instance, spec) => unreachableClient(instance, spec, spec.alpha),
  serve(distances, { alpha }, plan) {
    const nearest = distances.nearestCenters(plan.centers, alpha);
    return (client) => {
      let sum = 0;
      for (let rank = 0; rank < alpha; rank++) sum += nearest.lengths[client * alpha + rank];
      return { cost: distances.weigh(client, sum), centers: nearest.centersOf(client) };
    };
  },
};
