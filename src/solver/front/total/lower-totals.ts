import { range } from "../../../common/numbers";
import { Random } from "../../../common/random";
import { Distances } from "../../../instance/distances";
import type { Geometry } from "../../../instance/instance-data";
import type { Plan } from "../../../problems/variant";
import { budgetSlack, type CoverMatrix } from "../../cover/matrix";
import { loadMilpSolver } from "../../milp/highs";
import { withSession } from "../../milp/session";
import type { Link } from "../../threads/link";
import { SwapDescent } from "./swap-descent";
import { TotalModel } from "./total-model";
import { TotalProblem, type TotalQuestion } from "./total-problem";

/** Beyond this many client-site pairs the exact model would not fit, so swaps alone lower the total. */
export const MOST_PAIRS = 4e6;
/** Totals that differ by less than this share count as equal. */
export const TOTAL_TOLERANCE = 1e-7;

export type TotalTask = TotalQuestion &
  /** A plan within the caps to improve on; or the total to get below, and plans that do not count. */
  ({ readonly start: Plan } | { readonly below: number; readonly except: readonly Plan[] });

export interface TotalsInput {
  readonly job: "totals";
  readonly geometry: Geometry;
  readonly tasks: readonly (readonly [index: number, task: TotalTask])[];
}

/** A better plan, or the proof that the last one cannot be beaten. */
export type TotalReply = { readonly index: number } & ({ readonly plan: Plan } | { readonly proved: true });

class TotalSearch {
  private best: number;
  private readonly start: number[] | undefined;
  private readonly except: number[][];

  constructor(
    private readonly problem: TotalProblem,
    private readonly index: number,
    task: TotalTask,
    private readonly link: Link<never, TotalReply>,
  ) {
    this.start = "start" in task ? problem.rule.toColumns(task.start) : undefined;
    this.best = "start" in task ? problem.total(this.start ?? []) : task.below;
    this.except = "except" in task ? task.except.map((plan) => problem.rule.toColumns(plan)) : [];
  }

  descend(): void {
    const { problem, start, link } = this;
    if (!start || !problem.matrix || problem.neighbors > 1) return;
    const descent = new SwapDescent(problem, problem.matrix, start);
    while (descent.sweep(() => link.stopped())) this.offer(descent.columns);
  }

  prove(): void {
    const { distances, matrix } = this.problem;
    if (distances.clientCount * distances.siteCount > MOST_PAIRS) return;
    if (!matrix || this.best === 0 || this.solve(matrix)) this.link.send({ index: this.index, proved: true });
  }

  private solve(matrix: CoverMatrix): boolean {
    const { problem, link } = this;
    const { rule } = problem;
    const shouldStop = (): boolean => link.stopped();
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
    if (cost > rule.budget + budgetSlack(rule.budget)) return false;
    const columns = rule.complete(partial, new Random(0));
    const total = this.problem.total(columns);
    if (total < this.best) this.link.send({ index: this.index, plan: rule.toPlan(columns) });
    this.best = Math.min(this.best, total);
    return true;
  }
}

/** One thread of a tie-break. Every task gets its swaps before any gets its proof. */
export async function lowerTotals(input: TotalsInput, link: Link<never, TotalReply>): Promise<void> {
  const distances = new Distances(input.geometry);
  const searches: TotalSearch[] = [];
  for (const [index, task] of input.tasks) {
    if (link.stopped()) return;
    searches.push(new TotalSearch(new TotalProblem(distances, task), index, task, link));
    searches[searches.length - 1].descend();
  }
  await loadMilpSolver();
  for (const search of searches) if (!link.stopped()) search.prove();
}
