import { Random } from "../../common/random";
import { branchAndCut } from "../../engines/branch/branch-and-cut";
import type { Plan } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import { SwapDescent } from "./swap-descent";
import { TotalModel } from "./total-model";
import type { TotalProblem, TotalQuestion } from "./total-problem";

/** Beyond this many client-site pairs the exact model would not fit, so swaps alone lower the total. */
export const MOST_PAIRS = 4e6;
/** Totals that differ by less than this share count as equal. */
export const TOTAL_TOLERANCE = 1e-9;

/** A plan within the caps to improve on; or the total to get below, and plans that do not count. */
type Outset = { readonly start: Plan } | { readonly below: number; readonly except: readonly Plan[] };
export type TotalTask = TotalQuestion & Outset;

/** Lowers the total distance by swaps, and then to the least by branch and cut. */
export class TotalSearch {
  private best: number;
  private readonly start: number[] | undefined;
  private readonly except: number[][];

  constructor(
    private readonly problem: TotalProblem,
    outset: Outset,
    private readonly onPlan: (plan: Plan) => void,
    private readonly shouldStop: () => boolean,
  ) {
    this.start = "start" in outset ? problem.rule.toColumns(outset.start) : undefined;
    this.best = "start" in outset ? problem.total(this.start ?? []) : outset.below;
    this.except = "except" in outset ? outset.except.map((plan) => problem.rule.toColumns(plan)) : [];
  }

  *descend(random: Random): Steps {
    const { problem, start } = this;
    if (!start || problem.neighbors > 1) return;
    const descent = new SwapDescent(problem, start);
    yield* descent.run(random, this.shouldStop, () => this.offer(descent.columns));
  }

  /** Returns whether the best total is now proved the least. HiGHS must be loaded. */
  *prove(): Steps<boolean> {
    const { problem } = this;
    const { distances } = problem;
    if (distances.clientCount * distances.siteCount > MOST_PAIRS) return false;
    const matrix = problem.rows();
    if (!matrix || this.best === 0) return true;
    const ceiling = this.best < Infinity ? Infinity : this.largestFiniteTotal();
    const step = distances.hasWholeCosts() && this.start ? 0.999 : 0;
    const goal = {
      cutoff: () => Math.min(ceiling, this.best - step, this.best * (1 - TOTAL_TOLERANCE)),
      offer: (columns: number[]) => this.offer(columns),
      isOver: this.shouldStop,
    };
    return yield* branchAndCut(new TotalModel(problem, matrix, goal, this.except));
  }

  private largestFiniteTotal(): number {
    const { distances, neighbors } = this.problem;
    const row = new Float64Array(distances.siteCount);
    let total = 1;
    for (let client = 0; client < distances.clientCount; client++) {
      total += distances
        .fillRow(client, row)
        .reduce((most, cost) => (cost < Infinity ? Math.max(most, cost) : most), 0);
    }
    return 2 * neighbors * total;
  }

  /** Returns whether the columns are within the budget. */
  private offer(partial: readonly number[]): boolean {
    const { rule } = this.problem;
    const cost = partial.reduce((total, column) => total + (rule.costs?.[column] ?? 1), 0);
    if (cost > rule.budget) return false;
    const columns = rule.complete(partial, new Random(0));
    const total = this.problem.total(columns);
    if (total < this.best) this.onPlan(rule.toPlan(columns));
    this.best = Math.min(this.best, total);
    return true;
  }
}
