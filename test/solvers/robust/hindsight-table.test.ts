import { expect, it } from "vitest";
import { fromGraph } from "../../../src/api/sources";
import { range } from "../../../src/common/numbers";
import { center } from "../../../src/problems/center";
import { evaluate } from "../../../src/problems/evaluate";
import { asDistances } from "../../../src/solvers/robust/cost-matrix";
import { hindsightTable } from "../../../src/solvers/robust/hindsight-table";
import { Distances } from "../../../src/space/distances";
import { bruteForce } from "../../support/conformance";
import { depth } from "../../support/depth";
import { runChecked, smallProblems } from "../backup/large-paths";

it("finds each site's optimum, though most follow from other sites' plans and witnesses", async () => {
  for (const problem of smallProblems(depth(52, 390), center, (random) => ({ p: 1 + random.below(4) }))) {
    const { instance, spec } = problem;
    const distances = new Distances(instance.geometry);
    const sites = range(distances.siteCount);
    const costs = range(distances.clientCount).flatMap((client) =>
      sites.map((site) => distances.between(client, site)),
    );
    let table = [];
    function* search(run) {
      table = yield* hindsightTable(run, asDistances(distances, Float64Array.from(costs)));
    }
    await runChecked({ search, prove: () => [] }, problem, Infinity, Infinity);
    const optima = sites.map(
      (site) => bruteForce(instance, { ...spec, open: [...new Set([...spec.open, site])] }).objective,
    );
    expect(table.map(({ radius }) => radius)).toEqual(optima);
    expect(table.map(({ centers }) => evaluate(distances, spec, { centers }))).toEqual(optima);
  }
});

it("proves a regret that the packing bound cannot lift from 0", async () => {
  const edges = [
    [2, 1, 0.785],
    [3, 1, 28],
    [1, 2, 0.0609],
    [1, 3, 329],
  ];
  const low = [
    [0, 0.0609, 329],
    [0.785, 0, 329.785],
    [28, 28.0609, 0],
  ];
  const high = [
    [0, 0.1218, 329],
    [1.57, 0, 659.57],
    [35, 28.0609, 0],
  ];
  const result = await fromGraph(edges, { ids: [1, 2, 3], directed: true })
    .robust({ p: 1, demand: { low: [9, 2, 2], high: [27, 2, 2.5] }, distance: { low, high } })
    .solve({ threads: 1, quiet: true });
  expect(result.status).toBe("optimal");
  expect(result.objective).toBeCloseTo(0.15225, 9);
});
