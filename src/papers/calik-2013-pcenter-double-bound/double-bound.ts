import { withSession } from "../../engines/milp/session";
import type { SpecWithP } from "../../problems/variant";
import { coverFormulation, decideCover, raiseToCoverLp } from "../toolkit/exact/cover-bisection";
import { exact, wholeModel } from "../toolkit/exact/exact-method";
import type { Proof } from "../toolkit/exact/proof";
import type { Reach } from "../toolkit/exact/sorted-reach";
import { choiceModel, p3Model, p4Model } from "./choice-models";
import { startFromFarthest } from "./farthest-start";

/** The paper's Table 2, on the radii in question and then the best plan's own. */
export function twoRadii(inQuestion: Float64Array, best: number, rule: string): Float64Array {
  const radii = best < Infinity ? [...inQuestion, best] : inQuestion;
  const last = radii.length - 1;
  const third = Math.floor(last / 3);
  const steps = rule === "3" ? [third, 2 * third] : [last >> 1, rule === "2" ? Math.max(0, last - 1) : last];
  return Float64Array.from(new Set(steps), (step) => radii[step]);
}

/** DBR: a cover with at most p sites for each radius in turn. Returns whether it got an answer. */
function testSeparately(proof: Proof<SpecWithP>, reach: Reach, radii: Float64Array): boolean {
  for (const radius of radii) {
    const cover = coverFormulation(reach, radius);
    cover.costs.fill(0);
    cover.countCenters(0);
    const verdict = decideCover(proof, cover, 0);
    if (verdict !== false) return verdict === true;
    proof.raise(reach.above(radius));
  }
  return true;
}

/** DB: P3 on just these radii. Returns whether it got an answer. */
function testTogether(proof: Proof, reach: Reach, radii: Float64Array): boolean {
  const model = choiceModel(reach, radii);
  // Only the order of the radii matters, and ranks are safe from the solver's tolerances.
  model.costs.splice(-radii.length, radii.length, ...radii.keys());
  const { status, values, objective } = withSession(model, (session) =>
    session.solveMilp({ shouldStop: proof.isOver }),
  );
  if (values) proof.offer(model.planOf(values));
  if (status === "stopped") return false;
  const refuted = Math.min(Math.round(objective), radii.length);
  if (refuted > 0) proof.raise(reach.above(radii[refuted - 1]));
  return true;
}

/** Tests two radii at a time, and keeps the one of three ranges that holds the optimum. */
export const doubleBound = exact<SpecWithP, "variation" | "firstBound">({
  parameters: (read) => ({
    variation: read.oneOf("variation", "DBR2", "DBR1", "DBR3", "DB1", "DB2", "DB3"),
    firstBound: read.oneOf("firstBound", "LB2", "LB*"),
  }),
  solve(proof, { variation, firstBound }) {
    const reach = startFromFarthest(proof);
    if (firstBound === "LB*") raiseToCoverLp(proof, reach);
    const test = variation.startsWith("DBR") ? testSeparately : testTogether;
    while (!proof.isOver()) {
      const radii = twoRadii(reach.ladder(proof.bracket), proof.run.upperBound, variation.slice(-1));
      if (!test(proof, reach, radii)) return;
    }
  },
});

export const mipP3 = wholeModel<SpecWithP>(startFromFarthest, p3Model);
export const mipP4 = wholeModel<SpecWithP>(startFromFarthest, p4Model);
