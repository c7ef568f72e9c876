import { describe, expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { randomRobust } from "../../../src/instance/generators/robust";
import { Master } from "../../../src/papers/duran-mateluna-2023-robust/masters";
import { evaluate } from "../../../src/problems/evaluate";
import { robust } from "../../../src/problems/robust";
import { interleave } from "../../../src/runtime/interleave";
import { SOLVERS } from "../../../src/solvers/registry";
import { Distances } from "../../../src/space/distances";
import { randomInstance, subsets } from "../../support/random-instances";
import { newRun, optimum, solveModel } from "../proofs";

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
