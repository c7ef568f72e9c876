import type { AlphaNeighborMedianSpec } from "../problems/alpha-neighbor-median";
import { type CoverSpec, priceOf } from "../problems/cover";
import { Headcount } from "../problems/headcount";
import type { MaxCoverSpec } from "../problems/max-cover";
import type { PartialCenterSpec } from "../problems/partial-center";
import type { Spec, VariantName } from "../problems/variant";
import { medianModel } from "./chagas-2023-alpha-neighbor-parallel-vns/median-mip";
import { Formulation } from "./toolkit/exact/formulation";
import type { Bracket, Setting } from "./toolkit/exact/model-setting";
import { Reach } from "./toolkit/exact/sorted-reach";
import type { PaperModel } from "./toolkit/paper";
import { checkPairs } from "./toolkit/size-limits";

/** A model with a binary column per site, for a problem that looks only at the sites within its radius. */
function withinRadius(setting: Setting, radius: number): [Reach, Formulation] {
  const reach = new Reach(setting, radius);
  const size = { columns: reach.clients.length, rows: reach.clients.length, nonzeros: reach.total(radius) };
  return [reach, new Formulation(reach, { lb: 0, ub: radius }, size)];
}

/** Toregas et al. 1971. */
function setCover(setting: Setting<CoverSpec>): Formulation {
  const { distances, spec } = setting;
  const [reach, model] = withinRadius(setting, spec.radius);
  for (const site of reach.sites) model.costs[site] = priceOf(distances.geometry, spec, [site]);
  for (const client of reach.clients) model.terms(reach.within(client)).atLeast(spec.r);
  return model;
}

/** Church and ReVelle 1974, in the form that minimises what is left out. */
function maximalCover(setting: Setting<MaxCoverSpec>): Formulation {
  const { distances, spec } = setting;
  const [reach, model] = withinRadius(setting, spec.radius);
  const count = new Headcount(distances.geometry, spec);
  model.countCenters(spec.p);
  for (const client of reach.clients) {
    const left = model.column("left_out", { cost: count.amountOf(count.weights[client]) }, client);
    model.term(left).terms(reach.within(client)).atLeast(1);
  }
  return model;
}

/** Daskin and Owen 1999: the classic assignment model, in which a client may go without a center. */
function partialAssignment(setting: Setting<PartialCenterSpec>, bracket: Bracket): Formulation {
  const { distances, spec } = setting;
  const reach = new Reach(setting, bracket.ub);
  const pairs = reach.total(bracket.ub);
  const model = new Formulation(reach, bracket, { columns: pairs, rows: pairs, nonzeros: 4 * pairs });
  const count = new Headcount(distances.geometry, spec);
  model.countCenters(spec.p);
  const leftOut = reach.clients.map((client) => {
    const assigned = model.assign(client, reach.within(client), {});
    const left = model.column("left_out", {}, client);
    model.term(left).terms(assigned).equals(1);
    for (const [rank, column] of assigned.entries()) model.length(column, reach.lengths[client][rank]);
    model.atMostRadius();
    return left;
  });
  for (const [client, left] of leftOut.entries()) model.term(left, count.weights[client]);
  model.atMost(count.allowance(spec.share));
  return model;
}

/** ReVelle and Swain 1970, which is the model of Chagas et al. with one center per client. */
function medianAssignment(setting: Setting<AlphaNeighborMedianSpec>, bracket: Bracket): Formulation {
  return medianModel(new Reach(setting, bracket.ub), bracket);
}

function exported<S extends Spec>(build: PaperModel<S>["build"]): PaperModel<S> {
  return { build, check: (name, { geometry }) => checkPairs(name, geometry) };
}

/** `problem.model("textbook")` for the problems that none of the papers treats. */
export const TEXTBOOK_MODELS: Readonly<Partial<Record<VariantName, PaperModel>>> = {
  cover: exported(setCover),
  maxCover: exported(maximalCover),
  partialCenter: exported(partialAssignment),
  median: exported(medianAssignment),
};
