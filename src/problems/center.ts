import { checkKeys } from "../common/checks";
import { nearestCenters } from "./nearest";
import { checkP, type WithP } from "./parameters";
import { unreachableClient } from "./reachability";
import type { SpecWithP, Variant } from "./variant";

export type CenterParameters = WithP;

/** Minimises the largest distance from a client to its nearest center. */
export const center: Variant<SpecWithP, CenterParameters> = {
  name: "center",
  title: "p-center",
  measures: "radius",
  aggregate: "max",
  legs: "star",
  define(instance, parameters) {
    checkKeys("center()", parameters, ["p"]);
    return { variant: "center", p: checkP(instance, parameters.p), open: [], forbidden: [] };
  },
  describe: ({ p }) => `p = ${p}`,
  whyInfeasible: unreachableClient,
  serve: (distances, _spec, plan) => (client) => {
    const centers = nearestCenters(distances, client, plan.centers, 1);
    return { cost: centers.length === 1 ? distances.between(client, centers[0]) : Infinity, centers };
  },
};
