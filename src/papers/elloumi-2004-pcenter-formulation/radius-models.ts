import { Formulation } from "../toolkit/exact/formulation";
import { Ladder, type StepRow, stepModel } from "../toolkit/exact/ladder-model";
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

/** PC-SC of Elloumi et al., or with `compact` CP1 of Ales and Elloumi. */
export function radiusModel(reach: Reach, bracket: Bracket, compact = false): Formulation {
  const model = stepModel(reach, bracket, compact, reachedOrCovered);
  model.countCenters(1);
  return model;
}

export function cp1Model(reach: Reach, bracket: Bracket): Formulation {
  return radiusModel(reach, bracket, true);
}

/** CP2 of Ales and Elloumi: one integer column holds the rank of the radius. */
export function cp2Model(reach: Reach, bracket: Bracket): Formulation {
  const ladder = new Ladder(reach, bracket, true);
  const { radii } = ladder;
  const model = new Formulation(reach, bracket, { ...ladder.size(), columns: 1 });
  const last = radii.length - 1;
  const rank = model.column("rank", { cost: 1, upper: last });
  model.countCenters(1);
  ladder.forEachRow((_client, step, nearer) => {
    if (step > last) model.terms(nearer).atLeast(1);
    else model.term(rank).terms(nearer, step).atLeast(step);
  });
  model.lengthOf = (objective) => {
    // One step of the rank can be the whole bracket, so the solver's tolerance is taken off here.
    const value = Math.max(0, Math.min(objective - 1e-5, last));
    const below = Math.floor(value);
    return radii[below] + (value - below) * (radii[Math.min(below + 1, last)] - radii[below]);
  };
  model.remark = `The objective is the radius's rank, from 0, among ${bracket.lb} and the distances above it.`;
  return model;
}

/** P3 of Calik and Tansel over the given radii: one is chosen, and covered. P4 is `cumulative`. */
export function choiceModel(reach: Reach, radii: readonly number[], cumulative = false): Formulation {
  const bracket = { lb: radii[0], ub: radii[radii.length - 1] };
  const rows = reach.clients.length * radii.length;
  const choices = cumulative ? (rows * (radii.length + 1)) / 2 : rows;
  const covers =
    radii.length > 2 ? new Ladder(reach, bracket, false).size().nonzeros : 2 * reach.total(bracket.ub);
  const model = new Formulation(reach, bracket, { columns: radii.length, rows, nonzeros: choices + covers });
  const chosen = radii.map((radius, step) => model.column(`radius_${step}`, { cost: radius / model.unit }));
  model.countCenters(0);
  model.terms(chosen).equals(1);
  for (const [step, radius] of radii.entries()) {
    const demanding = chosen.slice(cumulative ? 0 : step, step + 1);
    for (const client of reach.clients)
      model.terms(reach.within(client, radius)).terms(demanding, -1).atLeast(0);
  }
  return model;
}

export function p3Model(reach: Reach, bracket: Bracket): Formulation {
  return choiceModel(reach, reach.ladder(bracket));
}

export function p4Model(reach: Reach, bracket: Bracket): Formulation {
  return choiceModel(reach, reach.ladder(bracket), true);
}
