import { branchAndCut } from "../branch/branch-and-cut";
import type { Steps } from "../method";
import { DecisionModel } from "./decision-model";
import type { PlanFinder } from "./plan-finder";

export interface Attempt {
  /** Of local search, before the exact model. */
  readonly moves: number;
  readonly nodeLimit: number;
  /** Whether the question has lost its interest. */
  readonly abandon: () => boolean;
}

/** Finds a plan within the radii or proves that there is none, unless a limit comes first. */
export function* decide(
  finder: PlanFinder,
  radii: readonly number[],
  { moves, nodeLimit, abandon }: Attempt,
): Steps<number[] | "none" | "unknown"> {
  const found = yield* finder.find(radii, moves, abandon);
  if (found || abandon()) return found ?? "unknown";
  const model = new DecisionModel(finder, radii, abandon);
  const exhausted = yield* branchAndCut(model, nodeLimit);
  return model.plan ?? (exhausted ? "none" : "unknown");
}
