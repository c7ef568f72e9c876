import {
  type HardeningSpec,
  hardeningSurcharge,
  openingCost,
  planCost,
  withinBudget,
} from "../../problems/hardening-budget";
import { bisect, decideCover, relaxCover } from "../toolkit/exact/cover-bisection";
import { exact, wholeModel } from "../toolkit/exact/exact-method";
import { Formulation } from "../toolkit/exact/formulation";
import { greedyCover } from "../toolkit/exact/greedy-cover";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Proof } from "../toolkit/exact/proof";
import { allOpenBound } from "../toolkit/exact/quick-bounds";
import type { Reach } from "../toolkit/exact/sorted-reach";
import type { Size } from "../toolkit/size-limits";

type HardeningReach = Reach<HardeningSpec>;

/** A site has two columns, as in the paper's faster models: its own for a plain center, and one for a hardened. */
class HardeningModel extends Formulation {
  /** By column, in a unit that suits the solver. */
  readonly prices: number[] = [];
  readonly budget: number;

  constructor(reach: HardeningReach, bracket: Bracket, size: Size) {
    super(reach, bracket, size);
    const { spec, distances, labels } = reach.setting;
    const { geometry, siteCount } = distances;
    const unit = labels ? 1 : 2 ** (Math.floor(Math.log2(Math.max(spec.budget, 1e-3))) - 10);
    // `admits` has the last word, so the solver gets more than the budget's own allowance for rounding.
    this.budget = (spec.budget + (labels ? 0 : 4e-9 * Math.max(1, spec.budget))) / unit;
    for (let site = 0; site < siteCount; site++)
      this.column("hardened", { upper: this.columnUpper[site] }, -1, site);
    for (let column = 0; column < 2 * siteCount; column++) {
      const site = column % siteCount;
      const cost =
        openingCost(geometry, spec, site) + (column > site ? hardeningSurcharge(geometry, spec, site) : 0);
      this.columnLower[column] = 0;
      if (!withinBudget(cost, spec)) this.columnUpper[column] = 0;
      this.prices.push(this.columnUpper[column] > 0 ? cost / unit : 0);
    }
    for (const site of spec.open) this.term(site).term(this.hardened(site)).atLeast(1);
    this.remark = "open_j is a center that is not hardened, hardened_j one that is.";
    this.planOf = (values) => {
      const hardened = reach.sites.filter((site) => values[this.hardened(site)] > 0.5);
      return { centers: [...new Set([...this.openIn(values), ...hardened])], hardened };
    };
    this.admits = (plan) => withinBudget(planCost(geometry, spec, plan), spec);
    this.exclude = (plan) => {
      if (this.admits(plan)) return;
      for (const site of plan.centers) this.term(plan.hardened?.includes(site) ? this.hardened(site) : site);
      this.atMost(plan.centers.length - 1);
    };
  }

  hardened(site: number): number {
    return this.scope.setting.distances.siteCount + site;
  }
}

/** Model (7): each client picks a center that is hardened, or has `failures` plain ones as near. */
function witnessModel(reach: HardeningReach, bracket: Bracket): Formulation {
  const needed = reach.spec.failures + 1;
  const pairs = reach.total(bracket.ub);
  const nonzeros = reach.total(bracket.ub, (sites) => sites * (sites / 2 + 8));
  const model = new HardeningModel(reach, bracket, { columns: pairs, rows: 3 * pairs, nonzeros });
  for (const [column, price] of model.prices.entries()) model.term(column, price);
  model.atMost(model.budget);
  model.radius();
  for (const client of reach.clients) {
    const picks = Array.from(reach.within(client, bracket.ub), (site, rank) => {
      const length = reach.lengths[client][rank];
      const pick = model.column("assign", {}, client, site);
      if (length > bracket.lb) model.length(pick, length).atMostRadius();
      model
        .terms(reach.within(client, length))
        .term(model.hardened(site), needed)
        .term(pick, -needed)
        .atLeast(0);
      model.term(pick).term(site, -1).term(model.hardened(site), -1).atMost(0);
      return pick;
    });
    model.terms(picks).equals(1);
  }
  return model;
}

/** SCP-LH-Alt: the cheapest way to give each client a hardened center, or enough plain ones, within the radius. */
function hardeningCover(reach: HardeningReach, radius: number): HardeningModel {
  const needed = reach.spec.failures + 1;
  const size = { columns: reach.sites.length, rows: reach.clients.length, nonzeros: 2 * reach.total(radius) };
  const model = new HardeningModel(reach, { lb: radius, ub: radius }, size);
  for (const [column, price] of model.prices.entries()) model.costs[column] = price;
  for (const client of reach.clients) {
    const sites = reach.within(client, radius);
    for (const site of sites) model.term(model.hardened(site), needed);
    model.terms(sites).atLeast(needed);
  }
  return model;
}

/** Returns whether the greedy cover is within the budget. */
function offerGreedy(proof: Proof, cover: HardeningModel): boolean {
  const values = greedyCover(cover);
  const plan = values && cover.planOf(values);
  if (!plan || !cover.admits(plan)) return false;
  proof.offer(plan);
  return true;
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

export const mipHardening = wholeModel(startHardening, witnessModel);

export const binarySearchHardening = exact<HardeningSpec>({
  solve(proof) {
    const reach = proof.reach();
    raiseToHardeningLp(proof, reach);
    bisect(proof, reach, (radius) => {
      const cover = hardeningCover(reach, radius);
      return offerGreedy(proof, cover) || decideCover(proof, cover, cover.budget);
    });
  },
});
