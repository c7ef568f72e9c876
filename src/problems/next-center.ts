import { checkKeys } from "../common/checks";
import { InputError } from "../common/errors";
import { checkP } from "./parameters";
import { unreachableClient } from "./reachability";
import { backupLegs, tripsAlong } from "./trips";
import type { SpecWithP, Variant } from "./variant";

export interface NextCenterParameters {
  /** The number of centers, at least 2. Defaults to the file's own p. */
  p?: number;
}

export type NextCenterSpec = SpecWithP;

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
  serve: (distances, _spec, { centers }) =>
    tripsAlong(distances, centers, backupLegs(distances, centers), "shortest"),
};
