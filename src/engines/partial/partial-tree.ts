import type { Random } from "../../common/random";
import type { Steps } from "../../runtime/method";
import { PartialLp } from "./partial-lp";
import {
  DROP,
  dominated,
  KEEP,
  leftOutBy,
  narrow,
  type PartialMatrix,
  type Subproblem,
  sizeOfMatrix,
  TAKE,
} from "./partial-matrix";
import { Relocation } from "./relocation";

const ROUNDS = { root: 60, node: 12 };
/** A matrix is rebuilt once this share of its columns is settled. */
const WORTH_NARROWING = 0.3;
const WHOLE = 0.02;

export interface Goal {
  /** Only solutions that leave out at most this are wanted. It may fall, and a negative one ends the search. */
  allowance(): number;
  /** Sees good solutions, which may have too few columns. One within the allowance must lower it. */
  offer(solution: number[], leftOut: number): void;
  /** Hears that no solution within the allowance leaves out less than this. */
  onBound?(bound: number): void;
}

/**
 * The columns most like a fractional one, up to about half a center. To ask for one of them, or for none, splits
 * a problem far better than one column does, whose neighbour would stand in for it.
 */
function regionToSplit({ matrix, values, prices }: Subproblem): { seed: number; region: Uint8Array } {
  const { starts, items, count } = matrix.columns;
  const promise = values.map((value) => Math.min(value, 1 - value));
  const seed = promise.indexOf(promise.reduce((most, each) => Math.max(most, each)));
  const sign = new Float64Array(prices.length).fill(-1);
  for (const row of items.subarray(starts[seed], starts[seed + 1])) sign[row] = 1;
  const likeness = values.map((_, column) => {
    let sum = 0;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      sum += sign[items[entry]] * (prices[items[entry]] + 1e-9);
    }
    return column === seed ? Infinity : sum;
  });
  const region = new Uint8Array(count);
  let held = 0;
  for (const column of [...values.keys()].sort((a, b) => likeness[b] - likeness[a])) {
    if (
      column !== seed &&
      ((held + values[column] > 0.65 && values[column] > 0.001) || likeness[column] <= 0)
    )
      break;
    held += values[column];
    region[column] = 1;
  }
  return { seed, region: promise[seed] > WHOLE ? region : region.fill(0) };
}

class Tree {
  constructor(
    private readonly whole: PartialMatrix,
    private readonly goal: Goal,
    private readonly random: Random,
  ) {}

  /** `regionsLeft` makes sure of an end: after so many regions it splits on single columns. */
  *explore(start: Subproblem, root: boolean, regionsLeft: number): Steps {
    for (let problem = start, first = root; ; first = false) {
      const relaxed = yield* this.tighten(problem, first);
      if (!relaxed) return;
      const { seed, region } = regionToSplit(relaxed);
      const cap = this.goal.allowance() + 1;
      const fates = new Uint8Array(region.length);
      if (regionsLeft > 0 && region.indexOf(1) < region.lastIndexOf(1)) {
        yield* this.explore(narrow(relaxed, fates, cap, region), false, regionsLeft - 1);
        fates.set(region.map((inside) => (inside ? DROP : KEEP)));
      } else {
        yield* this.explore(narrow(relaxed, fates.fill(TAKE, seed, seed + 1), cap), false, regionsLeft);
        fates[seed] = DROP;
      }
      if (this.goal.allowance() < 0) return;
      problem = narrow(relaxed, fates, cap);
    }
  }

  /** Bounds the problem and settles columns in turn. Undefined once nothing wanted is left in it. */
  *tighten(start: Subproblem, root: boolean): Steps<Subproblem | undefined> {
    const { goal } = this;
    let problem = start;
    let [rounded, reduced] = [false, false];
    for (let round = 0; ; ) {
      const { matrix } = problem;
      yield 20 + sizeOfMatrix(matrix) / 50;
      if (matrix.lost > goal.allowance() || matrix.budget < 0) return undefined;
      if (matrix.columns.count <= matrix.budget)
        return void this.offer([...matrix.chosen, ...matrix.columnIds]);
      if (matrix.budget <= 1 || matrix.weights.length === 0) return void (yield* this.round(problem, root));
      const lp = new PartialLp(problem, this.random);
      let fates = lp.fates(goal.allowance());
      for (let settled = 0; settled < WORTH_NARROWING * fates.length; round++) {
        const hopeless =
          round >= (root ? 12 : 2) && lp.estimate + 2 * Math.abs(lp.estimate - lp.bound) < goal.allowance();
        const last = hopeless || round >= (root ? ROUNDS.root : ROUNDS.node);
        if (last ? !rounded : root && round % 10 === 5) {
          yield* this.round(problem, root);
          rounded = last;
        } else if (!last) yield lp.advance();
        else if (reduced) return problem;
        else {
          reduced = true;
          fates = dominated(matrix, fates);
          break;
        }
        if (root) goal.onBound?.(lp.bound);
        if (Math.max(0, lp.bound) > goal.allowance()) return undefined;
        fates = lp.fates(goal.allowance());
        settled = fates.reduce((count, fate) => count + Number(fate !== KEEP), 0);
      }
      problem = narrow(problem, fates, goal.allowance() + 1);
    }
  }

  private offer(solution: number[]): void {
    this.goal.offer(solution, leftOutBy(this.whole, solution));
  }

  /** Improves the columns with the largest values by swaps. With one column to choose, that is exact. */
  private *round({ matrix, values }: Subproblem, always: boolean): Steps {
    const used = [...values.keys()].filter((column) => values[column] > 0.2);
    const search = new Relocation(
      matrix,
      used.sort((a, b) => values[b] - values[a]),
    );
    search.descend();
    if (always || search.leftOut <= this.goal.allowance()) this.offer(search.solution);
    yield search.takeEffort();
  }
}

function rootOf(matrix: PartialMatrix, goal: Goal): Subproblem {
  const cap = goal.allowance() + 1;
  const values = new Float64Array(matrix.columns.count);
  const prices = matrix.weights.map((weight) => Math.min(weight, cap) * 0.3);
  return narrow({ matrix, values, prices }, new Uint8Array(values.length), cap);
}

/** Branch and bound. Returns true: when it ends, no solution is within the goal's allowance. */
export function* searchTree(matrix: PartialMatrix, goal: Goal, random: Random): Steps<boolean> {
  if (goal.allowance() >= 0)
    yield* new Tree(matrix, goal, random).explore(rootOf(matrix, goal), true, 5 * matrix.budget);
  return true;
}

/** The same without branching. Returns whether that was enough. */
export function* boundRoot(matrix: PartialMatrix, goal: Goal, random: Random): Steps<boolean> {
  return goal.allowance() < 0 || !(yield* new Tree(matrix, goal, random).tighten(rootOf(matrix, goal), true));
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
    offer(solution, leftOut) {
      over ||= leftOut <= allowance;
      how.onSolution?.(solution);
    },
  };
  return (yield* (how.branch ? searchTree : boundRoot)(matrix, goal, how.random)) && !over;
}
