import { type Formulate, Formulation } from "../toolkit/exact/formulation";
import { Ladder } from "../toolkit/exact/ladder-model";
import type { Reach } from "../toolkit/exact/sorted-reach";

/** P3 over the given radii: one is chosen, and covered. P4 is `cumulative`. */
export function choiceModel(reach: Reach, radii: Float64Array, cumulative = false): Formulation {
  const bracket = { lb: radii[0], ub: radii[radii.length - 1] };
  const rows = reach.clients.length * radii.length;
  const choices = cumulative ? (rows * (radii.length + 1)) / 2 : rows;
  const covers =
    radii.length > 2 ? new Ladder(reach, bracket, false).size().nonzeros : 2 * reach.total(bracket.ub);
  const model = new Formulation(reach, bracket, { columns: radii.length, rows, nonzeros: choices + covers });
  const chosen = Array.from(radii, (radius, step) =>
    model.column(`radius_${step}`, { cost: radius / model.unit }),
  );
  model.countCenters(0);
  model.terms(chosen).equals(1);
  for (const [step, radius] of radii.entries()) {
    const demanding = chosen.slice(cumulative ? 0 : step, step + 1);
    for (const client of reach.clients)
      model.terms(reach.within(client, radius)).terms(demanding, -1).atLeast(0);
  }
  return model;
}

export const p3Model: Formulate = (reach, bracket) => choiceModel(reach, reach.ladder(bracket));
export const p4Model: Formulate = (reach, bracket) => choiceModel(reach, reach.ladder(bracket), true);
