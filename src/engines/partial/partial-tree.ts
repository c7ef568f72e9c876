import type { Random } from "../../common/random";
import type { Steps } from "../../runtime/method";
import type { Goal } from "./partial-goal";
import { PartialLp } from "./partial-lp";
import {
  DROP,
  dominated,
  KEEP,
  leftOutBy,
  narrowPartial,
  type PartialMatrix,
  type Subproblem,
  sizeOfMatrix,
  TAKE,
} from "./partial-matrix";
import { Relocation } from "./relocation";
import { regionToSplit } from "./split-region";

const ROUNDS = { root: 60, node: 12 };
/** A matrix is rebuilt once this share of its columns is settled. */
const WORTH_NARROWING = 0.3;

/** Branch and bound on regions of columns. */
export class PartialTree {
  constructor(
    private readonly whole: PartialMatrix,
    private readonly goal: Goal,
    private readonly random: Random,
  ) {}

  /** Takes a tightened problem. `regionsLeft` makes sure of an end: after so many regions it splits on single columns. */
  *explore(start: Subproblem | undefined, regionsLeft: number): Steps {
    for (let relaxed = start; relaxed; ) {
      const { seed, region } = regionToSplit(relaxed);
      const cap = this.goal.allowance() + 1;
      const fates = new Uint8Array(region.length);
      if (regionsLeft > 0 && region.indexOf(1) < region.lastIndexOf(1)) {
        yield* this.explore(yield* this.tighten(narrowPartial(relaxed, fates, cap, region)), regionsLeft - 1);
        fates.set(region.map((inside) => (inside ? DROP : KEEP)));
      } else {
        yield* this.explore(
          yield* this.tighten(narrowPartial(relaxed, fates.fill(TAKE, seed, seed + 1), cap)),
          regionsLeft,
        );
        fates[seed] = DROP;
      }
      if (this.goal.allowance() < 0) return;
      relaxed = yield* this.tighten(narrowPartial(relaxed, fates, cap));
    }
  }

  /** Bounds the problem and settles columns in turn. Undefined once nothing wanted is left in it. */
  *tighten(start: Subproblem, root = false): Steps<Subproblem | undefined> {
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
      problem = narrowPartial(problem, fates, goal.allowance() + 1);
    }
  }

  offer(solution: number[]): void {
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
