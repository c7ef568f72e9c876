import { justBelow } from "../../common/numbers";
import type { Goal } from "../../engines/partial/partial-goal";
import { boundRoot, searchTree } from "../../engines/partial/partial-proof";
import type { MaxCoverSpec } from "../../problems/max-cover";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { EXACT } from "./coverage";
import { type PartialSearch, searchOf } from "./partial-search";

function searchFor(run: Run<MaxCoverSpec>): PartialSearch {
  const { radius } = run.spec;
  return searchOf(run, ({ count }) => ({
    isFixed: true,
    radius: () => radius,
    objective: (costs) => count.amountOf(count.beyond(costs, radius)),
  }));
}

/** Bounds from ever finer hubs while the exact matrix would not fit, and otherwise the tree. */
function* prove(run: Run<MaxCoverSpec>): Steps {
  const search = searchFor(run);
  yield* search.settle();
  const { coverage } = search;
  const { count } = coverage;
  const { radius } = run.spec;
  const exact = coverage.levelAt(radius, 1) === EXACT;
  const raise = (steps: number): void =>
    run.raiseBound(Math.min(run.upperBound, count.amountOf(Math.max(0, Math.ceil(steps)))));
  for (let level = exact ? EXACT : 0; level < EXACT + Number(exact); level++) {
    let [least, seen] = [Infinity, Infinity];
    const goal: Goal = {
      allowance() {
        if (seen > run.upperBound) least = Math.min(least, count.stepsWithin(justBelow(run.upperBound)) + 1);
        seen = run.upperBound;
        return least - 1;
      },
      offer(solution, leftOut) {
        if (exact && leftOut < least) search.offer(solution);
        least = Math.min(least, leftOut);
      },
      isOver: run.isOver,
      onBound: (bound) => raise(Math.min(bound, least)),
    };
    const matrix = yield* coverage.matrixAt(radius, level, { optimistic: true });
    if (yield* (exact ? searchTree : boundRoot)(matrix, goal, run.random)) raise(least);
  }
}

export const maxCoverSolver: Solver<MaxCoverSpec> = { search: (run) => searchFor(run).search(), prove };
