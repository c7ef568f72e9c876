import { checkKeys } from "../common/checks";
import { type AlphaClosestParameters, type AlphaClosestSpec, alphaClosest } from "./alpha-closest";
import { checkNeighborCount, checkP } from "./parameters";
import type { Variant } from "./variant";

export type AlphaNeighborMedianParameters = AlphaClosestParameters;
export type AlphaNeighborMedianSpec = AlphaClosestSpec;

/**
 * Minimises the total, over all clients, of the distances to their alpha nearest centers. Each client
 * costs what it does in the alpha-closest problem, so one that hosts a center still counts.
 */
export const alphaNeighborMedian: Variant<AlphaNeighborMedianSpec, AlphaNeighborMedianParameters> = {
  ...alphaClosest,
  name: "alphaNeighborMedian",
  title: "alpha-neighbor p-median",
  measures: "total distance",
  aggregate: "sum",
  define(instance, parameters) {
    checkKeys("alphaNeighborMedian()", parameters, ["p", "alpha"]);
    const p = checkP(instance, parameters.p);
    const alpha = checkNeighborCount("alpha", parameters.alpha, p);
    return { variant: "alphaNeighborMedian", p, alpha, open: [], forbidden: [] };
  },
};
