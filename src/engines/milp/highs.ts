import type { Highs } from "highs";

let runtime: Highs | undefined;

/** Compiles HiGHS for this thread. Models can be built and solved synchronously afterwards. */
export async function loadMilpSolver(): Promise<void> {
  // Loaded on first use: a plain search never needs it.
  runtime ??= await (require("highs") as () => Promise<Highs>)();
}

/** What a task yields in place of an effort, to have HiGHS loaded before it goes on. */
export const LOAD_MILP_SOLVER = -1;

/** For a solver with `loadsMilpLate`: pauses until HiGHS is there. */
export function* needMilpSolver(): Generator<number, void, void> {
  if (!runtime) yield LOAD_MILP_SOLVER;
}

export function highs(): Highs {
  if (!runtime) throw new Error("loadMilpSolver() must finish before a model is solved.");
  return runtime;
}
