import type { AlphaNeighborMedianSpec } from "../../problems/alpha-neighbor-median";
import { wholeModel } from "../toolkit/exact/exact-method";
import { Formulation } from "../toolkit/exact/formulation";
import { farthestFirst } from "../toolkit/exact/greedy-starts";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Proof } from "../toolkit/exact/proof";
import type { Reach } from "../toolkit/exact/sorted-reach";

/** Totals of real distances lie too close to tell apart, so a proof holds to this relative precision. */
const PRECISION = 1e-9;

/** Each client is assigned to alpha centers, and pays every distance. */
export function medianModel(reach: Reach<AlphaNeighborMedianSpec>, bracket: Bracket): Formulation {
  const { p, alpha } = reach.spec;
  const pairs = reach.total(bracket.ub);
  const model = new Formulation(reach, bracket, { columns: pairs, rows: pairs, nonzeros: 3 * pairs });
  model.countCenters(p);
  for (const client of reach.clients) {
    const assigned = model.assign(client, reach.within(client, bracket.ub), { integer: false }, alpha);
    for (const [rank, column] of assigned.entries())
      model.costs[column] = reach.lengths[client][rank] / model.unit;
  }
  model.roundUp = reach.whole ? Math.ceil : (total) => total;
  // A model scaled for a far worse plan is too coarse to settle anything.
  model.settles = (bound, best) => best > 256 * model.unit && model.lengthOf(bound) >= best * (1 - PRECISION);
  model.exclude = ({ centers }) => model.terms(centers).atMost(p - 1);
  return model;
}

export function startMedian(proof: Proof<AlphaNeighborMedianSpec>): Reach<AlphaNeighborMedianSpec> {
  proof.offer(farthestFirst(proof, 0, proof.spec.alpha, true).plan);
  return proof.reach();
}

export const mipMedian = wholeModel(startMedian, medianModel, { adds: true });
