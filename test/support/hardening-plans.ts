import { Purse } from "../../src/problems/hardening-budget";

/** Every way to open and harden sites within the budget. */
export function* hardeningPlans(
  instance,
  spec,
  site = 0,
  plan = { centers: [], hardened: [] },
  purse = new Purse(instance.geometry, spec),
) {
  if (!purse.affords(plan)) return;
  if (site === instance.sites.count) {
    yield plan;
    return;
  }
  const opened = { ...plan, centers: [...plan.centers, site] };
  for (const next of [plan, opened, { ...opened, hardened: [...plan.hardened, site] }]) {
    yield* hardeningPlans(instance, spec, site + 1, next, purse);
  }
}

/** Parameters whose budget buys a plan on any random instance, also with one site open. */
export function hardeningParameters(random) {
  const costs = random.pick(["unit", "site"]);
  const hardeningCost = random.pick([0, 0.1, 0.25, Math.SQRT1_2, 1, 2, Infinity]);
  const failures = random.below(3);
  const least = (costs === "site" ? 4 : 1) * (1 + Math.min(failures, hardeningCost));
  return { budget: least + random.below(9) / 4, failures, hardeningCost, costs };
}
