import { checkKeys } from "../common/checks";
import { center } from "./center";
import { type By, type ByParameter, checkBy, Headcount } from "./headcount";
import { brief, checkP, checkRadius, type WithP } from "./parameters";
import type { SpecWithP, Variant } from "./variant";

export interface MaxCoverParameters extends WithP, ByParameter {
  /** A client is covered if a center is at most this far. On a weighted instance it is demand × distance. */
  radius: number;
}

export interface MaxCoverSpec extends SpecWithP, By {
  readonly radius: number;
}

/** Minimises what p centers leave outside a radius (Church and ReVelle 1974). */
export const maxCover: Variant<MaxCoverSpec, MaxCoverParameters> = {
  name: "maxCover",
  title: "maximal cover",
  measures: "left out",
  aggregate(geometry, spec: MaxCoverSpec, costs) {
    const count = new Headcount(geometry, spec);
    return count.amountOf(count.beyond(costs, spec.radius));
  },
  legs: "star",
  plain: true,
  counts: ({ by }) => by,
  reach: ({ radius }) => radius,
  varies: "radius",
  define(instance, parameters) {
    checkKeys("maxCover()", parameters, ["p", "radius", "by"]);
    const [p, radius] = [checkP(instance, parameters.p), checkRadius(parameters.radius)];
    return { variant: "maxCover", p, radius, by: checkBy(instance, parameters.by), open: [], forbidden: [] };
  },
  describe: ({ p, radius, by }) => `p = ${p}, radius = ${brief(radius)}, by ${by}`,
  serve: center.serve,
};
