import { loadMilpSolver } from "../../engines/milp/highs";
import type { Plan } from "../../problems/variant";
import type { Link } from "../../runtime/link";
import { Distances } from "../../space/distances";
import type { Geometry } from "../../space/geometry";
import { TotalProblem } from "./total-problem";
import { TotalSearch, type TotalTask } from "./total-search";

export interface TotalsInput {
  readonly job: "totals";
  readonly geometry: Geometry;
  readonly tasks: readonly (readonly [index: number, task: TotalTask])[];
}

/** A better plan, or the proof that the last one cannot be beaten. */
export type TotalReply = { readonly index: number } & ({ readonly plan: Plan } | { readonly proved: true });

/** One thread of a tie-break. Every task gets its swaps before any gets its proof. */
export async function lowerTotals(input: TotalsInput, link: Link<never, TotalReply>): Promise<void> {
  const distances = new Distances(input.geometry);
  const tasks = new Map(input.tasks);
  // Built anew for each phase: the rows of a whole front would not fit in memory together.
  const searchOf = (index: number, task: TotalTask): TotalSearch => {
    const onPlan = (start: Plan): void => {
      tasks.set(index, { ...task, start });
      link.send({ index, plan: start });
    };
    return new TotalSearch(new TotalProblem(distances, task), task, onPlan, () => link.stopped());
  };
  for (const [index, task] of tasks) if (!link.stopped()) searchOf(index, task).descend();
  await loadMilpSolver();
  for (const [index, task] of tasks) {
    if (!link.stopped() && searchOf(index, task).prove()) link.send({ index, proved: true });
  }
}
