import type { SpecWithP } from "../../problems/variant";
import { p3Model, p4Model } from "../calik-2013-pcenter-double-bound/choice-models";
import { classicModel, radiusModel } from "../elloumi-2004-pcenter-formulation/radius-models";
import { exact, wholeModel } from "../toolkit/exact/exact-method";
import { greedyAddition } from "../toolkit/exact/greedy-starts";
import type { Proof } from "../toolkit/exact/proof";
import { closedSiteBound, startFromGreedy } from "../toolkit/exact/quick-bounds";
import { relax, solveModel } from "../toolkit/exact/solve-model";
import type { Reach } from "../toolkit/exact/sorted-reach";
import { withoutDominated } from "../toolkit/exact/undominated";
import { cp1, cp2 } from "./compact-models";

const MODELS = { cp1, cp2, classic: classicModel, radius: radiusModel, p3: p3Model, p4: p4Model };

/** Removes dominated clients and sites and recomputes the bounds, until neither helps the other. */
function reduce(proof: Proof<SpecWithP>, whole: Reach<SpecWithP>): Reach<SpecWithP> {
  for (let reach = whole; ; ) {
    const { lb, ub } = proof.bracket;
    reach = withoutDominated(reach, { lb, ub });
    proof.offer(greedyAddition(proof, 1, reach.clients, reach.sites));
    proof.raise(closedSiteBound(reach));
    if (proof.isOver() || (proof.bracket.lb === lb && proof.bracket.ub === ub)) return reach;
  }
}

/** Rounds the LP value up to a distance and reduces again, until that gains nothing; then solves once. */
export const twoStep = exact<SpecWithP, "formulation">({
  parameters: (read) => ({
    formulation: read.oneOf("formulation", "cp1", "cp2", "classic", "radius", "p3", "p4"),
  }),
  solve(proof, { formulation }) {
    const build = MODELS[formulation];
    let reach = startFromGreedy(proof);
    for (let lb = -1; proof.run.lowerBound > lb && !proof.isOver(); ) {
      reach = reduce(proof, reach);
      lb = proof.run.lowerBound;
      if (!proof.isOver()) relax(proof, build(reach, proof.bracket));
    }
    solveModel(proof, (bracket) => build(reach, bracket));
  },
});

export const mipCp1 = wholeModel<SpecWithP>(startFromGreedy, cp1);
export const mipCp2 = wholeModel<SpecWithP>(startFromGreedy, cp2);
