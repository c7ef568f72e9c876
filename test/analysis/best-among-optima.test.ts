import { expect, it } from "vitest";
import { bestAmongOptima } from "../../src/analysis/best-among-optima";
import { visitMedianOptima } from "../../src/analysis/tied-plans";
import { Random } from "../../src/common/random";
import { evaluate } from "../../src/problems/evaluate";
import { VARIANTS } from "../../src/problems/registry";
import { solve } from "../../src/solve/solve";
import { Distances } from "../../src/space/distances";
import { scoredPlans, sometimesRestricted } from "../support/front-by-brute-force";
import { randomInstance } from "../support/random-instances";

const PARAMETERS = {
  center: { p: 3 },
  allNeighbor: { p: 3, r: 2 },
  alphaNeighbor: { p: 4, alpha: 2 },
  alphaClosest: { p: 3, alpha: 2 },
  nextCenter: { p: 3 },
  alphaNeighborMedian: { p: 3, alpha: 2 },
  hardening: { budget: 4, failures: 1, hardeningCost: 0.5 },
};
const define = (variant, instance) => VARIANTS[variant].define(instance, PARAMETERS[variant]);
const optimaOf = (instance, spec, { objective }) =>
  scoredPlans(instance, spec).filter((scored) => scored.objective === objective);

it.each(Object.keys(PARAMETERS))("equals brute force among the optima of %s", async (variant) => {
  for (const seed of [0, 1, 2, 3]) {
    const instance = randomInstance(seed, seed < 3 ? "grid" : "asymmetric", 8);
    const row = sometimesRestricted(new Random(seed), instance, define(variant, instance));
    const outcome = await solve(instance, row, { threads: 1 });
    const optima = optimaOf(instance, row, outcome);
    for (const other of variant === "hardening" ? ["center"] : Object.keys(PARAMETERS)) {
      const column = define(other, instance);
      const score = (spec, plan) => evaluate(new Distances(instance.geometry), spec, plan);
      const best = await bestAmongOptima(instance, row, outcome, column, { threads: 1 });
      const objective = Math.min(...optima.map(({ plan }) => score(column, plan)));
      expect(best, `${instance.name} under ${other}`).toMatchObject({ objective, proved: true });
      expect([score(row, best.plan), score(column, best.plan)]).toEqual([outcome.objective, objective]);
    }
  }
});

it("lists every optimum of a median without listing every plan", async () => {
  let tied = 0;
  for (const seed of [0, 1, 2, 3]) {
    const instance = randomInstance(seed, "grid", 9);
    const spec = define("alphaNeighborMedian", instance);
    const outcome = await solve(instance, spec, { threads: 1 });
    const seen = [outcome.plan];
    const limits = { timeLimit: 60, threads: 1 };
    const ties = { instance, spec, objective: outcome.objective, limits, visit: (plan) => seen.push(plan) };
    expect(await visitMedianOptima(ties, outcome.plan)).toBe(true);
    const keys = (plans) => plans.map(({ centers }) => centers.join()).sort();
    expect(keys(seen)).toEqual(keys(optimaOf(instance, spec, outcome).map(({ plan }) => plan)));
    tied += seen.length - 1;
  }
  expect(tied).toBeGreaterThan(0);
});

it("claims no proof for an unsolved row, and no answer for a pair it cannot serve", async () => {
  const instance = randomInstance(0, "grid", 8);
  const [row, column] = [define("center", instance), define("allNeighbor", instance)];
  const outcome = await solve(instance, row, { timeLimit: 0, start: { centers: [0, 1, 2] } });
  expect((await bestAmongOptima(instance, row, outcome, column)).proved).toBe(false);
  expect(await bestAmongOptima(instance, row, outcome, { ...row, variant: "capacitated" })).toBeUndefined();
});
