import { checkKeys } from "../common/checks";
import { serveByNeighbors } from "./all-neighbor";
import { checkNeighborCount, checkP, requireClientsAsSites, type WithP } from "./parameters";
import type { SpecWithP, Variant } from "./variant";

export interface AlphaNeighborParameters extends WithP {
  /** How many centers a client needs within the radius, unless it is a center itself. */
  alpha: number;
}

export interface AlphaNeighborSpec extends SpecWithP {
  readonly alpha: number;
}

/** Minimises the largest distance from a client that is not a center to its alpha-th nearest center. */
export const alphaNeighbor: Variant<AlphaNeighborSpec, AlphaNeighborParameters> = {
  name: "alphaNeighbor",
  title: "alpha-neighbor p-center",
  measures: "disrupted radius",
  aggregate: "max",
  legs: "star",
  faultTolerant: true,
  plain: true,
  define(instance, parameters) {
    checkKeys("alphaNeighbor()", parameters, ["p", "alpha"]);
    requireClientsAsSites(instance, "alphaNeighbor()");
    const p = checkP(instance, parameters.p);
    const alpha = checkNeighborCount("alpha", parameters.alpha, p);
    return { variant: "alphaNeighbor", p, alpha, open: [], forbidden: [] };
  },
  describe: ({ p, alpha }) => `p = ${p}, alpha = ${alpha}`,
  leastP: ({ alpha }) => alpha,
  serve(distances, { alpha }, plan) {
    const open = new Set(plan.centers);
    const serve = serveByNeighbors(distances, plan.centers, alpha);
    return (client) => (open.has(client) ? { cost: 0, centers: [client] } : serve(client));
  },
};
