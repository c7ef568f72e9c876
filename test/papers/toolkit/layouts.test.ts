import { describe, expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { compareCosts, swapped } from "../../../src/papers/chagas-2023-alpha-neighbor-parallel-vns/landscape";
import { Decoder } from "../../../src/papers/londe-2021-pnext-brkga/decoder";
import { randomPlan } from "../../../src/papers/toolkit/search/first-plans";
import { StarLayout } from "../../../src/papers/toolkit/search/star-layout";
import { TripLayout } from "../../../src/papers/toolkit/search/trip-layout";
import { Shortfalls } from "../../../src/papers/zhang-alpha-neighbor-wfls/shortfalls";
import { evaluate } from "../../../src/problems/evaluate";
import { problemOf, runOf } from "../runs";

const same = (one, other) => one === other || Math.abs(one - other) < 1e-9;

describe.each(["center", "alphaNeighbor", "alphaClosest", "nextCenter"])("a layout of %s", (variant) => {
  it("prices every swap as the evaluator does, and filters out none that improves", () => {
    const faults = [];
    for (const seed of range(60)) {
      const run = runOf(problemOf(variant, seed, 12));
      const layout =
        variant === "nextCenter"
          ? new TripLayout(run)
          : new StarLayout(run, {
              exemptsCenters: variant === "alphaNeighbor",
              adds: variant === "alphaClosest",
            });
      const objective = (centers) => evaluate(run.distances, run.spec, { centers });
      layout.moveTo(randomPlan(run));
      for (const step of range(6)) {
        const promising = layout.promising();
        let least = Infinity;
        for (const entering of layout.closed) {
          for (const leaving of layout.movable) {
            const radius = objective(swapped(layout.centers, leaving, entering));
            least = Math.min(least, radius);
            const missed = radius < layout.radius - 1e-9 && !promising.includes(entering);
            const priced = layout.radiusAfter(leaving, entering, Infinity);
            if (missed || !same(priced, radius)) faults.push({ seed, step, leaving, entering });
          }
        }
        if (!same(layout.bestSwap(layout.closed).radius, least)) faults.push({ seed, step, least });
        layout.swap({ leaving: run.random.pick(layout.movable), entering: run.random.pick(layout.closed) });
        if (!same(layout.radius, objective(layout.centers))) faults.push({ seed, step });
      }
    }
    expect(faults).toEqual([]);
  });
});

it("counts the critical clients of a swap before it is made", () => {
  for (const seed of range(300)) {
    const run = runOf(problemOf("center", seed, 12));
    const layout = new StarLayout(run);
    layout.moveTo(randomPlan(run));
    const [leaving, entering] = [layout.movable[0], layout.closed[0]];
    const swap = { leaving, entering, radius: layout.radiusAfter(leaving, entering, Infinity) };
    if (swap.radius < layout.radius) continue;
    const count = layout.criticalCountAfter(swap);
    layout.swap(swap);
    expect(count, `seed ${seed}`).toBe(layout.critical.length);
  }
});

it("prices the weighted shortfall of every swap", () => {
  for (const seed of range(60)) {
    const random = new Random(seed);
    const [points, alpha] = [range(10), 1 + (seed % 3)];
    const served = points.map((site) => points.filter((point) => point !== site && random.below(2)));
    const starts = Int32Array.from(range(11), (site) => served.slice(0, site).flat().length);
    const weights = new Float64Array(10).fill(1);
    const total = (centers) =>
      points.reduce((sum, point) => {
        const lack = alpha - centers.filter((center) => served[center].includes(point)).length;
        return centers.includes(point) ? sum : sum + weights[point] * Math.max(0, lack);
      }, 0);
    let centers = [0, 1, 2];
    const balls = { count: 10, starts, items: Int32Array.from(served.flat()) };
    const shortfalls = new Shortfalls(balls, alpha, weights, centers);
    for (const entering of [3, 4, 5, 6, 7, 8, 9]) {
      const leaving = random.pick(centers);
      const losses = shortfalls.losses.slice();
      const gain = shortfalls.tryOpening(entering, losses);
      expect(losses[leaving] - gain).toBe(total(swapped(centers, leaving, entering)) - total(centers));
      centers = swapped(centers, leaving, entering);
      shortfalls.toggle(entering);
      shortfalls.toggle(leaving);
      shortfalls.raiseIllegalWeights();
    }
  }
});

it("decodes the least keys into a plan with its objective, and encodes any plan", () => {
  for (const seed of range(60)) {
    const run = runOf(problemOf("nextCenter", seed, 40));
    const decoder = new Decoder(new TripLayout(run));
    const keys = Int32Array.from(decoder.sites, () => run.random.bits() >> (seed % 8));
    const centers = randomPlan(run);
    const { radius } = decoder.encode(keys, centers);
    expect(new Set(decoder.centers)).toEqual(new Set(centers));
    expect(radius).toBe(evaluate(run.distances, run.spec, { centers }));
  }
});

it("compares costs from the largest down, whichever clients have them", () => {
  const compare = (one, other) => compareCosts(Float64Array.from(one), Float64Array.from(other));
  expect(compare([42, 21, 35, 24], [42, 42, 21, 22])).toBe(-42);
  expect(compare([9, 5, 1], [4, 9, 4])).toBe(5);
  expect(compare([1, Infinity], [Infinity, 1])).toBe(0);
});
