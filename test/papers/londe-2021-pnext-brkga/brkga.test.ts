import { expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { Crossover } from "../../../src/papers/londe-2021-pnext-brkga/crossover";
import { Decoder } from "../../../src/papers/londe-2021-pnext-brkga/decoder";
import { compareFitness, crowdingOf, UNFIT } from "../../../src/papers/londe-2021-pnext-brkga/fitness";
import { TripLayout } from "../../../src/papers/toolkit/search/trip-layout";
import { problemOf, runOf } from "../runs";

it("ranks by the radius first, and then by the clients near it", () => {
  const fitnessOf = (costs) => ({
    radius: costs[0],
    crowding: crowdingOf(Float64Array.from(costs), costs[0]),
  });
  const bestFirst = [
    [0, 0, 0],
    [9, 9, 9],
    [10, 5, 5],
    [10, 9, 1],
    [10, 10, 1],
    [Infinity, 9, 9],
    [Infinity, Infinity, 1],
  ].map(fitnessOf);
  expect([...bestFirst].reverse().sort(compareFitness)).toEqual(bestFirst);
});

it("passes genes on with the chances of the bias function", () => {
  const genes = 50;
  const crossover = new Crossover({ parents: 3, bias: 2, population: 100 }, genes, new Random(1));
  const parents = range(3).map((rank) => new Int32Array(genes).fill(rank));
  const child = new Int32Array(genes);
  const shares = [0, 0, 0];
  for (const _ of range(1000)) {
    crossover.respin();
    crossover.mate(child, parents);
    for (const rank of child) shares[rank] += 1 / (1000 * genes);
  }
  expect(shares).toEqual([36, 9, 4].map((weight) => expect.closeTo(weight / 49, 2)));
});

it("scores exactly within a limit, and otherwise between the limit and the radius", () => {
  for (const seed of range(40)) {
    const run = runOf(problemOf("nextCenter", seed, 30));
    const decoder = new Decoder(new TripLayout(run));
    const exact = { ...UNFIT, keys: Int32Array.from(decoder.sites, () => run.random.bits()) };
    const limited = { ...exact };
    decoder.score(exact);
    const limit = Math.min(exact.radius, 1e9) / 2 - 1;
    decoder.score(limited, limit);
    expect(limited.radius).toBeGreaterThan(limit);
    expect(limited.radius).toBeLessThanOrEqual(exact.radius);
    decoder.score(limited, exact.radius);
    expect(limited).toEqual(exact);
  }
});
