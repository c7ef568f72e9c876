import { expect, it } from "vitest";
import { alphaNeighborMedian } from "../../../src/problems/alpha-neighbor-median";
import { medianSolverWithin } from "../../../src/solvers/median/solver";
import { bruteForce } from "../../support/conformance";
import { depth } from "../../support/depth";
import { runChecked, smallProblems } from "../backup/large-paths";

function parameters(random) {
  const p = 1 + random.below(4);
  return { p, alpha: 1 + random.below(p) };
}

const problems = [...smallProblems(depth(78, 520), alphaNeighborMedian, parameters)].map((problem) => ({
  ...problem,
  optimum: bruteForce(problem.instance, problem.spec).objective,
}));

it.each([
  ["with a table", Infinity],
  ["with lists alone", 0],
])("proves the optimum in every space %s", async (_, tabled) => {
  for (const problem of problems) {
    const run = await runChecked(
      medianSolverWithin({ tabled, listed: Infinity }),
      problem,
      problem.optimum,
      3e7,
    );
    expect(run.lowerBound, `seed ${problem.seed}`).toBeGreaterThanOrEqual(run.upperBound);
    expect(run.upperBound).toBeLessThanOrEqual(problem.optimum * (1 + 1e-11));
  }
});

it("keeps the bound on groups of clients true, and above 0 in most cases", async () => {
  const grouped = problems.filter(
    ({ instance, optimum }) => instance.geometry.space.kind !== "matrix" && optimum < Infinity,
  );
  let bounded = 0;
  let found = 0;
  for (const problem of grouped) {
    const { p, alpha } = problem.spec;
    const listed = (alpha / p) * (4 + (problem.seed % 3)) ** 2;
    const run = await runChecked(medianSolverWithin({ tabled: 0, listed }), problem, problem.optimum);
    bounded += Number(run.lowerBound > 0);
    found += Number(run.upperBound <= problem.optimum * (1 + 1e-11));
  }
  expect(bounded).toBeGreaterThan(grouped.length / 2);
  expect(found).toBeGreaterThan(0.9 * grouped.length);
});
