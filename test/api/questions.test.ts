import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compare, fromMatrix, fromPoints, InputError, load, loadFront } from "../../src";
import { dataFolder, itWithData } from "../support/public-data";
import { column, ONE_THREAD, road, towns } from "./examples";

async function optimum(problem) {
  const result = await problem.solve(ONE_THREAD);
  expect(result.status).toBe("optimal");
  return result;
}

describe("published values", () => {
  itWithData("match spopt's notebook on San Francisco", async () => {
    const file = join(dataFolder, "spopt", "SF_network_distance_candidateStore_16_censusTract_205_new.csv");
    const city = load(file, { columns: { from: "DestinationName", to: "name", demand: "demand" } });
    expect((await optimum(city.cover({ radius: 5000 }))).objective).toBe(8);
    expect((await optimum(city.maxCover({ p: 4, radius: 5000 }))).covered).toBe(875_247);
    expect((await optimum(city.weighted().median({ p: 4 }))).objective).toBeCloseTo(2_848_268_129.71, 2);
    expect((await optimum(city.partialCenter({ p: 4, share: 0.95 }))).objective).toBeCloseTo(5439.895, 3);
  });

  itWithData("match the enumerated answers on fourteen villages", async () => {
    const villages = load(join(dataFolder, "..", "field", "questions.csv"));
    expect((await optimum(villages.cover({ radius: 35 }))).objective).toBe(5);
    expect((await optimum(villages.maxCover({ p: 3, radius: 35 }))).covered).toBe(2882);
    expect((await optimum(villages.partialCenter({ p: 3, share: 0.95 }))).objective).toBeCloseTo(
      39.458839,
      6,
    );
    const front = await villages
      .center({ p: 3 })
      .pareto({ against: villages.median({ p: 3 }), ...ONE_THREAD });
    expect([front.points.length, front.complete]).toEqual([5, true]);
  });

  itWithData("match the p-median optima of the OR-Library", async () => {
    for (const [number, value] of [
      [1, 5819],
      [2, 4093],
      [5, 1355],
    ]) {
      expect((await optimum(load(join(dataFolder, "orlib", `pmed${number}.txt`)).median())).objective).toBe(
        value,
      );
    }
  });
});

describe("a share", () => {
  const line = (demands) => fromPoints(demands.map((demand, x) => ({ x, y: 0, demand })));

  it.each([
    [new Array(10).fill(0.1), 0.3, 1, 0.3],
    [new Array(100).fill(1), 0.07, 3, 7],
    [new Array(6).fill(1), 5 / 6, 2, 5],
    [[0.1, 0.2, 0, 0, 0, 0.15, 0, 0, 0, 0.15], 0.5, 1, 0.3],
    [[5, 0, 0, 0], 1, 0, 5],
  ])("of %j is reached without rounding at %d", async (demands, share, radius, covered) => {
    const result = await optimum(line(demands).partialCenter({ p: 1, share }));
    expect([result.objective, result.covered]).toEqual([radius, covered]);
  });

  it("counts clients on request, and says which it counts", async () => {
    const result = await optimum(line([9, 1, 1, 1]).partialCenter({ p: 1, share: 0.75, by: "clients" }));
    expect([result.objective, result.covered]).toEqual([1, 3]);
    expect(String(result)).toContain("by clients");
  });
});

describe("bad input", () => {
  it.each([
    [() => towns.partialCenter({ p: 2, share: 95 }), "For 95%, use share: 0.95."],
    [() => towns.partialCenter({ p: 2, share: 0 }), "above 0 and at most 1, not 0"],
    [() => towns.maxCover({ p: 2, radius: -1 }), "at least 0"],
    [() => towns.cover({}), "radius must be"],
    [() => road.maxCover({ p: 2, radius: 1, by: "demand" }), 'or use by: "clients"'],
    [() => road.cover({ radius: 1, costs: "site" }), 'or use costs: "unit"'],
    [() => road.cover({ radius: 1, r: 6 }), "more than the 5 sites"],
    [() => towns.center({ p: 2 }).pareto({ against: "share" }), "needs partialCenter"],
    [() => towns.cover({ radius: 1 }).pareto({ against: "p" }), 'Use against: "radius"'],
    [() => towns.center({ p: 2 }).alternatives({ within: -1 }), "within must be"],
    [() => road.absoluteCenter({ p: 2 }).alternatives(), "centers on edges"],
  ])("is refused with advice: %#", async (call, advice) => {
    const error = await (async () => call())().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(advice);
  });

  it("names the least radius that can be covered", async () => {
    const matrix = fromMatrix([
      [1, 9],
      [7, 8],
      [9, 2],
    ]);
    const { status, reason } = await matrix.cover({ radius: 5 }).solve();
    expect(status).toBe("infeasible");
    expect(reason).toMatch(/Client 2 has no site within 5\. The least radius that can be covered is 7/);
  });
});

it("compares and trades a plain problem with a weighted one, and stores that front", async () => {
  const [fair, cheap] = [towns.center({ p: 2 }), towns.weighted().median({ p: 2 })];
  const front = await fair.pareto({ against: cheap, ...ONE_THREAD });
  for (const { objective, against, result } of front.points) {
    expect([objective, against]).toEqual([fair.evaluate(result), cheap.evaluate(result)]);
  }
  const both = await compare({ fair, cheap }, { ties: "best", ...ONE_THREAD });
  expect(both.cell("fair", "cheap")).toMatchObject({ value: front.points.at(-1).against, proved: true });
  expect(both.cell("cheap", "fair")).toMatchObject({ value: front.points[0].objective, proved: true });
  expect(loadFront(front.toJSON()).plot()).toEqual(front.plot());
});

it("gives each point of a front against the share its own problem", async () => {
  const front = await towns.partialCenter({ p: 2, share: 0.5 }).pareto({ against: "share", ...ONE_THREAD });
  for (const { objective, against: share, result } of front.points) {
    expect([result.status, result.covered / 20]).toEqual(["optimal", share]);
    expect((await optimum(towns.partialCenter({ p: 2, share }))).objective).toBe(objective);
  }
  expect(front.points.at(-1).against).toBe(1);
});

it("lists unlike alternatives first, and counts their sites", async () => {
  const pairs = fromPoints([0, 1, 50, 51, 100].map((x) => ({ x, y: 0 })));
  const [some, all] = await Promise.all(
    [2, 9].map((count) => pairs.center({ p: 3 }).alternatives({ count, ...ONE_THREAD })),
  );
  expect([column(some.table(), "changed"), some.complete]).toEqual([[0, 2], false]);
  expect([all.results.length, all.complete]).toEqual([4, true]);
  expect(column(all.sites(), "share")).toEqual([1, 0.5, 0.5, 0.5, 0.5]);
  expect(String(all)).toContain("there are no others");
});
