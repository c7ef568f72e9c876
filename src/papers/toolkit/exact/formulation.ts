import { type ColumnOptions, LinearModel } from "../../../engines/milp/linear-model";
import type { Plan, Spec } from "../../../problems/variant";
import { checkModelSize, type Size } from "../size-limits";
import type { Bracket, Setting } from "./model-setting";
import type { Reach } from "./sorted-reach";

/** What the solver's bounds may be off by, relative to the largest objective that a model admits. */
const TOLERANCE = 1e-6;

/** What a model needs to know of the distances. */
export type Scope = Pick<Reach, "setting" | "sites" | "atLeast" | "whole"> & {
  readonly levels: ArrayLike<number>;
};

export type Formulate<S extends Spec = Spec> = (reach: Reach<S>, bracket: Bracket) => Formulation;

/** Fills a plan up to p centers, for the variants in which one more center never hurts. */
export function padded({ distances, spec }: Setting, centers: Iterable<number>): Plan {
  const chosen = new Set([...spec.open, ...centers]);
  const forbidden = new Set(spec.forbidden);
  for (let site = 0; site < distances.siteCount && chosen.size < (spec.p ?? 0); site++) {
    if (!forbidden.has(site)) chosen.add(site);
  }
  return { centers: [...chosen] };
}

/** A model whose first columns open the sites, one each. Its objective is a length, counted in `unit`s. */
export class Formulation extends LinearModel {
  /** A power of two that brings lengths to a size at which the solver's absolute tolerances are harmless. */
  readonly unit: number;
  readonly tolerance: number;
  /** What a reader of the exported file must know. */
  remark?: string;
  /** The least value that the problem's objective can take from `value` on, or anything between the two. */
  roundUp = (value: number): number => this.scope.atLeast(value);
  /** The length that a value of the model's objective stands for. */
  lengthOf = (objective: number): number => objective * this.unit;
  planOf = (values: Float64Array): Plan => padded(this.scope.setting, this.openIn(values));
  /** Whether a plan of the solver keeps the rows that it may break within its tolerances. */
  admits = (_plan: Plan): boolean => true;
  /** Whether a finished solve proves the best plan although its bound, rounded up, falls short. */
  settles = (_bound: number, _best: number): boolean => false;
  /** Cuts off a plan that is no improvement, in a model whose tolerances can let one through. */
  exclude?: (plan: Plan) => void;
  private radiusColumn: number | undefined;

  constructor(
    readonly scope: Scope,
    readonly bracket: Bracket,
    size: Size,
  ) {
    super();
    const { name, distances, spec, labels } = scope.setting;
    checkModelSize(name, { ...size, columns: size.columns + distances.siteCount });
    const top = (bracket.ub < Infinity ? bracket.ub : scope.levels[scope.levels.length - 1]) || 1;
    this.unit = labels ? 1 : 2 ** Math.max(-1000, Math.floor(Math.log2(top)) - 10);
    this.tolerance = labels ? 0 : TOLERANCE * top;
    const [open, allowed] = [new Set(spec.open), new Set(scope.sites)];
    for (let site = 0; site < distances.siteCount; site++) {
      this.column("open", { lower: Number(open.has(site)), upper: Number(allowed.has(site)) }, -1, site);
    }
  }

  /** Adds a column, which an exported file calls `kind_client_sites`. A client of −1 is none. */
  column(kind: string, options: ColumnOptions = {}, client = -1, ...sites: number[]): number {
    const { labels } = this.scope.setting;
    if (!labels) return this.addColumn(options);
    const places = [...(client < 0 ? [] : [labels.clients[client]]), ...sites.map((at) => labels.sites[at])];
    return this.addColumn({ ...options, name: [kind, ...places].join("_") });
  }

  /** The continuous column that is minimised, added on first use. */
  radius(): number {
    const { lb, ub } = this.bracket;
    const upper = Math.max(lb, this.scope.whole ? Math.floor(ub) : ub) + this.tolerance;
    const options = { cost: 1, lower: lb / this.unit, upper: upper / this.unit, integer: false };
    this.radiusColumn ??= this.column("radius", options);
    return this.radiusColumn;
  }

  /** Adds a term whose coefficient is a length. */
  length(column: number, length: number): this {
    return this.term(column, length / this.unit);
  }

  /** Ends the row as: its terms + `constant` ≤ `times` × radius. */
  atMostRadius(times = 1, constant = 0): void {
    this.term(this.radius(), -times).atMost(-constant / this.unit);
  }

  /** Opens at most p sites, and at least `least`. */
  countCenters(least: number): void {
    this.terms(this.scope.sites).between(least, this.scope.setting.spec.p ?? Infinity);
  }

  /** Adds a column per site that serves the client only if the site is open. They sum to `count` if given. */
  assign(client: number, sites: Iterable<number>, options: ColumnOptions, count?: number): number[] {
    const columns: number[] = [];
    for (const site of sites) {
      const column = this.column("assign", options, client, site);
      this.term(column).term(site, -1).atMost(0);
      columns.push(column);
    }
    if (count !== undefined) this.terms(columns).equals(count);
    return columns;
  }

  openIn(values: Float64Array): number[] {
    return this.scope.sites.filter((site) => values[site] > 0.5);
  }

  /** What a bound of the solver proves about the problem's objective. */
  proves(bound: number): number {
    const length = this.lengthOf(bound) - this.tolerance;
    return length > this.bracket.lb ? this.roundUp(length) : this.bracket.lb;
  }
}
