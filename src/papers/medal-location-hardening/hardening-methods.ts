import { withSession } from "../../engines/milp/session";
import type { HardeningSpec } from "../../problems/hardening-budget";
import type { Plan } from "../../problems/variant";
import { alternateBisections } from "../toolkit/exact/alternate-bisections";
import { bisect, decideCover, findCover, relaxCover } from "../toolkit/exact/cover-bisection";
import { exact, wholeModel } from "../toolkit/exact/exact-method";
import { greedyCover } from "../toolkit/exact/greedy-cover";
import type { Proof } from "../toolkit/exact/proof";
import { allOpenBound } from "../toolkit/exact/quick-bounds";
import type { FrontAlgorithm } from "../toolkit/paper";
import {
  addCoverRows,
  type HardeningModel,
  type HardeningReach,
  hardeningCover,
  pickModel,
} from "./hardening-models";

/** Returns whether the greedy cover is within the budget. */
function offerGreedy(proof: Proof, cover: HardeningModel): boolean {
  const plan = greedyPlan(cover);
  if (plan) proof.offer(plan);
  return plan !== undefined;
}

function greedyPlan(cover: HardeningModel): Plan | undefined {
  const values = greedyCover(cover);
  const plan = values && cover.planOf(values);
  return plan && cover.admits(plan) ? plan : undefined;
}

/** Bisects on greedy covers alone, for a first plan. */
export function startHardening(proof: Proof<HardeningSpec>): HardeningReach {
  const reach = proof.reach();
  const { levels } = reach;
  for (let low = 0, high = levels.length; low < high && !proof.isOver(); ) {
    const middle = (low + high) >> 1;
    if (offerGreedy(proof, hardeningCover(reach, levels[middle]))) high = middle;
    else low = middle + 1;
  }
  proof.raise(allOpenBound(reach));
  return reach;
}

/** The relaxed binary search: greedy covers give plans, and covering LPs the bound. */
export function raiseToHardeningLp(proof: Proof<HardeningSpec>, reach: HardeningReach): void {
  bisect(proof, reach, (radius) => {
    const cover = hardeningCover(reach, radius);
    return offerGreedy(proof, cover) || relaxCover(proof, cover, cover.budget).verdict;
  });
}

/** PR: the least radius of model (6) with whole picks but fractional centers. */
export function raiseToPartialRelaxation(proof: Proof<HardeningSpec>, reach: HardeningReach): void {
  // The greedy plan only narrows the bisection.
  startHardening(proof);
  bisect(proof, reach, (radius) => {
    const model = pickModel(reach, { lb: radius, ub: radius }, true);
    // Whole picks imply the rows (8b), which the solver would otherwise have to find by branching.
    addCoverRows(model, reach, radius);
    model.integer.fill(false, 0, 2 * proof.distances.siteCount);
    const { status, values } = withSession(model, (session) =>
      session.solveMilp({ firstSolution: true, shouldStop: proof.isOver }),
    );
    return values ? true : status === "infeasible" ? false : undefined;
  });
}

/** Algorithm 1, on DC-SCP-LH. */
const traceAgainstUndisrupted: FrontAlgorithm<HardeningSpec> = (proof, log) =>
  alternateBisections(proof, log, (reach, { objective, against }) => {
    const cover = hardeningCover(reach, objective);
    for (const client of reach.clients) {
      for (const site of reach.within(client, against)) cover.term(site).term(cover.hardened(site));
      cover.atLeast(1);
    }
    return greedyPlan(cover) ?? findCover(proof, cover, cover.budget);
  });

export const mipHardening = wholeModel(startHardening, pickModel);
export const mipNested = wholeModel(startHardening, (reach, bracket) => pickModel(reach, bracket, true));

export const binarySearchHardening = exact<HardeningSpec>({
  fronts: { undisrupted: traceAgainstUndisrupted },
  solve(proof) {
    const reach = proof.reach();
    raiseToHardeningLp(proof, reach);
    bisect(proof, reach, (radius) => {
      const cover = hardeningCover(reach, radius);
      return offerGreedy(proof, cover) || decideCover(proof, cover, cover.budget);
    });
  },
});
