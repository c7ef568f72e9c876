import { expect } from "vitest";
import { load } from "../../../src/index";
import { bestKnown, itWithData } from "../../support/public-data";

itWithData("proves all 40 pmed instances at the published values", async () => {
  const cases = bestKnown({ variant: "pcenter", distance: "graph" });
  expect(cases).toHaveLength(40);
  for (const { instance, value } of cases) {
    const result = await load(instance).center().solve();
    expect([result.status, result.objective], instance).toEqual(["optimal", value]);
  }
});

itWithData("reaches the published real radii of the small point sets and of u1060", async () => {
  const cases = bestKnown({ variant: "pcenter", distance: "euclid-real" }).filter(({ n }) => n <= 1060);
  expect(cases.length).toBeGreaterThan(100);
  for (const { instance, p, value, proven } of cases) {
    const problem = load(instance).metric("euclidean").center({ p });
    const { objective } = await problem.solve({ method: "search", threads: 1, target: value + 0.011 });
    expect(objective, `${instance} p = ${p}`).toBeLessThanOrEqual(value + 0.011);
    if (proven) expect(objective, `${instance} p = ${p}`).toBeGreaterThanOrEqual(value - 0.011);
  }
});

itWithData("proves published rounded radii of large point sets", async () => {
  const cases = bestKnown({ variant: "pcenter", distance: "euclid-round" });
  const sample = { u1060: 100, u1817: 80, rl1323: 30, rl1889: 10, rl5915: 3, it16862: 20, pla85900: 5 };
  for (const [name, p] of Object.entries(sample)) {
    const result = await load(name).metric("euclidean-rounded").center({ p }).solve();
    const { value } = cases.find((row) => row.instance === name && row.p === p);
    expect([result.status, result.objective], name).toEqual(["optimal", value]);
  }
});
