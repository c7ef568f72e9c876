import { branchAndCut } from "../../engines/branch/branch-and-cut";
import { RowPool } from "../../engines/branch/row-pool";
import { solveAsMilp } from "../../engines/branch/whole-milp";
import type { Steps } from "../../runtime/method";
import { DecisionModel } from "./decision-model";
import type { PlanFinder } from "./plan-finder";

/** Enough branch and cut to meet nearly all the rows that matter. */
const SCOUTING_NODES = 300;

export interface Patience {
  /** Of local search, before the exact model. */
  readonly moves: number;
  readonly nodeLimit: number;
  /** Whether the question has lost its interest. */
  readonly abandon: () => boolean;
}

/** With many centers the rows are short and the tree is deep, and the presolve and cuts of HiGHS pay. */
function suitsMilp(p: number, siteCount: number): boolean {
  return p > 20 || siteCount <= 4 * p;
}

/** Finds a plan within the radii or proves that there is none, unless a limit comes first. */
export function* decideRadii(
  finder: PlanFinder,
  radii: readonly number[],
  { moves, nodeLimit, abandon }: Patience,
): Steps<number[] | "none" | "unknown"> {
  const found = yield* finder.find(radii, moves, abandon);
  if (found || abandon()) return found ?? "unknown";
  const pool =
    nodeLimit > SCOUTING_NODES && suitsMilp(finder.sites.p, finder.siteCount) ? new RowPool() : undefined;
  const model = new DecisionModel(finder, radii, abandon, pool);
  let exhausted = yield* branchAndCut(model, pool ? SCOUTING_NODES : nodeLimit);
  if (pool && !exhausted && !model.isOver()) exhausted = yield* solveAsMilp(model, pool.rows(), nodeLimit);
  return model.plan ?? (exhausted ? "none" : "unknown");
}
