import { describe, expect, it } from "vitest";
import { InputError, LimitError } from "../../src/common/errors";
import { range } from "../../src/common/numbers";
import { randomPlan } from "../../src/papers/toolkit/search/first-plans";
import { center } from "../../src/problems/center";
import { faultOf } from "../../src/problems/constraints";
import { evaluate } from "../../src/problems/evaluate";
import { VARIANTS } from "../../src/problems/registry";
import { solve } from "../../src/solve/solve";
import { bruteForce } from "../support/conformance";
import { depth } from "../support/depth";
import { randomInstance } from "../support/random-instances";
import { problemOf, runOf, search } from "./runs";

/** Small enough that a short run relinks, shakes and resets. */
const SMALL_BRKGA = { population: 20, relinkAfter: 2, shakeAfter: 2, relinkDistance: 0 };

const SEARCHES = [
  ["center", "interchange", { restarts: 500 }],
  ["center", "tabu", { tabuLists: 1 }],
  ["center", "tabu", {}],
  ["center", "vns", {}],
  ["center", "grasp-pr", { tabuDepth: 2, poolSize: 2 }],
  ["center", "vwts", {}],
  ["center", "plateau", {}],
  ["alphaNeighbor", "wfls", {}],
  ["alphaNeighbor", "grasp-so", {}],
  ["alphaNeighbor", "parallel-vns", {}],
  ["alphaNeighbor", "plateau", {}],
  ["alphaNeighborMedian", "parallel-vns", {}],
  ["nextCenter", "wts", {}],
  ["nextCenter", "brkga", SMALL_BRKGA],
  ["nextCenter", "brkga", { ...SMALL_BRKGA, localSearch: "first", eliteShare: 0.4 }],
  ["nextCenter", "vns", {}],
  ["nextCenter", "plateau", { keyLength: 5 }],
  ["alphaClosest", "vns", {}],
];

const SMALL_CASES = depth(10, 20);
const MOVES = 8000;
const LARGER = {
  brkga: { population: 200, relinkAfter: 120, shakeAfter: 85 },
  "grasp-pr": { tabuDepth: 100 },
};
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const larger = new Map();

/** Problems of 50 points with 2.5 billion plans, and the mean excess of the best of thousands of random plans. */
async function largerProblems(variant) {
  if (larger.has(variant)) return larger.get(variant);
  const [problems, excesses] = [[], []];
  for (const seed of range(2)) {
    const instance = randomInstance(seed, "real", 50);
    const spec = VARIANTS[variant].define(instance, {
      p: 9,
      ...(variant.startsWith("alpha") && { alpha: 2 }),
    });
    const { objective, status } = await solve(instance, spec, { threads: 1, timeLimit: Infinity });
    expect(status).toBe("optimal");
    const run = runOf({ instance, spec });
    const blind = range(2000).map(() => evaluate(run.distances, spec, { centers: randomPlan(run) }));
    problems.push({ instance, spec, optimum: objective });
    excesses.push(Math.min(...blind) / objective - 1);
  }
  return larger.set(variant, { problems, blind: mean(excesses) }).get(variant);
}

describe.each(SEARCHES)("%s by %s with %j", (variant, method, parameters) => {
  it("finds the optimum of nine in ten small problems, with true bounds", () => {
    let optimal = 0;
    for (const seed of range(SMALL_CASES)) {
      const problem = problemOf(variant, seed, 11);
      const { objective } = bruteForce(problem.instance, problem.spec);
      // The first seeds go on past the optimum, to reach the later phases of a method.
      const target = seed < 2 || objective === Infinity ? -Infinity : objective + 1e-9;
      const run = search(problem, method, { parameters, target, iterations: 1500 });
      expect(run.lowerBound).toBeLessThanOrEqual(objective + 1e-9);
      if (run.upperBound <= objective + 1e-9) optimal++;
      if (!run.best) continue;
      expect(faultOf(problem.instance, problem.spec, run.best)).toBeUndefined();
      expect(run.upperBound).toBeCloseTo(evaluate(run.distances, problem.spec, run.best), 9);
    }
    expect(optimal).toBeGreaterThanOrEqual(0.9 * SMALL_CASES);
  });

  // The genetic algorithm is built for millions of chromosomes, and totals vary less than radii.
  const near = method === "brkga" ? 0.07 : variant === "alphaNeighborMedian" ? 0.01 : 0.03;
  it("comes near the optimum where blind plans stay twice as far", async () => {
    const { problems, blind } = await largerProblems(variant);
    expect(blind).toBeGreaterThan(2 * near);
    const excesses = problems.map((problem) => {
      const options = {
        parameters: { ...parameters, ...LARGER[method] },
        target: problem.optimum,
        iterations: method === "brkga" ? 4 * MOVES : MOVES,
      };
      return search(problem, method, options).upperBound / problem.optimum - 1;
    });
    expect(mean(excesses)).toBeLessThan(near);
  });
});

describe("parallel-vns", () => {
  it.each(["alphaNeighbor", "alphaNeighborMedian"])("keeps three threads in step on %s", async (variant) => {
    const { instance, spec } = problemOf(variant, 1, 14);
    const outcome = await solve(instance, spec, { method: "parallel-vns", threads: 3, iterations: 100 });
    expect(outcome.stoppedBy).toBe("iterations");
    expect(outcome.objective).toBeCloseTo(bruteForce(instance, spec).objective, 9);
  });
});

describe("a refusal", () => {
  it.each([
    ["center", "vns", { kMax: 3 }, /Unknown option "kMax".*"vns".*largestShake/],
    ["center", "vwts", { restarts: 1 }, /Options: none/],
    ["center", "grasp-pr", { greediness: 2 }, /greediness must be a number from 0 to 1, not 2/],
    ["alphaNeighbor", "grasp-so", { randomness: "some" }, /randomness must be a number/],
    ["nextCenter", "brkga", { population: 5 }, /"brkga" needs 4 elite parents/],
    ["nextCenter", "brkga", { parents: 3 }, /eliteParents = 4 among parents = 3/],
    ["nextCenter", "brkga", { mutantShare: 0.9 }, /eliteShare \+ mutantShare/],
  ])("names the bad parameter of %s by %s", async (variant, method, parameters, message) => {
    const { instance, spec } = problemOf(variant, 0, 8);
    await expect(solve(instance, spec, { method, parameters })).rejects.toThrow(message);
  });

  it("names vns where alpha is not 2", async () => {
    const { instance, spec } = problemOf("alphaClosest", 0, 8);
    const refused = solve(instance, { ...spec, alpha: 3 }, { method: "vns" });
    await expect(refused).rejects.toThrow(InputError);
    await expect(refused).rejects.toThrow('"vns" needs alpha = 2');
  });

  it("comes before a table that cannot fit", async () => {
    const instance = randomInstance(0, "real", 500_000);
    const refused = solve(instance, center.define(instance, { p: 5 }), { method: "tabu" });
    await expect(refused).rejects.toThrow(LimitError);
    await expect(refused).rejects.toThrow('"tabu" on 500000 clients × 500000 sites');
  });
});
