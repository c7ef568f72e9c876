import { describe, expect, it } from "vitest";
import { findAlternatives } from "../../src/analysis/alternatives";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { faultOf, restrictSites } from "../../src/problems/constraints";
import { evaluate } from "../../src/problems/evaluate";
import { VARIANTS } from "../../src/problems/registry";
import { Distances } from "../../src/space/distances";
import { depth } from "../support/depth";
import { hardeningPlans } from "../support/hardening-plans";
import { plansOfAnySize, someRadius, withAmounts } from "../support/questions";

const PARAMETERS = {
  center: () => ({ p: 2 }),
  allNeighbor: () => ({ p: 3, r: 2 }),
  median: () => ({ p: 2 }),
  nextCenter: () => ({ p: 2 }),
  maxCover: (random, instance) => ({ p: 2, radius: someRadius(random, instance) }),
  partialCenter: () => ({ p: 2, share: 0.7 }),
  cover: (random, instance) => ({
    radius: someRadius(random, instance, 0.8),
    costs: random.pick(["unit", "site"]),
  }),
  secondPreferred: () => ({ p: 3 }),
  robust: () => ({ p: 2, demand: { spread: 0.3 }, distance: { spread: 0.3 } }),
  hardening: () => ({ budget: 3, failures: 1, hardeningCost: 1 }),
};

describe.each(Object.entries(PARAMETERS))("alternatives of %s", (variant, parameters) => {
  it("are the sets of centers that brute force finds", async () => {
    for (const seed of range(depth(3, 18))) {
      const [instance, random] = [withAmounts(seed), new Random(seed, 11)];
      const { clientsAreSites, weighted } = instance.geometry;
      if ((/next|second/.test(variant) && !clientsAreSites) || (variant === "robust" && weighted)) continue;
      let spec = VARIANTS[variant].define(instance, parameters(random, instance));
      if (seed % 3 === 2) spec = restrictSites(instance, spec, { open: [0], forbidden: [3] });
      const within = random.pick([0, 0.3]);
      const distances = new Distances(instance.geometry);
      const scored = [...(variant === "hardening" ? hardeningPlans : plansOfAnySize)(instance, spec)]
        .filter((plan) => !faultOf(instance, spec, plan))
        .map((plan) => [String(plan.centers), evaluate(distances, spec, plan)])
        .filter(([, objective]) => objective < Infinity);
      const best = Math.min(...scored.map(([, objective]) => objective));
      const good = new Set(
        scored.filter(([, value]) => value <= best * (1 + within) + 1e-11).map(([key]) => key),
      );

      const { outcomes, complete } = await findAlternatives(instance, spec, { count: 8, within, threads: 1 });
      const keys = new Set(outcomes.map(({ plan }) => String(plan.centers)));
      expect([keys.size, complete], instance.name).toEqual([Math.min(8, good.size), good.size <= 8]);
      expect([...keys].filter((key) => !good.has(key))).toEqual([]);
      for (const { status, objective } of outcomes)
        expect(status === "optimal").toBe(objective < best + 1e-11);
    }
  });
});
