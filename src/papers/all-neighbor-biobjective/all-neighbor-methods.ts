import type { AllNeighborSpec } from "../../problems/all-neighbor";
import { bisect, coverFormulation, decideCover } from "../toolkit/exact/cover-bisection";
import { exact, wholeModel } from "../toolkit/exact/exact-method";
import { Formulation } from "../toolkit/exact/formulation";
import { offerGreedyCover } from "../toolkit/exact/greedy-cover";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Proof } from "../toolkit/exact/proof";
import { startFromGreedy } from "../toolkit/exact/quick-bounds";
import type { Reach } from "../toolkit/exact/sorted-reach";
import { traceAgainstP, traceAgainstUndisrupted } from "./all-neighbor-fronts";

/** MA: each client is assigned to r centers, each within the radius. */
function multipleAssignmentModel(reach: Reach<AllNeighborSpec>, bracket: Bracket): Formulation {
  const pairs = reach.total(bracket.ub);
  const model = new Formulation(reach, bracket, { columns: pairs, rows: 2 * pairs, nonzeros: 5 * pairs });
  model.countCenters(0);
  model.radius();
  for (const client of reach.clients) {
    const assigned = model.assign(client, reach.within(client, bracket.ub), {}, reach.spec.r);
    for (const [rank, column] of assigned.entries()) {
      const length = reach.lengths[client][rank];
      if (length > bracket.lb) model.length(column, length).atMostRadius();
    }
  }
  return model;
}

export function startAllNeighbor(proof: Proof<AllNeighborSpec>): Reach<AllNeighborSpec> {
  return startFromGreedy(proof, proof.spec.r);
}

export const mipAllNeighbor = wholeModel(startAllNeighbor, multipleAssignmentModel);

/** Bisects on multi-covers, trying a greedy one before each integer solve. */
export const binarySearchAllNeighbor = exact<AllNeighborSpec>({
  fronts: { undisrupted: traceAgainstUndisrupted, p: traceAgainstP },
  solve(proof) {
    const reach = startAllNeighbor(proof);
    bisect(proof, reach, (radius) => {
      const cover = coverFormulation(reach, radius, proof.spec.r);
      return offerGreedyCover(proof, reach, cover) || decideCover(proof, cover, proof.spec.p);
    });
  },
});
