import type { Highs } from "highs";

let runtime: Highs | undefined;

/** Compiles HiGHS for this thread. Models can be built and solved synchronously afterwards. */
export async function loadMilpSolver(): Promise<void> {
  // Loaded on first use: a plain search never needs it.
  runtime ??= await (require("highs") as () => Promise<Highs>)();
}

export function highs(): Highs {
  if (!runtime) throw new Error("loadMilpSolver() must finish before a model is solved.");
  return runtime;
}
