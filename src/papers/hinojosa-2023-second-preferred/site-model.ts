import { range } from "../../common/numbers";
import { LinearModel } from "../../engines/milp/linear-model";
import type { Routes } from "../../solvers/second-preferred/routes";
import type { Labels } from "../toolkit/exact/model-setting";
import { acceptedBy } from "./user-routes";

export interface Scope {
  readonly routes: Routes;
  /** Trips below this count as this. */
  readonly lb: number;
  /** Plans above this are left out. */
  readonly ub: number;
  readonly lifted: boolean;
  /** Lengths are counted in these, to suit the solver's tolerances. */
  readonly unit: number;
  /** Only for a model that is exported. */
  readonly labels?: Labels;
}

export function isTooLong({ ub }: Scope, length: number): boolean {
  return length > ub || length === Infinity;
}

/** A column's name in an exported model. A user is spelt like its own site. */
export function nameOf({ routes, labels }: Scope, kind: string, ...sites: number[]): string | undefined {
  const spell = (site: number): string =>
    `${labels?.sites[site % routes.userCount]}${site < routes.userCount ? "" : "twin"}`;
  return labels && [kind, ...sites.map(spell)].join("_");
}

/** What all three formulations begin with: a column per site, at most p open, and two that each user accepts. */
export function siteModel(scope: Scope): LinearModel {
  const { routes } = scope;
  const { spec, userCount } = routes;
  const model = new LinearModel();
  const allowed = new Set(routes.allowed);
  for (const site of range(routes.siteCount)) {
    const bounds = { lower: Number(spec.open.includes(site)), upper: Number(allowed.has(site)) };
    model.addColumn({ ...bounds, name: nameOf(scope, "open", site) });
  }
  model.terms(allowed).atMost(spec.p);
  for (const user of range(spec.accepted ? userCount : 1)) model.terms(acceptedBy(routes, user)).atLeast(2);
  for (const twin of routes.allowed.filter((site) => site >= userCount)) {
    model
      .term(twin)
      .term(twin - userCount, -1)
      .atMost(0);
  }
  return model;
}

/** The continuous column that (T) and (S) minimise. */
export function addLongestTrip(scope: Scope, model: LinearModel): number {
  const lower = scope.lb / scope.unit;
  return model.addColumn({ cost: 1, lower, upper: Infinity, integer: false, name: nameOf(scope, "longest") });
}
