import { describe, expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { randomCapacitated } from "../../src/instance/generators/capacitated";
import { randomRobust } from "../../src/instance/generators/robust";
import { randomSecondPreferred } from "../../src/instance/generators/second-preferred";
import { Distances } from "../../src/space/distances";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const ids = range(60).map((index) => index + 1);

describe("the random families", () => {
  it.each([randomCapacitated, randomRobust, randomSecondPreferred])("%o follows its seed", (generate) => {
    const places = (seed) => generate({ n: 12, p: 3, seed }).instance.clients.x;
    expect(places(4)).toEqual(places(4));
    expect(places(4)).not.toEqual(places(5));
    expect(() => generate({ n: 5, p: 6 })).toThrow(/p must be/);
    expect(() => generate({ n: 5, p: 2, size: 1 })).toThrow(/Unknown option "size"/);
  });

  it("gives p centers a fifth more room than the demand", () => {
    const { demand, capacity } = randomCapacitated({ n: 200, p: 10 }).instance.geometry;
    expect([Math.min(...demand), Math.max(...demand)]).toEqual([1, 20]);
    expect((10 * capacity[0]) / sum(demand)).toBeCloseTo(1.2, 1);
  });

  it("draws each robust spread from its range", () => {
    const { instance, parameters } = randomRobust({ n: 30, m: 20, p: 3, spread: [0.4, 0.6] });
    const { demand, distance } = parameters;
    const shares = [
      ...demand.high.map((amount, client) => amount / instance.geometry.demand[client] - 1),
      ...demand.low.map((amount, client) => 1 - amount / instance.geometry.demand[client]),
      ...distance.high.flatMap((row, client) =>
        row.map((length, site) => length / distance.low[client][site] - 1),
      ),
    ].filter(Number.isFinite);
    expect([Math.min(...shares), Math.max(...shares)]).toEqual([
      expect.closeTo(0.4, 2),
      expect.closeTo(0.6, 2),
    ]);
    expect(distance.low[3][7]).toBe(new Distances(instance.geometry).between(3, 7));
    expect(() => randomRobust({ n: 5, p: 2, spread: [0.6, 0.4] })).toThrow(/spread must be a range/);
  });

  it("accepts four sites in five, and ranks them at random or nearly by distance", () => {
    const { accepts, rank } = randomSecondPreferred({ n: 60, p: 5, ranks: "random" }).parameters;
    const pairs = ids.flatMap((user) =>
      ids.filter((site) => accepts(user, site)).map((site) => [user, site]),
    );
    expect(pairs.length / 3600).toBeCloseTo(0.8, 1);
    expect(new Set(pairs.map(([user, site]) => rank(user, 1, site)))).toEqual(new Set(ids.slice(0, 20)));

    const { instance, parameters } = randomSecondPreferred({ n: 60, p: 5, acceptance: 1 });
    const distances = new Distances(instance.geometry);
    const nearestFirst = ids.toSorted((a, b) => distances.between(8, a - 1) - distances.between(8, b - 1));
    const shifts = nearestFirst.map((site, index) => parameters.rank(2, 9, site) - (index + 1));
    expect(new Set(shifts.slice(6))).toEqual(new Set([-5, 0, 3]));
  });
});
