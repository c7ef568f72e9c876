import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import type { InstanceData } from "../instance/instance-data";
import type { Geometry } from "../space/geometry";
import type { Plan, Spec } from "./variant";

export interface HardeningSpec extends Spec {
  readonly budget: number;
  readonly failures: number;
  readonly hardeningCost: number;
  readonly costs: "unit" | "site";
}

/** Sums of real costs may round either way. */
const ROUNDING = 2e-9;

export function openingCost(geometry: Geometry, { costs }: HardeningSpec, site: number): number {
  return costs === "site" && geometry.cost ? geometry.cost[site] : 1;
}

/** What hardening adds to a site's cost. */
export function hardeningSurcharge(geometry: Geometry, spec: HardeningSpec, site: number): number {
  return spec.hardeningCost === Infinity ? Infinity : spec.hardeningCost * openingCost(geometry, spec, site);
}

/** What a plan spends, the sites that were already open included. */
export function planCost(geometry: Geometry, spec: HardeningSpec, { centers, hardened = [] }: Plan): number {
  const opening = centers.reduce((total, site) => total + openingCost(geometry, spec, site), 0);
  return hardened.reduce((total, site) => total + hardeningSurcharge(geometry, spec, site), opening);
}

export function withinBudget(cost: number, { budget }: HardeningSpec): boolean {
  return cost <= budget + ROUNDING * Math.max(1, budget);
}

/** A cost without the noise of its sum. */
export function showCost(cost: number): number {
  return Number(cost.toPrecision(12));
}

/** The costs of the two cheapest ways to outlast the failures: one hardened center, or enough plain ones. */
function cheapestPlans({ geometry }: InstanceData, spec: HardeningSpec): { hardened: number; plain: number } {
  const { open } = spec;
  const taken = new Set([...open, ...spec.forbidden]);
  const free = range(geometry.siteCount)
    .filter((site) => !taken.has(site))
    .sort((a, b) => openingCost(geometry, spec, a) - openingCost(geometry, spec, b));
  const costOf = (added: number[], hardened: number[]): number =>
    planCost(geometry, spec, { centers: [...open, ...added], hardened });
  const missing = Math.max(0, spec.failures + 1 - open.length);
  const cheapest = free.slice(0, 1);
  return {
    hardened: open.reduce(
      (least, site) => Math.min(least, costOf([], [site])),
      free.length > 0 ? costOf(cheapest, cheapest) : Infinity,
    ),
    plain: missing <= free.length ? costOf(free.slice(0, missing), []) : Infinity,
  };
}

/** Throws unless the budget buys a plan with a center left after the failures. */
export function checkBudget(instance: InstanceData, spec: HardeningSpec): void {
  const { budget, failures, open } = spec;
  const allowed = instance.sites.count - spec.forbidden.length;
  if (allowed === 0) throw new InputError("Every site is forbidden. Allow at least one.");
  const { hardened, plain } = cheapestPlans(instance, spec);
  const least = Math.min(hardened, plain);
  if (withinBudget(least, spec)) return;
  if (least === Infinity) {
    throw new InputError(
      `failures = ${failures} would take out every one of the ${allowed} allowed sites, and none can be ` +
        `hardened. Use failures ≤ ${allowed - 1} or a finite hardeningCost.`,
    );
  }
  const centers = Math.max(failures + 1, open.length);
  const bought =
    hardened < plain ? "one hardened center" : `${centers} plain center${centers > 1 ? "s" : ""}`;
  throw new InputError(
    `budget = ${budget} buys no plan that survives ${failures} failure${failures === 1 ? "" : "s"}. ` +
      `Use budget ≥ ${showCost(least)}, the cost of the cheapest plan with ${bought}` +
      `${open.length > 0 ? " (open sites are paid from the budget too)" : ""}.`,
  );
}
