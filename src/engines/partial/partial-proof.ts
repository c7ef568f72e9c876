import type { Random } from "../../common/random";
import type { Steps } from "../../runtime/method";
import { needMilpSolver } from "../milp/highs";
import type { Goal } from "./partial-goal";
import { narrowPartial, type PartialMatrix, type Subproblem, sizeOfMatrix } from "./partial-matrix";
import { searchByMilp } from "./partial-milp";
import { PartialTree } from "./partial-tree";

/** Rough microseconds of the tree's first turn. Each later one is four times as long. */
const FIRST_TURN = 600_000;
/** HiGHS gets turns where the columns are this short on average, and the matrix no larger than this. */
const MOST_FOR_MILP = { perColumn: 60, size: 300_000 };
/** The prices start at this share of the weights. */
const FIRST_PRICE = 0.3;
const REGIONS_PER_COLUMN = 5;

function rootOf(matrix: PartialMatrix, goal: Goal): Subproblem {
  const cap = goal.allowance() + 1;
  const values = new Float64Array(matrix.columns.count);
  const prices = matrix.weights.map((weight) => FIRST_PRICE * Math.min(weight, cap));
  return narrowPartial({ matrix, values, prices }, new Uint8Array(values.length), cap);
}

/**
 * Returns true: when it ends, no solution is within the goal's allowance. The tree wins with a few wide columns, and
 * HiGHS's cuts with many narrow ones, so there they take turns.
 */
export function* searchTree(matrix: PartialMatrix, goal: Goal, random: Random): Steps<boolean> {
  if (goal.allowance() < 0) return true;
  const tree = new PartialTree(matrix, goal, random);
  const root = yield* tree.tighten(rootOf(matrix, goal), true);
  if (!root) return true;
  const steps = tree.explore(root, REGIONS_PER_COLUMN * matrix.budget);
  const narrowEnough =
    sizeOfMatrix(root.matrix) <= Math.min(MOST_FOR_MILP.size, MOST_FOR_MILP.perColumn * root.values.length);
  for (let turn = narrowEnough ? FIRST_TURN : Infinity; ; turn *= 4) {
    for (let effort = 0; effort < turn; ) {
      const step = steps.next();
      if (step.done) return true;
      effort += step.value;
      yield step.value;
    }
    yield* needMilpSolver();
    const { done, effort } = searchByMilp(root.matrix, goal, (solution) => tree.offer(solution), 4 * turn);
    if (done) return true;
    yield effort;
  }
}

/** The same without branching. Returns whether that was enough. */
export function* boundRoot(matrix: PartialMatrix, goal: Goal, random: Random): Steps<boolean> {
  return (
    goal.allowance() < 0 ||
    !(yield* new PartialTree(matrix, goal, random).tighten(rootOf(matrix, goal), true))
  );
}

/** Whether it proves that no solution is within the allowance. It ends at the first that is, or when abandoned. */
export function* refute(
  matrix: PartialMatrix,
  allowance: number,
  how: { branch: boolean; random: Random; onSolution?(solution: number[]): void; abandon(): boolean },
): Steps<boolean> {
  let over = false;
  const goal: Goal = {
    allowance() {
      over ||= how.abandon();
      return over ? -1 : allowance;
    },
    isOver: () => over,
    offer(solution, leftOut) {
      over ||= leftOut <= allowance;
      how.onSolution?.(solution);
    },
  };
  return (yield* (how.branch ? searchTree : boundRoot)(matrix, goal, how.random)) && !over;
}
