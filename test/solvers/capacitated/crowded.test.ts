import { expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { fromGraph, fromPoints } from "../../../src/index";
import { PoolFlow } from "../../../src/solvers/capacitated/crowded/pool-flow";

const ALONE = { threads: 1, quiet: true };

it("leaves over the demand that the tightest set of slots cannot hold, from any earlier flow", () => {
  const random = new Random(1);
  for (const shares of [undefined, Float64Array.of(1, 0.5, 0.25, 0.75)]) {
    const pools = new PoolFlow(4, shares);
    const slotsIn = (set) => range(4).filter((slot) => (set >> slot) & 1);
    const poolOf = range(16).map((set) => slotsIn(set).reduce((pool, slot) => pools.toggled(pool, slot), 0));
    for (const _ of range(200)) {
      const demand = range(16).map((pool) => (pool > 0 ? random.below(3) * random.below(5) : 0));
      const room = Float64Array.from(range(4), () => random.below(15));
      const shortAt = (full) => {
        const escaping = (set) => slotsIn(set & ~full).reduce((sum, slot) => sum + (shares?.[slot] ?? 1), 0);
        const caught = poolOf.reduce(
          (sum, pool, set) => sum + demand[pool] * Math.max(0, 1 - escaping(set)),
          0,
        );
        return slotsIn(full).reduce((left, slot) => left - room[slot], caught);
      };
      expect(pools.overflow(demand, room, Infinity)).toBeCloseTo(Math.max(...range(16).map(shortAt)), 6);
    }
  }
});

// On a line, the best plan sends runs of neighbours to their middles. The crowd at one end needs two centers.
const places = [...range(400).map((at) => at / 8), ...range(200).map((at) => 50 + at)];

it("proves a radius that only the capacities force, on a road", async () => {
  const edges = range(599).map((at) => [at, at + 1, places[at + 1] - places[at]]);
  const road = fromGraph(edges, { demand: places.map(() => 1), capacity: places.map(() => 200) });
  expect(await road.capacitated({ p: 3 }).solve(ALONE)).toMatchObject({ status: "optimal", objective: 100 });
  expect((await road.center({ p: 3 }).solve(ALONE)).objective).toBeLessThan(50);
});

it("heeds open and forbidden sites, and packs uneven demands", async () => {
  const random = new Random(2);
  const towns = range(600).map(() => ({
    x: random.below(1000),
    y: random.below(1000),
    demand: Math.ceil(1e4 ** (random.fraction() ** 3)),
  }));
  const capacity = Math.ceil(towns.reduce((sum, { demand }) => sum + demand, 0) / 3.9);
  const problem = fromPoints(towns.map((town) => ({ ...town, capacity })))
    .capacitated({ p: 4 })
    .open([1])
    .forbid(range(300).map((at) => at + 2));
  const result = await problem.solve({ ...ALONE, iterations: 60_000 });
  expect(result.centers).toContain(1);
  expect(result.gap).toBeLessThan(0.1);
});
