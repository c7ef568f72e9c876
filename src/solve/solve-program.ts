import { loadMilpSolver } from "../engines/milp/highs";
import { namedMethods } from "../papers/registry";
import { interleave, interleaveLoading } from "../runtime/interleave";
import type { Link } from "../runtime/link";
import type { Steps } from "../runtime/method";
import { type News, Run, type RunSettings } from "../runtime/run";
import { SOLVERS } from "../solvers/registry";

/** "both" takes turns between search and proof on one thread. */
export type Role = "search" | "prove" | "both" | "named";

export interface SolveInput extends RunSettings {
  readonly role: Role;
  readonly method: string;
}

/** One thread of a solve. */
export async function solveProgram(input: SolveInput, link: Link<News, News>): Promise<void> {
  const { role, spec } = input;
  const run = new Run(input, link);
  const named = role === "named" ? namedMethods(spec.variant)[input.method] : undefined;
  if (named) {
    if (named.kind === "exact" || named.usesMilp) await loadMilpSolver();
    interleave([named.run(run)], run.isOver);
    return;
  }
  const solver = SOLVERS[spec.variant];
  const tasks: Steps[] = [];
  if (role !== "prove") tasks.push(solver.search(run));
  if (role !== "search") tasks.push(solver.prove(run));
  // With no iterations at all, the search still gets its turn to build a first plan.
  await interleaveLoading(
    tasks,
    () => run.isOver() || (role === "both" && run.iterationsLeft <= 0 && !!run.best),
    loadMilpSolver,
  );
}
