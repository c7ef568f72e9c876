import type { AllNeighborSpec } from "../../problems/all-neighbor";
import { Formulation } from "../toolkit/exact/formulation";
import { type StepRow, stepModel } from "../toolkit/exact/ladder-model";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Reach } from "../toolkit/exact/sorted-reach";

/** Each client is assigned to an open site, at a distance of at most the radius. */
export function classicModel(reach: Reach, bracket: Bracket): Formulation {
  const pairs = reach.total(bracket.ub);
  const model = new Formulation(reach, bracket, { columns: pairs, rows: pairs, nonzeros: 4 * pairs });
  model.countCenters(1);
  for (const client of reach.clients) {
    const assigned = model.assign(client, reach.within(client, bracket.ub), { integer: false }, 1);
    for (const [rank, column] of assigned.entries()) {
      model.length(column, Math.max(bracket.lb, reach.lengths[client][rank]));
    }
    model.atMostRadius();
  }
  return model;
}

const reachedOrCovered: StepRow = (model, _client, nearer, reached) => {
  if (reached !== undefined) model.term(reached);
  model.terms(nearer).atLeast(1);
};

/** PC-SC with the rows (16), for clients that need r centers. */
export function neighborRadiusModel(reach: Reach<AllNeighborSpec>, bracket: Bracket): Formulation {
  const { r } = reach.spec;
  const model = stepModel(reach, bracket, false, (rows, _client, nearer, reached) => {
    if (reached !== undefined) rows.term(reached, r);
    rows.terms(nearer).atLeast(r);
  });
  model.countCenters(1);
  return model;
}

/** PC-SC, or with `compact` CP1 of Ales and Elloumi. */
export function radiusModel(reach: Reach, bracket: Bracket, compact = false): Formulation {
  const model = stepModel(reach, bracket, compact, reachedOrCovered);
  model.countCenters(1);
  return model;
}
