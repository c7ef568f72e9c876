import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { Distances } from "../space/distances";
import { allowedSites } from "./allowed-sites";
import { center } from "./center";
import { type By, type ByParameter, checkBy, Headcount } from "./headcount";
import { brief, checkP, type WithP } from "./parameters";
import { unreachableClient } from "./reachability";
import type { SpecWithP, Variant } from "./variant";

export interface PartialCenterParameters extends WithP, ByParameter {
  /** The part that must lie within the radius: above 0 and at most 1, such as 0.95. */
  share: number;
}

export interface PartialCenterSpec extends SpecWithP, By {
  readonly share: number;
}

function checkShare(share: unknown): number {
  if (typeof share === "number" && share > 0 && share <= 1) return share;
  const percent = typeof share === "number" && share > 1 && share <= 100 ? share : 95;
  throw new InputError(
    `share must be above 0 and at most 1, not ${quote(share)}. ` +
      `For ${percent}%, use share: ${Number(`${percent}e-2`)}.`,
  );
}

/** Minimises the radius that holds a share of the demand or of the clients (Daskin and Owen 1999). */
export const partialCenter: Variant<PartialCenterSpec, PartialCenterParameters> = {
  name: "partialCenter",
  title: "partial p-center",
  measures: "radius",
  aggregate(geometry, spec: PartialCenterSpec, costs) {
    const count = new Headcount(geometry, spec);
    return count.radiusLeaving(costs, count.allowance(spec.share));
  },
  legs: "star",
  plain: true,
  reach: (_spec, objective) => objective,
  varies: "share",
  define(instance, parameters) {
    checkKeys("partialCenter()", parameters, ["p", "share", "by"]);
    const [p, share] = [checkP(instance, parameters.p), checkShare(parameters.share)];
    const by = checkBy(instance, parameters.by);
    return { variant: "partialCenter", p, share, by, open: [], forbidden: [] };
  },
  describe: ({ p, share, by }) => `p = ${p}, share = ${brief(share)}, by ${by}`,
  whyInfeasible(instance, spec) {
    const cutOff = unreachableClient(instance, spec);
    if (!cutOff) return undefined;
    const count = new Headcount(instance.geometry, spec);
    const sites = allowedSites(instance.sites.count, spec.forbidden);
    const left = count.beyond(new Distances(instance.geometry).nearestCenters(sites).lengths, Infinity);
    if (left <= count.allowance(spec.share)) return undefined;
    return `${cutOff} All sites together reach a share of only ${(count.total - left) / count.total}.`;
  },
  serve: center.serve,
};
