import type { AllNeighborSpec } from "../../problems/all-neighbor";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import type { NextCenterSpec } from "../../problems/next-center";
import { variantOf } from "../../problems/registry";
import type { Spec } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import type { Criterion } from "./criterion";
import { NearSites } from "./near-sites";
import { SumPenalties } from "./sum-penalties";
import { brokenCountRow, brokenSumRow } from "./sum-rows";
import { TripPenalties } from "./trip-penalties";
import { TripRows } from "./trip-rows";

function basics(distances: Distances, spec: Spec): Pick<Criterion, "distances" | "measure" | "reachOf"> {
  const near = new NearSites(distances, spec.forbidden);
  return {
    distances,
    reachOf: (client, radius) => near.reachOf(client, radius),
    measure(centers, costs, groups) {
      const serve = variantOf(spec).serve(distances, spec, { centers });
      for (let client = 0; client < costs.length; client++) {
        const service = serve(client);
        costs[client] = service.cost;
        groups[client] = service.centers[0] ?? -1;
      }
    },
  };
}

export function tripCriterion(distances: Distances, spec: NextCenterSpec): Criterion {
  const rows = new TripRows(distances, spec.forbidden);
  return {
    ...basics(distances, spec),
    penalties: (reaches, weights, centers) => new TripPenalties(reaches, weights, centers, distances),
    brokenRow: (reach, openings) => rows.brokenRow(reach, openings),
  };
}

/** `needed` centers within the radius, written as a sum of zero lengths with a limit of 0. */
function countCriterion(distances: Distances, spec: Spec, needed: number): Criterion {
  const { reachOf, ...rest } = basics(distances, spec);
  const hostsAreServed = spec.variant === "alphaNeighbor";
  return {
    ...rest,
    reachOf(client, radius) {
      const near = reachOf(client, radius).sites;
      const sites = hostsAreServed ? Int32Array.from(new Set([client, ...near])) : near;
      const lengths = new Float64Array(sites.length);
      // The client's own site makes up for all the other centers.
      if (hostsAreServed) lengths[0] = 1 - needed;
      return { client, sites, lengths, limit: 0 };
    },
    penalties: (reaches, weights, centers) => new SumPenalties(reaches, weights, centers, needed),
    brokenRow: (reach, { values }) => brokenCountRow(reach, values, needed),
  };
}

export function sumCriterion(distances: Distances, spec: AlphaClosestSpec): Criterion {
  return {
    ...basics(distances, spec),
    penalties: (reaches, weights, centers) => new SumPenalties(reaches, weights, centers, spec.alpha),
    brokenRow: (reach, { values }) => brokenSumRow(reach, values, spec.alpha),
  };
}

/** Undefined for a variant whose objective is not the worst of such costs. */
export function criterionOf(distances: Distances, spec: Spec): Criterion | undefined {
  switch (spec.variant) {
    case "nextCenter":
      return tripCriterion(distances, spec as NextCenterSpec);
    case "alphaClosest":
      return sumCriterion(distances, spec as AlphaClosestSpec);
    case "center":
      return countCriterion(distances, spec, 1);
    case "allNeighbor":
      return countCriterion(distances, spec, (spec as AllNeighborSpec).r);
    case "alphaNeighbor":
      return countCriterion(distances, spec, (spec as AlphaNeighborSpec).alpha);
    default:
      return undefined;
  }
}
