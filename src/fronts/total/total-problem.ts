import { range } from "../../common/numbers";
import { impliedRows } from "../../engines/cover/dominance";
import { type CoverMatrix, sizeOf } from "../../engines/cover/matrix";
import { MatrixBuilder } from "../../engines/cover/matrix-builder";
import type { CoverRule } from "../../engines/cover/rule";
import { submatrix } from "../../engines/cover/submatrix";
import { distancesFor } from "../../problems/own-weighting";
import type { Spec } from "../../problems/variant";
import { ruleOf } from "../../solvers/rules";
import type { Distances } from "../../space/distances";
import type { Scores } from "../oracle";
import { pairRuleOf } from "../pair-rule";

/** Asks for the least total distance among the plans within some caps. */
export interface TotalQuestion {
  /** It must have a covering rule, and so must `against`. */
  readonly spec: Spec;
  readonly against?: Spec | "undisrupted";
  readonly caps: Scores;
  /** How many of its nearest centers each client adds to the total. */
  readonly neighbors: number;
  /** Whether demands weigh the total. Default: as in the geometry. */
  readonly weighted?: boolean;
}

function ruleFor(distances: Distances, { spec, against, caps }: TotalQuestion): CoverRule {
  const pair = against && pairRuleOf(distances, spec, against);
  pair?.setCap(caps.against);
  const rule = pair ?? ruleOf(spec)?.(distancesFor(distances, spec));
  if (!rule) throw new Error(`${spec.variant} has no covering rule.`);
  return rule;
}

/** The covering rule that keeps the caps, and the total distance to minimise under it. */
export class TotalProblem {
  /** Those of the total. */
  readonly distances: Distances;
  readonly radius: number;
  readonly neighbors: number;
  readonly forbiddenCount: number;

  constructor(
    private readonly host: Distances,
    private readonly question: TotalQuestion,
    readonly rule = ruleFor(host, question),
  ) {
    const { spec, caps, neighbors, weighted } = question;
    this.distances = distancesFor(host, { ...spec, weighted });
    this.radius = caps.objective;
    this.neighbors = neighbors;
    this.forbiddenCount = spec.forbidden.length;
  }

  /** The same at another radius. */
  within(objective: number): TotalProblem {
    const { host, question, rule } = this;
    return new TotalProblem(host, { ...question, caps: { ...question.caps, objective } }, rule);
  }

  /** All rows that no other implies, in the rule's own numbering of columns. Undefined if one cannot be met. */
  rows(): CoverMatrix | undefined {
    const whole = new MatrixBuilder(this.rule).build(range(this.rule.clientCount), this.radius);
    if (range(whole.rows.count).some((row) => sizeOf(whole.rows, row) === 0)) return undefined;
    return submatrix(whole, { rows: impliedRows(whole) });
  }

  /** A hardening rule has two columns for each site. */
  siteOf(column: number): number {
    return column % this.distances.siteCount;
  }

  sitesOf(columns: readonly number[]): number[] {
    return [...new Set(columns.map((column) => this.siteOf(column)))];
  }

  /** The rule's client that the columns serve worst, and within what radius. */
  worstServed(columns: readonly number[]): { client: number; radius: number } {
    const radii = new Float64Array(this.rule.clientCount);
    this.rule.measure(columns, radii, new Int32Array(radii.length));
    const radius = radii.reduce((most, each) => Math.max(most, each));
    return { client: radii.indexOf(radius), radius };
  }

  total(columns: readonly number[]): number {
    const { distances, neighbors } = this;
    const { lengths } = distances.nearestCenters(this.sitesOf(columns), neighbors);
    return lengths.reduce(
      (total, length, entry) => total + distances.weigh(Math.floor(entry / neighbors), length),
      0,
    );
  }
}
