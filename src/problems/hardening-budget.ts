import { countAmounts, totalOf } from "../common/amounts";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import { tally } from "../common/tally";
import type { InstanceData } from "../instance/instance-data";
import type { Geometry } from "../space/geometry";
import type { Plan, Spec } from "./variant";

export interface HardeningSpec extends Spec {
  readonly budget: number;
  readonly failures: number;
  readonly hardeningCost: number;
  readonly costs: "unit" | "site";
}

const MOST_PARTS_PER_UNIT = 100;

export function openingCost(geometry: Geometry, { costs }: HardeningSpec, site: number): number {
  return costs === "site" && geometry.cost ? geometry.cost[site] : 1;
}

/** What hardening adds to a site's cost. */
export function hardeningSurcharge(geometry: Geometry, spec: HardeningSpec, site: number): number {
  return spec.hardeningCost === Infinity ? Infinity : spec.hardeningCost * openingCost(geometry, spec, site);
}

/** What a plan spends, the sites that were already open included. `Purse` says whether that is too much. */
export function planCost(geometry: Geometry, spec: HardeningSpec, { centers, hardened = [] }: Plan): number {
  if (hardened.length > 0 && spec.hardeningCost === Infinity) return Infinity;
  const cost = (site: number): number => openingCost(geometry, spec, site);
  return totalOf([...centers.map(cost), ...hardened.map((site) => [cost(site), spec.hardeningCost])]);
}

/** The budget and every site's costs in whole steps. The evaluator and all solvers go by these. */
export class Purse {
  readonly opening: Float64Array;
  readonly surcharge: Float64Array;
  readonly budget: number;

  constructor(geometry: Geometry, spec: HardeningSpec) {
    const { siteCount } = geometry;
    const { hardeningCost, budget } = spec;
    // A multiple such as a third is whole in thirds, which keeps unit costs small.
    const parts =
      range(MOST_PARTS_PER_UNIT).findIndex((less) => Number.isInteger((less + 1) * hardeningCost)) + 1 || 1;
    const {
      distinct: costs,
      repeats,
      spread,
    } = tally(siteCount, (site) => openingCost(geometry, spec, site));
    const surcharges = hardeningCost < Infinity ? costs.map((cost) => [cost, parts * hardeningCost]) : [];
    const openings = costs.map((cost) => [cost, parts]);
    const { amounts, limits } = countAmounts(
      [...openings, ...surcharges],
      [[budget, parts]],
      [...repeats, ...repeats],
    );
    this.opening = spread(amounts);
    this.surcharge = spread(
      hardeningCost < Infinity ? amounts.subarray(costs.length) : costs.map(() => Infinity),
    );
    this.budget = limits[0];
  }

  affords({ centers, hardened = [] }: Plan): boolean {
    const opening = centers.reduce((total, site) => total + this.opening[site], 0);
    return hardened.reduce((total, site) => total + this.surcharge[site], opening) <= this.budget;
  }
}

/** The cheapest ways to outlast the failures: one hardened center, or enough plain ones. */
function cheapestPlans({ geometry }: InstanceData, spec: HardeningSpec): Plan[] {
  const { open } = spec;
  const taken = new Set([...open, ...spec.forbidden]);
  const cheapestFirst = (sites: readonly number[]): number[] =>
    [...sites].sort((a, b) => openingCost(geometry, spec, a) - openingCost(geometry, spec, b));
  const free = cheapestFirst(range(geometry.siteCount).filter((site) => !taken.has(site)));
  const missing = Math.max(0, spec.failures + 1 - open.length);
  const plain = missing <= free.length ? [{ centers: [...open, ...free.slice(0, missing)] }] : [];
  const guards =
    spec.hardeningCost < Infinity ? [...cheapestFirst(open).slice(0, 1), ...free.slice(0, 1)] : [];
  return [...plain, ...guards.map((site) => ({ centers: [...new Set([...open, site])], hardened: [site] }))];
}

/** Throws unless the budget buys a plan with a center left after the failures. */
export function checkBudget(instance: InstanceData, spec: HardeningSpec): void {
  const { budget, failures, open } = spec;
  const allowed = instance.sites.count - spec.forbidden.length;
  if (allowed === 0) throw new InputError("Every site is forbidden. Allow at least one.");
  const plans = cheapestPlans(instance, spec);
  const purse = new Purse(instance.geometry, spec);
  if (plans.some((plan) => purse.affords(plan))) return;
  if (plans.length === 0) {
    throw new InputError(
      `failures = ${failures} would take out every one of the ${allowed} allowed sites, and none can be ` +
        `hardened. Use failures ≤ ${allowed - 1} or a finite hardeningCost.`,
    );
  }
  const centers = Math.max(failures + 1, open.length);
  const costs = plans.map((plan) => planCost(instance.geometry, spec, plan));
  const least = Math.min(...costs);
  const bought = plans[costs.indexOf(least)].hardened
    ? "one hardened center"
    : `${centers} plain center${centers > 1 ? "s" : ""}`;
  throw new InputError(
    `budget = ${budget} buys no plan that survives ${failures} failure${failures === 1 ? "" : "s"}. ` +
      `Use budget ≥ ${least}, the cost of the cheapest plan with ${bought}` +
      `${open.length > 0 ? " (open sites are paid from the budget too)" : ""}.`,
  );
}
