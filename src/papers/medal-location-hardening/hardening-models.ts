import { type HardeningSpec, hardeningSurcharge, openingCost, Purse } from "../../problems/hardening-budget";
import { Formulation } from "../toolkit/exact/formulation";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Reach } from "../toolkit/exact/sorted-reach";
import type { Size } from "../toolkit/size-limits";

export type HardeningReach = Reach<HardeningSpec>;

/**
 * A site has two columns. As in the paper's faster models its own is for a plain center, and the other for a
 * hardened one. In model (6), which is `nested`, its own is for any center, and the other adds the hardening.
 */
export class HardeningModel extends Formulation {
  /** By column: in the whole steps of the rule for money, or in an exported model as the user gave them. */
  readonly prices: number[] = [];
  readonly budget: number;

  constructor(reach: HardeningReach, bracket: Bracket, size: Size, nested = false) {
    super(reach, bracket, size);
    const { spec, distances, labels } = reach.setting;
    const { geometry, siteCount } = distances;
    const purse = purseOf(reach);
    this.budget = labels ? spec.budget : purse.budget;
    for (let site = 0; site < siteCount; site++) {
      const opening = labels ? openingCost(geometry, spec, site) : purse.opening[site];
      const surcharge = labels ? hardeningSurcharge(geometry, spec, site) : purse.surcharge[site];
      if (!purse.affords({ centers: [site] })) this.columnUpper[site] = 0;
      const upper = purse.affords({ centers: [site], hardened: [site] }) ? this.columnUpper[site] : 0;
      const hardened = this.column("hardened", { upper }, -1, site);
      this.prices[site] = this.columnUpper[site] && opening;
      this.prices[hardened] = upper && (nested ? surcharge : opening + surcharge);
      if (nested) this.term(hardened).term(site, -1).atMost(0);
      else this.columnLower[site] = 0;
    }
    if (!nested) {
      for (const site of spec.open) this.term(site).term(this.hardened(site)).atLeast(1);
      this.remark = "open_j is a center that is not hardened, hardened_j one that is.";
    }
    this.planOf = (values) => {
      const hardened = reach.sites.filter((site) => values[this.hardened(site)] > 0.5);
      return { centers: [...new Set([...this.openIn(values), ...hardened])], hardened };
    };
    this.admits = (plan) => purse.affords(plan);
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

const purses = new WeakMap<HardeningReach, Purse>();

/** Counting the costs is slow beside a small cover, so the models of one problem share it. */
function purseOf(reach: HardeningReach): Purse {
  const purse = purses.get(reach) ?? new Purse(reach.setting.distances.geometry, reach.spec);
  purses.set(reach, purse);
  return purse;
}

/** Models (7) and (6): each client picks a center that is hardened, or has `failures` plain ones as near. */
export function pickModel(reach: HardeningReach, bracket: Bracket, nested = false): HardeningModel {
  const needed = reach.spec.failures + 1;
  const pairs = reach.total(bracket.ub);
  const nonzeros = reach.total(bracket.ub, (sites) => sites * (sites / 2 + 8));
  const model = new HardeningModel(reach, bracket, { columns: pairs, rows: 3 * pairs, nonzeros }, nested);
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
      model
        .term(pick)
        .term(site, -1)
        .term(model.hardened(site), nested ? 0 : -1)
        .atMost(0);
      return pick;
    });
    model.terms(picks).equals(1);
  }
  return model;
}

/** SCP-LH-Alt: the cheapest way to give each client a hardened center, or enough plain ones, within the radius. */
export function hardeningCover(reach: HardeningReach, radius: number): HardeningModel {
  const size = { columns: reach.sites.length, rows: reach.clients.length, nonzeros: 2 * reach.total(radius) };
  const model = new HardeningModel(reach, { lb: radius, ub: radius }, size);
  for (const [column, price] of model.prices.entries()) model.costs[column] = price;
  addCoverRows(model, reach, radius);
  return model;
}

/** Rows (8b). */
export function addCoverRows(model: HardeningModel, reach: HardeningReach, radius: number): void {
  const needed = reach.spec.failures + 1;
  for (const client of reach.clients) {
    const sites = reach.within(client, radius);
    for (const site of sites) model.term(model.hardened(site), needed);
    model.terms(sites).atLeast(needed);
  }
}
