import type { Highs } from "highs";
import { NEEDS_LOADING, type Steps } from "../../runtime/method";

let runtime: Highs | undefined;

/** Compiles HiGHS for this thread. Models can be built and solved synchronously afterwards. */
export async function loadMilpSolver(): Promise<void> {
  // Loaded on first use: a plain search never needs it.
  runtime ??= await (require("highs") as () => Promise<Highs>)();
}

/** Pauses until HiGHS is there. Small proofs end before it would have loaded. */
export function* needMilpSolver(): Steps {
  if (!runtime) yield NEEDS_LOADING;
}

export function highs(): Highs {
  if (!runtime) throw new Error("loadMilpSolver() must finish before a model is solved.");
  return runtime;
}
