import type { Steps } from "../method";
import { PROOF_OPTIONS } from "../milp/proof-options";
import { withSession } from "../milp/session";
import { branchAndBound, type Decision } from "./branch-and-bound";
import { coverModel } from "./cover-model";
import type { LpBound } from "./lp-bound";
import { type CoverMatrix, costLimit, coverOf, isCover } from "./matrix";
import { reduce } from "./reduce";
import { submatrix } from "./submatrix";

/** The tree's first turn, in multiples of one LP from scratch. Each later turn is four times as long. */
const FIRST_TURN = 100;
/** A warm-started node costs about this share of an LP from scratch. */
const NODE_SHARE = 0.25;

export interface MilpLimits {
  /** Gives up after about the effort of this many nodes. */
  readonly nodeLimit?: number;
  readonly abandon?: () => boolean;
}

interface Budget {
  readonly effortLimit: number;
  readonly abandon?: () => boolean;
}

export interface MilpAttempt {
  /** A cover is by the rule's numbers. */
  readonly decision: Decision;
  readonly effort: number;
}

function branchAndCut(matrix: CoverMatrix, { effortLimit, abandon }: Budget): MilpAttempt {
  const limit = costLimit(matrix);
  const model = coverModel(matrix);
  return withSession(model, (session) => {
    for (let effort = 0; ; ) {
      const answer = session.solveMilp({
        cutoff: limit + 1e-5 * Math.max(100, limit),
        firstSolution: true,
        effortLimit,
        shouldStop: abandon,
        highsOptions: PROOF_OPTIONS,
      });
      effort += answer.effort;
      const { values, status } = answer;
      if (!values) return { decision: status === "infeasible" ? "none" : "unknown", effort };
      const columns = [...values.keys()].filter((column) => values[column] > 0.5);
      if (isCover(matrix, columns)) return { decision: columns, effort };
      // The cutoff's slack let in a cover just over the budget.
      model.terms(columns).atMost(columns.length - 1);
    }
  });
}

/** Our own tree wins where regions decide, HiGHS where cuts do. Neither can be foreseen, so they take turns. */
function* takeTurns(
  matrix: CoverMatrix,
  firstTurn: number,
  { effortLimit, abandon }: Budget,
): Steps<MilpAttempt> {
  const tree = branchAndBound(matrix, abandon);
  let effort = 0;
  let treeGaveUp = false;
  try {
    for (let turn = firstTurn; effort < effortLimit && !abandon?.(); turn *= 4) {
      for (const end = Math.min(effort + turn, effortLimit); !treeGaveUp && effort < end; ) {
        const step = tree.next();
        if (!step.done) {
          effort += step.value;
          yield step.value;
        } else if (step.value === "unknown") treeGaveUp = true;
        else return { decision: step.value, effort };
      }
      if (effort >= effortLimit || abandon?.()) break;
      const share = Math.min(treeGaveUp ? Infinity : turn / 2, effortLimit - effort);
      const attempt = branchAndCut(matrix, { effortLimit: share, abandon });
      effort += attempt.effort;
      yield attempt.effort;
      if (attempt.decision !== "unknown") return { decision: attempt.decision, effort };
    }
    return { decision: "unknown", effort };
  } finally {
    tree.return("unknown");
  }
}

/** Decides a matrix exactly, after dropping the columns that the LP shows to be too dear. */
export function* decideByMilp(whole: CoverMatrix, lp: LpBound, limits: MilpLimits): Steps<MilpAttempt> {
  const tooDear = Uint8Array.from(lp.reducedCosts, (reducedCost) => Number(reducedCost > lp.headroom));
  const matrix = reduce(submatrix(whole, { columns: tooDear }), new Int32Array(0), 0);
  if ("kind" in matrix) return { decision: "none", effort: 0 };
  if (matrix.rows.count === 0) return { decision: matrix.chosen, effort: 0 };
  const budget = {
    effortLimit: (limits.nodeLimit ?? Infinity) * NODE_SHARE * lp.effort,
    abandon: limits.abandon,
  };
  const { decision, effort } = yield* takeTurns(matrix, FIRST_TURN * lp.effort, budget);
  return { decision: typeof decision === "string" ? decision : coverOf(matrix, decision), effort };
}
