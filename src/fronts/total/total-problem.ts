import { range } from "../../common/numbers";
import { impliedRows } from "../../engines/cover/dominance";
import { type CoverMatrix, sizeOf } from "../../engines/cover/matrix";
import { MatrixBuilder } from "../../engines/cover/matrix-builder";
import { entryCount } from "../../engines/cover/reduce";
import type { CoverRule } from "../../engines/cover/rule";
import { submatrix } from "../../engines/cover/submatrix";
import type { Spec } from "../../problems/variant";
import { ruleOf } from "../../solvers/rules";
import type { Distances } from "../../space/distances";
import type { Scores } from "../oracle";
import { pairRuleOf } from "../pair-rule";

/** More than any instance has that is small enough for the exact model. */
const MOST_ENTRIES = 3e7;
const SAMPLED_CLIENTS = 200;

/** Asks for the least total distance among the plans within some caps. */
export interface TotalQuestion {
  /** It must have a covering rule, and so must `against`. */
  readonly spec: Spec;
  readonly against?: Spec | "undisrupted";
  readonly caps: Scores;
  /** How many of its nearest centers each client adds to the total. */
  readonly neighbors: number;
}

function rowsWithin(rule: CoverRule, radius: number): CoverMatrix | undefined {
  const builder = new MatrixBuilder(rule);
  const clients = range(rule.clientCount);
  const stride = Math.ceil(clients.length / SAMPLED_CLIENTS);
  const sample = clients.filter((client) => client % stride === 0);
  if (stride * entryCount(builder.build(sample, radius)) > MOST_ENTRIES) return undefined;
  const whole = builder.build(clients, radius);
  if (range(whole.rows.count).some((row) => sizeOf(whole.rows, row) === 0)) return undefined;
  return submatrix(whole, { rows: impliedRows(whole) });
}

/** The covering rows that keep the caps, and the total distance to minimise over them. */
export class TotalProblem {
  readonly rule: CoverRule;
  /** In the rule's own numbering of columns. Undefined if some row cannot be met, or the rows would not fit. */
  readonly matrix: CoverMatrix | undefined;
  readonly neighbors: number;
  readonly forbiddenCount: number;

  constructor(
    readonly distances: Distances,
    { spec, against, caps, neighbors }: TotalQuestion,
  ) {
    const pair = against && pairRuleOf(distances, spec, against);
    pair?.setCap(caps.against);
    const rule = pair ?? ruleOf(spec)?.(distances);
    if (!rule) throw new Error(`${spec.variant} has no covering rule.`);
    this.rule = rule;
    this.matrix = rowsWithin(rule, caps.objective);
    this.neighbors = neighbors;
    this.forbiddenCount = spec.forbidden.length;
  }

  /** A hardening rule has two columns for each site. */
  siteOf(column: number): number {
    return column % this.distances.siteCount;
  }

  total(columns: readonly number[]): number {
    const { distances, neighbors } = this;
    const sites = [...new Set(columns.map((column) => this.siteOf(column)))];
    const lengths = new Float64Array(sites.length);
    let total = 0;
    for (let client = 0; client < distances.clientCount; client++) {
      for (let rank = 0; rank < sites.length; rank++) lengths[rank] = distances.between(client, sites[rank]);
      lengths.sort();
      for (let rank = 0; rank < neighbors; rank++) total += lengths[rank] ?? Infinity;
    }
    return total;
  }
}
