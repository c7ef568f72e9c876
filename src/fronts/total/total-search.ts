import { range } from "../../common/numbers";
import { Random } from "../../common/random";
import type { CoverMatrix } from "../../engines/cover/matrix";
import { withSession } from "../../engines/milp/session";
import type { Plan } from "../../problems/variant";
import { SwapDescent } from "./swap-descent";
import { TotalModel } from "./total-model";
import type { TotalProblem, TotalQuestion } from "./total-problem";

/** Beyond this many client-site pairs the exact model would not fit, so swaps alone lower the total. */
export const MOST_PAIRS = 4e6;
/** Totals that differ by less than this share count as equal. */
export const TOTAL_TOLERANCE = 1e-7;

export type TotalTask = TotalQuestion &
  /** A plan within the caps to improve on; or the total to get below, and plans that do not count. */
  ({ readonly start: Plan } | { readonly below: number; readonly except: readonly Plan[] });

/** Lowers the total distance by swaps, and then to the least by LP and MILP. */
export class TotalSearch {
  private best: number;
  private readonly start: number[] | undefined;
  private readonly except: number[][];

  constructor(
    private readonly problem: TotalProblem,
    task: TotalTask,
    private readonly onPlan: (plan: Plan) => void,
    private readonly shouldStop: () => boolean,
  ) {
    this.start = "start" in task ? problem.rule.toColumns(task.start) : undefined;
    this.best = "start" in task ? problem.total(this.start ?? []) : task.below;
    this.except = "except" in task ? task.except.map((plan) => problem.rule.toColumns(plan)) : [];
  }

  descend(): void {
    const { problem, start } = this;
    if (!start || !problem.matrix || problem.neighbors > 1) return;
    const descent = new SwapDescent(problem, problem.matrix, start);
    descent.run(this.shouldStop, () => this.offer(descent.columns));
  }

  /** Returns whether the best total is now proved the least. */
  prove(): boolean {
    const { distances, matrix } = this.problem;
    if (distances.clientCount * distances.siteCount > MOST_PAIRS) return false;
    return !matrix || this.best === 0 || this.solve(matrix);
  }

  private solve(matrix: CoverMatrix): boolean {
    const { problem, shouldStop } = this;
    const { rule } = problem;
    const unit = this.best < Infinity ? this.best / problem.distances.clientCount / 100 : 1;
    const totals = new TotalModel(problem, matrix, unit);
    for (const columns of this.except) totals.model.terms(columns).atMost(columns.length - 1);
    return withSession(totals.model, (session) => {
      let relaxed = session.solveLp(shouldStop);
      while (relaxed.values && totals.separate(relaxed.values) > 0) relaxed = session.solveLp(shouldStop);
      while (!shouldStop()) {
        const cutoff = (this.best / unit) * (1 - TOTAL_TOLERANCE);
        if (relaxed.bound > cutoff) return true;
        const met: Float64Array[] = [];
        const onSolution = (values: Float64Array): void => {
          met.push(values.slice());
          this.offer(range(rule.columnCount).filter((column) => values[column] > 0.5));
        };
        const { status, values } = session.solveMilp({ cutoff, shouldStop, onSolution });
        if (status !== "optimal" || !values) return status === "infeasible";
        const columns = range(rule.columnCount).filter((column) => values[column] > 0.5);
        const affordable = this.offer(columns);
        // The solver's tolerance let in a plan just over the budget.
        if (!affordable) totals.model.terms(columns).atMost(columns.length - 1);
        if (totals.separate(values) === 0 && affordable) return true;
        for (const earlier of met) totals.separate(earlier);
      }
      return false;
    });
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
