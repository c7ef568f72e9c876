import { totalOf } from "../common/amounts";
import { checkChoice, checkInteger, checkKeys } from "../common/checks";
import { InputError } from "../common/errors";
import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { Distances } from "../space/distances";
import type { Geometry } from "../space/geometry";
import { serveByNeighbors } from "./all-neighbor";
import { allowedSites } from "./allowed-sites";
import { brief, checkRadius } from "./parameters";
import { unreachableClient } from "./reachability";
import type { Spec, Variant } from "./variant";

export interface CoverParameters {
  /** How far a client's centers may be. On a weighted instance it is demand × distance. */
  radius: number;
  /** How many centers every client needs within the radius. Default 1. */
  r?: number;
  /** `"unit"` (default) counts the centers. `"site"` adds up the instance's `cost` column. */
  costs?: "unit" | "site";
}

export interface CoverSpec extends Spec, Readonly<Required<CoverParameters>> {}

/** The number of centers, or their cost. */
export function priceOf({ cost }: Geometry, { costs }: CoverSpec, centers: readonly number[]): number {
  return costs === "site" && cost ? totalOf(centers.map((site) => cost[site])) : centers.length;
}

/** Names the client that needs the largest radius, if that is more than the problem's. */
function clientOutOfReach(instance: InstanceData, spec: CoverSpec): string | undefined {
  const { radius, r, forbidden } = spec;
  const distances = new Distances(instance.geometry);
  const serve = serveByNeighbors(distances, allowedSites(distances.siteCount, forbidden), r);
  const needs = new Float64Array(distances.clientCount).map((_, client) => serve(client).cost);
  const least = needs.reduce((most, need) => Math.max(most, need));
  if (least <= radius) return undefined;
  if (least === Infinity) return unreachableClient(instance, spec, r);
  const others = needs.filter((need) => need > radius).length - 1;
  const site = forbidden.length > 0 ? "allowed site" : "site";
  return (
    `Client ${mention(instance.clients, needs.indexOf(least))}${others > 0 ? ` and ${others} more have` : " has"} ` +
    `${r > 1 ? `fewer than ${r} ${site}s` : `no ${site}`} within ${radius}. ` +
    `The least radius that can be covered is ${least}; maxCover() may leave clients out.`
  );
}

function checkEnoughSites({ sites, name }: InstanceData, { r, forbidden }: CoverSpec): void {
  const allowed = sites.count - forbidden.length;
  if (r <= allowed) return;
  throw new InputError(`r = ${r} is more than the ${allowed} sites that ${name} has to choose from.`);
}

/** Minimises the number or the cost of the centers that put r within a radius of every client (Toregas et al. 1971). */
export const cover: Variant<CoverSpec, CoverParameters> = {
  name: "cover",
  title: "set cover",
  measures: "size of the cover",
  aggregate: (geometry, spec: CoverSpec, costs, { centers }) =>
    costs.every((cost) => cost <= spec.radius) ? priceOf(geometry, spec, centers) : Infinity,
  legs: "star",
  counts: ({ costs }) => (costs === "site" ? "cost" : "centers"),
  reach: ({ radius }) => radius,
  varies: "radius",
  define(instance, parameters) {
    checkKeys("cover()", parameters, ["radius", "r", "costs"]);
    const spec: CoverSpec = {
      variant: "cover",
      radius: checkRadius(parameters.radius),
      r: checkInteger("r", parameters.r ?? 1, 1),
      costs: checkChoice("costs", parameters.costs ?? "unit", ["unit", "site"] as const),
      open: [],
      forbidden: [],
    };
    if (spec.costs === "site" && !instance.geometry.cost) {
      throw new InputError(
        `${instance.name} has no cost column. Give the sites a cost, or use costs: "unit".`,
      );
    }
    checkEnoughSites(instance, spec);
    return spec;
  },
  describe: ({ radius, r, costs }) =>
    `radius = ${brief(radius)}${r > 1 ? `, r = ${r}` : ""}${costs === "site" ? ", site costs" : ""}`,
  checkSites: checkEnoughSites,
  faultOf: () => undefined,
  whyInfeasible: clientOutOfReach,
  serve: (distances, { r }, plan) => serveByNeighbors(distances, plan.centers, r),
};
