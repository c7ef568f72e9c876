import { expect, it } from "vitest";
import { justBelow } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { solveAsMilp } from "../../../src/engines/branch/whole-milp";
import { loadMilpSolver } from "../../../src/engines/milp/highs";
import { evaluate } from "../../../src/problems/evaluate";
import { VARIANTS } from "../../../src/problems/registry";
import { criterionOf } from "../../../src/solvers/backup/criterion-of";
import { DecisionModel } from "../../../src/solvers/backup/decision-model";
import { PlanFinder } from "../../../src/solvers/backup/plan-finder";
import { Distances } from "../../../src/space/distances";
import { bruteForce } from "../../support/conformance";
import { sometimesRestricted } from "../../support/front-by-brute-force";
import { FLAVOURS, randomInstance } from "../../support/random-instances";

// Small instances end in the first tree, so the solvers' own tests never come this far.
it.each([
  ["nextCenter", {}],
  ["alphaClosest", { alpha: 2 }],
  ["alphaClosest", { alpha: 3 }],
])("the MILP of %s %o meets the optimum and refutes the double below it", async (variant, more) => {
  await loadMilpSolver();
  for (let seed = 0; seed < 10; seed++) {
    const random = new Random(seed);
    const instance = randomInstance(seed, FLAVOURS[seed % 5], 9);
    const distances = new Distances(instance.geometry);
    const spec = sometimesRestricted(random, instance, VARIANTS[variant].define(instance, { p: 5, ...more }));
    const ask = (radius) => {
      const finder = new PlanFinder([criterionOf(distances, spec)], spec, random);
      const model = new DecisionModel(finder, [radius], () => false);
      const steps = solveAsMilp(model, [], Infinity);
      let step = steps.next();
      while (!step.done) step = steps.next();
      return step.value ? "none" : evaluate(distances, spec, { centers: model.plan });
    };
    const { objective } = bruteForce(instance, spec);
    if (objective < Infinity) expect(ask(objective)).toBe(objective);
    expect(ask(justBelow(objective))).toBe("none");
  }
});
