import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { Instance, load, plotFronts } from "../../src";
import { randomInstance, subsets } from "../support/random-instances";
import { column, EXAMPLES, ONE_THREAD, road, towns } from "./examples";

const cities = load("us-capitals").head(16);

describe("a front", () => {
  it("has points whose plans score as it says, a knee and losses", async () => {
    const [problem, undisrupted] = [cities.allNeighbor({ p: 4, r: 2 }), cities.center({ p: 4 })];
    const front = await problem.pareto(ONE_THREAD);
    const { points, knee, losses } = front;
    for (const { objective, against, proved, result } of points) {
      expect([objective, against, proved]).toEqual([
        problem.evaluate(result),
        undisrupted.evaluate(result),
        true,
      ]);
    }
    expect(points.slice(1, -1)).toContain(knee);
    expect(column(front.table(), "knee")).toEqual(points.map((point) => point === knee));
    expect(losses.objective).toBe(points[0].objective / points.at(-1).objective - 1);
    expect(inspect(front)).toMatch(/undisrupted radius\n.*points, complete\n.*great-circle-km/);
    expect(knee.result.plot().data.length).toBeGreaterThan(0);
  });

  it("runs against another problem, and overlays", async () => {
    const pending = towns.nextCenter({ p: 3 }).pareto({ ...ONE_THREAD, against: towns.center({ p: 3 }) });
    expect((await pending.table()).columns).toEqual(["against", "objective", "proved", "knee", "centers"]);
    const fronts = { one: await pending, "<two>": await pending };
    expect(plotFronts(fronts).data.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["one", "&lt;two&gt;"]),
    );
    expect(() => plotFronts({ pending })).toThrow("await it first");
  });

  it("says when it is not complete", async () => {
    const front = await EXAMPLES.hardening().pareto({ signal: AbortSignal.abort() });
    expect(front).toMatchObject({ complete: false, stoppedBy: "interrupt" });
    expect(inspect(front)).toContain("not complete, interrupted");
    expect(front.table().columns).toContain("hardened");
  });

  it("refuses a problem on another instance", async () => {
    const problem = towns.center({ p: 2 });
    await expect(problem.pareto({ against: road.center({ p: 2 }) }).plot()).rejects.toThrow(
      "different instances",
    );
    await expect(problem.pareto({ against: "q" })).rejects.toThrow('against must be "p"');
  });
});

describe("saturation", () => {
  it("is the least p that reaches the objective of all sites", async () => {
    const at = (p) => towns.allNeighbor({ p, r: 2 });
    const floor = at(2).evaluate(towns.siteIds);
    const reaches = (p) => [...subsets(towns.siteIds, p)].some((plan) => at(p).evaluate(plan) === floor);
    const { result, ...point } = await at(2).saturation(ONE_THREAD);
    expect(point).toEqual({ p: [2, 3, 4, 5, 6, 7].find(reaches), objective: floor, proved: true });
    expect(result.centers).toHaveLength(point.p);
  });
});

describe("tieBreak", () => {
  it("works as an option and as a parameter, and is recorded", async () => {
    const grid = new Instance(randomInstance(4, "grid"));
    const [problem, tieBreak] = [grid.allNeighbor({ p: 4, r: 2 }), "total-distance"];
    const total = (plan) => grid.alphaNeighborMedian({ p: 4, alpha: 1 }).evaluate(plan);
    const results = [
      await problem.solve({ ...ONE_THREAD, tieBreak }),
      await grid.allNeighbor({ p: 4, r: 2, tieBreak }).forbid([]).solve(ONE_THREAD),
    ];
    const optima = [...subsets(grid.siteIds, 4)].filter(
      (plan) => problem.evaluate(plan) === results[0].objective,
    );
    expect(new Set(optima.map(total)).size).toBeGreaterThan(1);
    for (const result of results) {
      expect([total(result), result.settings.tieBreak]).toEqual([Math.min(...optima.map(total)), tieBreak]);
    }
    expect(() => grid.allNeighbor({ p: 4, r: 2, tieBreak: "luck" })).toThrow('Unknown tieBreak "luck"');
  });
});
