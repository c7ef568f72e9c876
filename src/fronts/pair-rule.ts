import type { CoverRule, RowWriter, Shortcuts } from "../engines/cover/rule";
import { distancesFor } from "../problems/own-weighting";
import type { Spec } from "../problems/variant";
import { ruleOf, undisruptedRuleOf } from "../solvers/rules";
import type { Distances } from "../space/distances";
import { CappedRule, largest, lastRadiusAlike } from "./capped-rule";
import { NO_CAP, type Scores } from "./oracle";

/**
 * The rows of two rules on the same columns. Each client counts twice, once under each rule, so that the
 * subset, the weights and the witnesses of the two stay apart.
 */
export class PairRule extends CappedRule {
  readonly clientCount: number;
  /** Towards the ends of a front one rule's rows are long, and few of them matter. */
  readonly dense = false;
  override readonly shortcuts: Shortcuts | undefined;
  private readonly half: number;
  private cap = NO_CAP;

  constructor(
    main: CoverRule,
    private readonly other: CoverRule,
    private readonly allReachable: boolean,
  ) {
    super(main);
    this.half = main.clientCount;
    this.clientCount = 2 * main.clientCount;
    this.shortcuts = main.shortcuts && other.shortcuts && this.joined(main.shortcuts, other.shortcuts);
  }

  private joined(main: Shortcuts, other: Shortcuts): Shortcuts {
    const { half } = this;
    return {
      distances: main.distances,
      copies: Math.max(main.copies, other.copies),
      ownSiteCounts: main.ownSiteCounts || other.ownSiteCounts,
      reachOf: (twin, radius) =>
        twin < half ? main.reachOf(twin, radius) : other.reachOf(twin - half, this.cap),
      writeRowsOn: (twin, sites, rows) => (twin < half ? main : other).writeRowsOn(twin % half, sites, rows),
      measureOutside: (columns, radius) => {
        const [own, others] = [main.measureOutside(columns, radius), other.measureOutside(columns, this.cap)];
        this.scores = { objective: own.objective, against: others.objective };
        return {
          objective: others.objective > this.cap ? Infinity : own.objective,
          outside: [...own.outside, ...others.outside.map((client) => client + half)],
          effort: own.effort + others.effort,
        };
      },
    };
  }

  setCap(against: number): void {
    this.cap = against;
  }

  override writeRows(twin: number, radius: number, rows: RowWriter): void {
    const [rule, cap] = twin < this.half ? [this.main, radius] : [this.other, this.cap];
    const client = twin % this.half;
    // Without a cap every client has the same full row, and one of them will do.
    if (cap === NO_CAP && this.allReachable && client > 0) return;
    rule.writeRows(client, cap, rows);
  }

  override nextRadius(twin: number, radius: number): number {
    return twin < this.half ? this.main.nextRadius(twin, radius) : Infinity;
  }

  measure(columns: readonly number[], radii: Float64Array, groups: Int32Array): void {
    const { half } = this;
    const [own, others] = [radii.subarray(0, half), radii.subarray(half)];
    this.main.measure(columns, own, groups.subarray(0, half));
    this.other.measure(columns, others, groups.subarray(half));
    this.scores = { objective: largest(own), against: largest(others) };
    for (let twin = half; twin < 2 * half; twin++) {
      radii[twin] = radii[twin] > this.cap ? Infinity : 0;
      groups[twin] += this.columnCount + 1;
    }
  }

  widen(witness: readonly number[], radius: number): Scores {
    const own = witness.filter((twin) => twin < this.half);
    const others = witness.filter((twin) => twin >= this.half).map((twin) => twin - this.half);
    return {
      objective: lastRadiusAlike(this.main, own, radius),
      against: lastRadiusAlike(this.other, others, this.cap),
    };
  }
}

/** Undefined unless both objectives have covering rules. */
export function pairRuleOf(
  distances: Distances,
  spec: Spec,
  against: Spec | "undisrupted",
): PairRule | undefined {
  const main = ruleOf(spec);
  const other = against === "undisrupted" ? undisruptedRuleOf(spec) : ruleOf(against);
  const otherDistances = against === "undisrupted" ? distances : distancesFor(distances, against);
  const allReachable = distances.space.allReachable;
  return main && other && new PairRule(main(distances), other(otherDistances), allReachable);
}
