import { describe, expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { randomCapacitated } from "../../../src/instance/generators/capacitated";
import { boundsOf } from "../../../src/papers/registry";
import { Proof } from "../../../src/papers/toolkit/exact/proof";
import { capacitated } from "../../../src/problems/capacitated";
import { Knapsack } from "../../../src/solvers/capacitated/knapsack";
import { newRun, optimum } from "../proofs";

describe("capacitated", () => {
  it.each([1, 3])("has true bounds, and one optimum by every method, on instance %d", (seed) => {
    const { instance, parameters } = randomCapacitated({ n: 16, p: 2 + 2 * seed, seed, capacityRatio: 1.15 });
    const spec = capacitated.define(instance, parameters);
    const best = optimum(instance, spec);
    expect(optimum(instance, spec, "binary-search", { order: seed === 1 ? "binary" : "sequential" })).toBe(
      best,
    );
    const [one, two, lp, split] = boundsOf("capacitated").map((bound) => {
      const run = newRun(instance, spec);
      bound.compute(new Proof("bounds()", run));
      return run.lowerBound;
    });
    expect(Math.max(one, two, split)).toBeLessThanOrEqual(best);
    expect(Math.min(one, two)).toBeGreaterThan(0.8 * best);
    expect(lp).toBeLessThanOrEqual(split);
  });

  it("solves knapsacks exactly", () => {
    const random = new Random(1);
    const knapsack = new Knapsack(8);
    for (const room of range(40)) {
      const [profits, sizes] = [-2, 0].map((least) =>
        Float64Array.from(range(8), () => least + random.below(9)),
      );
      const total = (values, mask) =>
        values.reduce((sum, value, item) => sum + ((mask >> item) & 1) * value, 0);
      const best = Math.max(
        ...range(256).map((mask) => (total(sizes, mask) <= room ? total(profits, mask) : 0)),
      );
      expect(knapsack.solve(Int32Array.from(range(8)), profits, sizes, room)).toBe(best);
    }
  });
});
