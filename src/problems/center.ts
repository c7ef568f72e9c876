import { checkKeys } from "../common/checks";
import { serveByNeighbors } from "./all-neighbor";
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
  plain: true,
  summed: () => 1,
  define(instance, parameters) {
    checkKeys("center()", parameters, ["p"]);
    return { variant: "center", p: checkP(instance, parameters.p), open: [], forbidden: [] };
  },
  describe: ({ p }) => `p = ${p}`,
  whyInfeasible: unreachableClient,
  serve: (distances, _spec, plan) => serveByNeighbors(distances, plan.centers, 1),
};
