import type { AllNeighborSpec } from "../../problems/all-neighbor";
import type { SpecWithP } from "../../problems/variant";
import {
  bisect,
  type CoverVerdict,
  coverFormulation,
  decideCover,
  relaxCover,
} from "../toolkit/exact/cover-bisection";
import { exact, wholeModel } from "../toolkit/exact/exact-method";
import { offerGreedyCover } from "../toolkit/exact/greedy-cover";
import type { Proof } from "../toolkit/exact/proof";
import { startFromGreedy } from "../toolkit/exact/quick-bounds";
import type { Reach } from "../toolkit/exact/sorted-reach";
import { classicModel, neighborRadiusModel, radiusModel } from "./radius-models";

/** One step of Bsearch, or of BsearchEx when `exact`. */
function testRadius(proof: Proof<SpecWithP>, reach: Reach, radius: number, exact: boolean): CoverVerdict {
  const { p } = proof.spec;
  const cover = coverFormulation(reach, radius);
  if (offerGreedyCover(proof, reach, cover)) return true;
  const { verdict, values, reducedCosts, headroom } = relaxCover(proof, cover, p);
  if (!verdict || !values || !reducedCosts) return verdict;
  for (const site of reach.sites) {
    if (values[site] === 0 && reducedCosts[site] > headroom) cover.columnUpper[site] = 0;
  }
  if (exact) return decideCover(proof, cover, p);
  offerGreedyCover(proof, reach, cover, values);
  return true;
}

/** Bisects on covering LPs to the bound LB*, and then on integer covers to the optimum. */
export const binarySearch = exact<SpecWithP>({
  solve(proof) {
    const reach = startFromGreedy(proof);
    bisect(proof, reach, (radius) => testRadius(proof, reach, radius, false));
    bisect(proof, reach, (radius) => testRadius(proof, reach, radius, true));
  },
});

export const mipClassic = wholeModel<SpecWithP>(startFromGreedy, classicModel);
export const mipRadius = wholeModel<SpecWithP>(startFromGreedy, radiusModel);

export const mipNeighborRadius = wholeModel<AllNeighborSpec>(
  (proof) => startFromGreedy(proof, proof.spec.r),
  neighborRadiusModel,
);
