import { describe, expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { VARIANTS } from "../../../src/problems/registry";
import { SUMS } from "../../../src/solvers/backup/alpha-closest";
import { TRIPS } from "../../../src/solvers/backup/next-center";
import { radiusSolver } from "../../../src/solvers/backup/radius-solver";
import { raiseByRings, sumRings } from "../../../src/solvers/backup/ring-bound";
import { secondPreferredSolverWithin } from "../../../src/solvers/second-preferred/solver";
import { Distances } from "../../../src/space/distances";
import { bruteForce } from "../../support/conformance";
import { depth } from "../../support/depth";
import { subsets } from "../../support/random-instances";
import { runChecked, smallProblems } from "./large-paths";

const COUNT = depth(39, 130);

function* plansWithTwins({ sites }, { p, twins: allowed }) {
  for (const size of range(p).map((less) => p - less)) {
    for (const centers of subsets(range(sites.count), size))
      for (const count of range(allowed ? p - size + 1 : 1))
        for (const twins of subsets(centers, count)) yield { centers, twins };
  }
}

const sums = (random) => ({ p: 3 + random.below(2), alpha: 1 + random.below(3) });
const accepts = (user, site) => (user + 2 * site) % 5 > 0;
const hasLegs = ({ clientsAreSites, space }) => clientsAreSites || space.kind !== "matrix";

describe.each([
  ["alphaClosest", sums, undefined, (exact) => radiusSolver(SUMS, { small: 0, exact })],
  [
    "nextCenter",
    (random) => ({ p: 2 + random.below(3) }),
    hasLegs,
    (exact) => radiusSolver(TRIPS, { small: 0, exact }),
  ],
  [
    "secondPreferred",
    (random) => ({
      p: 2 + random.below(3),
      twins: random.below(3) === 0,
      ...(random.below(3) === 0 && { accepts }),
    }),
    ({ clientsAreSites }) => clientsAreSites,
    (exact) => secondPreferredSolverWithin({ small: 0, exact }),
  ],
])("the ways of %s for large instances", (variant, parameters, suits, solverWithin) => {
  const problems = [...smallProblems(COUNT, VARIANTS[variant], parameters, suits)].map((problem) => {
    const plans = variant === "secondPreferred" ? plansWithTwins : undefined;
    return { ...problem, optimum: bruteForce(problem.instance, problem.spec, plans).objective };
  });

  it("give true plans and bounds", async () => {
    const feasible = problems.filter(({ optimum }) => optimum < Infinity);
    let close = 0;
    for (const problem of feasible) {
      const run = await runChecked(solverWithin(0), problem, problem.optimum, 50_000);
      close += Number(run.lowerBound >= run.upperBound / 2);
    }
    expect(close).toBeGreaterThan(0.7 * feasible.length);
  });

  it("lead on to a proof", async () => {
    for (const problem of problems) {
      const run = await runChecked(solverWithin(Infinity), problem, problem.optimum, 1e8);
      expect([run.lowerBound, run.upperBound], `seed ${problem.seed}`).toEqual([
        problem.optimum,
        problem.optimum,
      ]);
    }
  });
});

it("bounds sums by the rings alone, closely and never too high", async () => {
  const shares = [];
  for (const problem of smallProblems(COUNT, VARIANTS.alphaClosest, sums)) {
    const { objective, plan } = bruteForce(problem.instance, problem.spec);
    if (!plan || objective === 0) continue;
    const solver = {
      // A worse plan on record lets the rings try radii above the optimum.
      search: (run) => Object.assign(run, { upperBound: 1.5 * objective }) && [],
      prove: (run) => raiseByRings(run, sumRings(problem.spec.alpha)),
    };
    shares.push((await runChecked(solver, problem, objective, 40_000)).lowerBound / objective);
  }
  expect(shares.sort()[shares.length >> 1]).toBeGreaterThan(0.8);
});

it.each([
  ["nextCenter", Math.min],
  ["secondPreferred", Math.max],
])("scores the trips of %s in every space as its definition does", (variant, amongTies) => {
  const suits = (geometry) => (variant === "nextCenter" ? hasLegs(geometry) : geometry.clientsAreSites);
  for (const { instance, spec } of smallProblems(COUNT, VARIANTS[variant], () => ({ p: 3 }), suits)) {
    const distances = new Distances(instance.geometry);
    for (const centers of subsets(range(5), 3)) {
      const legOf = (from) =>
        Math.min(...centers.filter((to) => to !== from).map((to) => distances.betweenSites(from, to)));
      const serve = VARIANTS[variant].serve(distances, spec, { centers });
      const defined = range(distances.clientCount).map((client) => {
        const near = Math.min(...centers.map((center) => distances.unweighted(client, center)));
        const firsts = centers.filter((center) => distances.unweighted(client, center) === near);
        return distances.weigh(client, near + amongTies(...firsts.map(legOf)));
      });
      expect(defined.map((_, client) => serve(client).cost)).toEqual(defined);
    }
  }
});
