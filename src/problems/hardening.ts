import { checkChoice, checkInteger, checkKeys, checkNumber } from "../common/checks";
import { InputError } from "../common/errors";
import { mention } from "../instance/ids";
import { checkBudget, type HardeningSpec, Purse, planCost } from "./hardening-budget";
import { unreachableClient } from "./reachability";
import type { Variant } from "./variant";

export interface HardeningParameters {
  /** The most that opening and hardening may cost together. */
  budget: number;
  /** How many centers fail. A hardened center never does. */
  failures: number;
  /** What hardening a center adds, as a multiple of its cost. `Infinity` rules hardening out. */
  hardeningCost: number;
  /** `"unit"` (default): every site costs 1. `"site"`: the instance's `cost` column. */
  costs?: "unit" | "site";
}

/** Opens and hardens centers within a budget, to minimise the radius after the worst failures (Medal et al.). */
export const hardening: Variant<HardeningSpec, HardeningParameters> = {
  name: "hardening",
  title: "location with hardening",
  measures: "disrupted radius",
  aggregate: "max",
  legs: "star",
  faultTolerant: true,
  part: () => "hardened",
  define(instance, parameters) {
    checkKeys("hardening()", parameters, ["budget", "failures", "hardeningCost", "costs"]);
    const spec: HardeningSpec = {
      variant: "hardening",
      budget: checkNumber("budget", parameters.budget, 0),
      failures: checkInteger("failures", parameters.failures, 0),
      hardeningCost: checkNumber("hardeningCost", parameters.hardeningCost, 0),
      costs: checkChoice("costs", parameters.costs ?? "unit", ["unit", "site"] as const),
      open: [],
      forbidden: [],
    };
    if (spec.budget === Infinity) throw new InputError("budget must be a finite number, not Infinity.");
    if (spec.costs === "site" && !instance.geometry.cost) {
      throw new InputError(
        `costs: "site" needs a cost for each site, and ${instance.name} has no cost column. ` +
          'Give the sites a cost, or use costs: "unit".',
      );
    }
    checkBudget(instance, spec);
    return spec;
  },
  describe: ({ budget, failures, hardeningCost, costs }) =>
    `budget = ${budget}, failures = ${failures}, ` +
    (hardeningCost === Infinity ? "no hardening" : `hardeningCost = ${hardeningCost}`) +
    (costs === "site" ? ", site costs" : ""),
  checkSites: checkBudget,
  faultOf(instance, spec, plan) {
    const { centers, hardened = [] } = plan;
    const site = (position: number): string => `site ${mention(instance.sites, position)}`;
    const stray = hardened.find((center) => !centers.includes(center));
    if (stray !== undefined) return `it hardens ${site(stray)}, which is not one of its centers`;
    const twice = hardened.find((center, rank) => hardened.indexOf(center) < rank);
    if (twice !== undefined) return `it hardens ${site(twice)} twice`;
    if (new Purse(instance.geometry, spec).affords(plan)) return undefined;
    const cost = planCost(instance.geometry, spec, plan);
    if (cost === Infinity) return "it hardens a center, but hardeningCost is Infinity";
    return `it costs ${cost}, but budget = ${spec.budget}`;
  },
  whyInfeasible: (instance, spec) =>
    unreachableClient(instance, spec, spec.hardeningCost === Infinity ? spec.failures + 1 : 1),
  serve(distances, { failures }, plan) {
    const hardened = new Set(plan.hardened);
    // A failure beyond the last center changes nothing.
    const depth = Math.min(failures, plan.centers.length) + 1;
    const nearest = distances.nearestCenters(plan.centers, depth);
    return (client) => {
      const centers = nearest.centersOf(client);
      const safe = centers.findIndex((center) => hardened.has(center));
      const used = safe < 0 ? depth - 1 : safe;
      return {
        cost: distances.weigh(client, nearest.lengths[client * depth + used]),
        centers: centers.slice(0, used + 1),
      };
    };
  },
};
