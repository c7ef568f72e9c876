import { Random } from "../../common/random";
import { loadMilpSolver } from "../../engines/milp/highs";
import type { Plan } from "../../problems/variant";
import { interleave } from "../../runtime/interleave";
import type { Link } from "../../runtime/link";
import type { Steps } from "../../runtime/method";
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
  const stopped = (): boolean => link.stopped();
  for (const [index, task] of tasks)
    if (!stopped()) interleave([searchOf(index, task).descend(new Random(0))], stopped);
  await loadMilpSolver();
  function* prove(): Steps {
    for (const [index, task] of tasks)
      if (yield* searchOf(index, task).prove()) link.send({ index, proved: true });
  }
  interleave([prove()], stopped);
}
