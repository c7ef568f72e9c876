import type { Steps } from "../../runtime/method";
import { needMilpSolver } from "../milp/highs";
import { PROOF_OPTIONS } from "../milp/proof-options";
import { withSession } from "../milp/session";
import type { Relaxation } from "./cover-lp";
import { coverModel } from "./cover-model";
import { type CoverMatrix, coverOf, type Decision, isCover, isUnit } from "./matrix";
import { entryCount } from "./reduce";
import { type Node, rootOf } from "./tree/node";
import { branchAndBound } from "./tree/tree";

/**
 * The tree's first turn in multiples of one relaxation, and HiGHS's turns as a share of the tree's. Each later
 * turn is four times as long. Cuts seldom help with demands of 1 or on long rows, and often decide the others at once.
 */
const TURNS = { tree: { first: 1000, cutShare: 0.15 }, cuts: { first: 20, cutShare: 2 } };
/** On rows of more entries than this, HiGHS takes seconds before its first pause. */
const LONG_ROW = 80;

/** A node costs about this share of a relaxation from scratch. */
const NODE_SHARE = 0.5;
const LEAST_LP_EFFORT = 200;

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
  const limit = matrix.budget;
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
      if (isCover(matrix, columns)) return { decision: coverOf(matrix, columns), effort };
      // The cutoff's slack let in a cover just over the budget.
      model.terms(columns).atMost(columns.length - 1);
    }
  });
}

/** Our own tree wins where regions decide, HiGHS where cuts do. Neither can be foreseen, so they take turns. */
function* takeTurns(root: Node, lpEffort: number, { effortLimit, abandon }: Budget): Steps<MilpAttempt> {
  const { matrix } = root;
  const suitsTree = isUnit(matrix) || entryCount(matrix) > LONG_ROW * matrix.rows.count;
  const { first, cutShare } = suitsTree ? TURNS.tree : TURNS.cuts;
  const tree = branchAndBound(root);
  let effort = 0;
  for (let turn = first * lpEffort; ; turn *= 4) {
    for (const end = Math.min(effort + turn, effortLimit); effort < end && !abandon?.(); ) {
      const step = tree.next();
      if (step.done) return { decision: step.value, effort };
      effort += step.value;
      yield step.value;
    }
    if (effort >= effortLimit || abandon?.()) return { decision: "unknown", effort };
    yield* needMilpSolver();
    const share = Math.min(cutShare * turn, effortLimit - effort);
    const attempt = branchAndCut(matrix, { effortLimit: share, abandon });
    effort += attempt.effort;
    yield attempt.effort;
    if (attempt.decision !== "unknown") return { decision: attempt.decision, effort };
  }
}

/** Decides a matrix exactly, after dropping the columns that the relaxation shows to be too dear. */
export function* decideByMilp(matrix: CoverMatrix, lp: Relaxation, limits: MilpLimits): Steps<MilpAttempt> {
  const root = rootOf(matrix, lp.point);
  if (!root) return { decision: "none", effort: 0 };
  const lpEffort = Math.max(lp.effort, LEAST_LP_EFFORT);
  const budget = {
    effortLimit: (limits.nodeLimit ?? Infinity) * NODE_SHARE * lpEffort,
    abandon: limits.abandon,
  };
  const { decision, effort } = yield* takeTurns(root, lpEffort, budget);
  return { decision: typeof decision === "string" ? decision : coverOf(matrix, decision), effort };
}
