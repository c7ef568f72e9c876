import { afterEach, beforeAll, describe, expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { loadMilpSolver } from "../../../src/engines/milp/highs";
import { withSession } from "../../../src/engines/milp/session";
import { randomCapacitated } from "../../../src/instance/generators/capacitated";
import { randomRobust } from "../../../src/instance/generators/robust";
import { randomSecondPreferred } from "../../../src/instance/generators/second-preferred";
import { OFFERED_BOUNDS } from "../../../src/papers/constrained/offers";
import { Master } from "../../../src/papers/duran-mateluna-2023-robust/masters";
import { wholeModel } from "../../../src/papers/hinojosa-2023-second-preferred/whole-models";
import { namedMethods } from "../../../src/papers/registry";
import { capacitated } from "../../../src/problems/capacitated";
import { evaluate } from "../../../src/problems/evaluate";
import { robust } from "../../../src/problems/robust";
import { secondPreferred } from "../../../src/problems/second-preferred";
import { interleave } from "../../../src/runtime/interleave";
import { Run } from "../../../src/runtime/run";
import { Knapsack } from "../../../src/solvers/capacitated/knapsack";
import { SOLVERS } from "../../../src/solvers/registry";
import { Remedies } from "../../../src/solvers/second-preferred/remedies";
import { Routes } from "../../../src/solvers/second-preferred/routes";
import { Distances } from "../../../src/space/distances";
import { bruteForce } from "../../support/conformance";
import { plansOfAtMostP, randomPreferences } from "../../support/preferences";
import { randomInstance, subsets } from "../../support/random-instances";

beforeAll(loadMilpSolver);
// These tests never pause, and the runner needs a turn between them.
afterEach(() => new Promise((resolve) => setImmediate(resolve)));

function newRun({ geometry }, spec, parameters = {}) {
  const settings = {
    geometry,
    spec,
    parameters,
    seed: 0,
    thread: 0,
    threadCount: 1,
    target: -1,
    iterations: Infinity,
  };
  return new Run(settings, { stopped: () => false, send() {}, receive() {}, wait() {} });
}

/** Runs a named method, or else the default proof with no search beside it, on this thread. */
function optimum(instance, spec, name?, given = {}) {
  const method = namedMethods(spec.variant)[name];
  const run = newRun(instance, spec, method?.parameters(given, instance, spec));
  interleave([method ? method.run(run) : SOLVERS[spec.variant].prove(run)], run.isOver);
  expect(run.lowerBound).toBeGreaterThanOrEqual(run.upperBound);
  if (run.best) expect(evaluate(run.distances, spec, run.best)).toBe(run.upperBound);
  return run.upperBound;
}

const solveModel = (model) => withSession(model, (session) => session.solveMilp().objective);

describe("capacitated", () => {
  it.each([1, 3])("has true bounds, and one optimum by every method, on instance %d", (seed) => {
    const { instance, parameters } = randomCapacitated({ n: 16, p: 2 + 2 * seed, seed, capacityRatio: 1.15 });
    const spec = capacitated.define(instance, parameters);
    const best = optimum(instance, spec);
    expect(optimum(instance, spec, "binary-search", { order: seed === 1 ? "binary" : "sequential" })).toBe(
      best,
    );
    const [one, two, lp, split] = OFFERED_BOUNDS.capacitated.map((bound) =>
      bound.compute(newRun(instance, spec)),
    );
    expect(Math.max(one, two, split)).toBeLessThanOrEqual(best);
    expect(Math.min(one, two)).toBeGreaterThan(0.8 * best);
    expect(lp).toBeLessThanOrEqual(split);
  });

  it("solves knapsacks exactly", () => {
    const random = new Random(1);
    const knapsack = new Knapsack(8);
    for (const room of range(40)) {
      const [profits, sizes] = [-2, 0].map((least) =>
        Float64Array.from(range(8), () => least + random.below(9)),
      );
      const total = (values, mask) =>
        values.reduce((sum, value, item) => sum + ((mask >> item) & 1) * value, 0);
      const best = Math.max(
        ...range(256).map((mask) => (total(sizes, mask) <= room ? total(profits, mask) : 0)),
      );
      expect(knapsack.solve(Int32Array.from(range(8)), profits, sizes, room)).toBe(best);
    }
  });
});

describe("robust", () => {
  const masters = ["RF1", "RF2", "RF3", "RF4", "RF5"];

  it.each(masters)("master %s gives the least regret over its scenarios", (name) => {
    const scenarios = [5, 11].map((seed) => ({
      costs: new Distances(randomInstance(seed, "asymmetric", 6).geometry),
      optimum: seed % 4,
    }));
    const master = new Master(name, { p: 2, stages: 2, open: [], forbidden: [] }, scenarios[0].costs, 1);
    for (const scenario of scenarios) master.add(scenario);
    const regret = (centers) =>
      Math.max(
        ...scenarios.map(
          ({ costs, optimum }) => evaluate(costs, { variant: "center" }, { centers }) - optimum,
        ),
      );
    expect(solveModel(master.model)).toBeCloseTo(Math.min(...[...subsets(range(6), 2)].map(regret)), 4);
  });

  it.each([...masters.map((master) => [master, 2]), ["RF1", 1]])(
    "scenario generation with %s and %d stages agrees with the reduction",
    (master, stages) => {
      const { instance, parameters } = randomRobust({
        n: master === "RF5" ? 11 : 6,
        p: 2,
        seed: 3,
        spread: [0.4, 0.6],
      });
      const spec = robust.define(instance, { ...parameters, stages });
      expect(optimum(instance, spec, "scenario-generation", { master })).toBe(optimum(instance, spec));
    },
  );

  it("refuses a master without an assignment for one stage", () => {
    const { instance, parameters } = randomRobust({ n: 5, p: 2 });
    const spec = robust.define(instance, { ...parameters, stages: 1 });
    expect(() => optimum(instance, spec, "scenario-generation", { master: "RF3" })).toThrow(
      /needs the master "RF1"/,
    );
  });

  it("does not take a solver's plans in hindsight on trust", () => {
    const { instance, parameters } = randomRobust({ n: 12, p: 3 });
    const run = newRun(instance, robust.define(instance, parameters));
    interleave([SOLVERS.robust.prove(run)], run.isOver);
    const hindsight = { ...run.best.hindsight, bySite: range(12).map((site) => [site]) };
    expect(evaluate(run.distances, { ...run.spec }, { ...run.best, hindsight })).toBe(run.upperBound);
  });
});

describe("secondPreferred", () => {
  it.each(["mip-t", "mip-s", "mip-r"])("the model of %s equals brute force, lifted or not", (name) => {
    for (const seed of range(8)) {
      const instance = randomInstance(seed, ["grid", "asymmetric", "weighted", "unreachable"][seed % 4], 5);
      const spec = secondPreferred.define(instance, randomPreferences(new Random(seed, 1), instance));
      const routes = new Routes(new Distances(instance.geometry), spec);
      const remedies = new Remedies(routes);
      Array.from(remedies.measure(routes.allowed));
      const { objective } = bruteForce(instance, spec, plansOfAtMostP);
      for (const lifted of [false, true]) {
        const model = wholeModel(name, { routes, lb: 0, ub: Infinity, lifted, unit: 1 }, remedies);
        expect(solveModel(model), `${seed} ${lifted}`).toBeCloseTo(objective, 4);
      }
    }
  });

  it("the tree equals brute force without a search to help it", () => {
    for (const seed of range(150)) {
      const instance = randomInstance(
        seed,
        ["grid", "real", "weighted", "asymmetric", "unreachable"][seed % 5],
        7,
      );
      const spec = secondPreferred.define(instance, randomPreferences(new Random(seed, 2), instance));
      expect(optimum(instance, spec), instance.name).toBe(
        bruteForce(instance, spec, plansOfAtMostP).objective,
      );
    }
  });

  it.each([
    [34, 3, false, "euclidean"],
    [18, 4, true, "random"],
  ])("the tree equals brute force with %d users, whose bit sets take two words", (n, p, twins, ranks) => {
    const { instance, parameters } = randomSecondPreferred({ n, p, ranks, acceptance: 0.95 });
    const spec = secondPreferred.define(instance, { ...parameters, twins });
    expect(optimum(instance, spec)).toBe(bruteForce(instance, spec, plansOfAtMostP).objective);
  });

  it("the tree agrees with rows on demand on a generated instance", () => {
    const { instance, parameters } = randomSecondPreferred({ n: 12, p: 5, seed: 1 });
    const spec = secondPreferred.define(instance, parameters);
    expect(optimum(instance, spec, "mip-r", { rowsOnDemand: true })).toBe(optimum(instance, spec));
  });
});
