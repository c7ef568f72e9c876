import { radiusModel } from "../elloumi-2004-pcenter-formulation/radius-models";
import { type Formulate, Formulation } from "../toolkit/exact/formulation";
import { Ladder } from "../toolkit/exact/ladder-model";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Reach } from "../toolkit/exact/sorted-reach";

export const cp1: Formulate = (reach, bracket) => radiusModel(reach, bracket, true);

/** CP2: one integer column holds the rank of the radius. */
export function cp2(reach: Reach, bracket: Bracket): Formulation {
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
