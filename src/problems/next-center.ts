import { checkKeys } from "../common/checks";
import { InputError } from "../common/errors";
import type { Distances } from "../space/distances";
import { checkP } from "./parameters";
import { unreachableClient } from "./reachability";
import type { Service, SpecWithP, Variant } from "./variant";

export interface NextCenterParameters {
  /** The number of centers, at least 2. Defaults to the file's own p. */
  p?: number;
}

export type NextCenterSpec = SpecWithP;

interface Leg {
  readonly to: number;
  readonly length: number;
}

/** The way from a center to the nearest other one. */
function backupLeg(distances: Distances, from: number, centers: readonly number[]): Leg {
  let leg = { to: -1, length: Infinity };
  for (const to of centers) {
    const length = distances.betweenSites(from, to);
    if (to !== from && length < leg.length) leg = { to, length };
  }
  return leg;
}

/** Among equally near centers, the client takes the one with the shortest backup leg. */
function trip(distances: Distances, client: number, centers: readonly number[], legs: Leg[]): Service {
  let chosen = -1;
  let nearest = Infinity;
  for (let rank = 0; rank < centers.length; rank++) {
    const length = distances.unweighted(client, centers[rank]);
    if (length < nearest || (chosen >= 0 && length === nearest && legs[rank].length < legs[chosen].length)) {
      chosen = rank;
      nearest = length;
    }
  }
  if (chosen < 0) return { cost: Infinity, centers: [] };
  const { to, length } = legs[chosen];
  return {
    cost: distances.weigh(client, nearest + length),
    centers: to < 0 ? [centers[chosen]] : [centers[chosen], to],
  };
}

/** Minimises the longest trip from a client to its nearest center, and on to the center nearest to that one. */
export const nextCenter: Variant<NextCenterSpec, NextCenterParameters> = {
  name: "nextCenter",
  title: "p-next center",
  measures: "longest trip",
  aggregate: "max",
  legs: "chain",
  plain: true,
  moreCanHurt: true,
  define(instance, parameters) {
    checkKeys("nextCenter()", parameters, ["p"]);
    const p = checkP(instance, parameters.p);
    if (p < 2) {
      throw new InputError(
        `nextCenter() needs p ≥ 2, not p = ${p}: each center needs another as its backup.`,
      );
    }
    const { clientsAreSites, space } = instance.geometry;
    if (!clientsAreSites && space.kind === "matrix") {
      throw new InputError(
        `nextCenter() needs the distances between sites, but ${instance.name} has only those from clients ` +
          "to separate sites. Use coordinates, or a square matrix whose rows and columns are the same places.",
      );
    }
    return { variant: "nextCenter", p, open: [], forbidden: [] };
  },
  describe: ({ p }) => `p = ${p}`,
  leastP: () => 2,
  whyInfeasible: unreachableClient,
  serve(distances, _spec, { centers }) {
    const legs = centers.map((center) => backupLeg(distances, center, centers));
    return (client) => trip(distances, client, centers, legs);
  },
};
