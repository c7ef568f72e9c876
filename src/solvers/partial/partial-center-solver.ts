import { justBelow } from "../../common/numbers";
import { refute } from "../../engines/partial/partial-proof";
import { Headcount } from "../../problems/headcount";
import type { PartialCenterSpec } from "../../problems/partial-center";
import { withinEffort } from "../../runtime/interleave";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { centerSolver } from "../center/solver";
import { EXACT } from "./coverage";
import { type PartialSearch, searchOf } from "./partial-search";

type PartialRun = Run<PartialCenterSpec>;

/** The shares of the best radius by which the search aims below it, after each of its first misses. */
const STRIDES = [0.1, 0.02, 0.005];
/** Rough microseconds for proving the best plan outright, before the proof secures a bound. */
const OUTRIGHT_EFFORT = 500_000;
/** The gaps that it secures. */
const GAPS = [0.003, 0.009, 0.03, 0.1, 0.3];
const BISECTIONS = 5;

function below({ upperBound }: Run, share: number): number {
  return Math.max(0, Math.min(justBelow(upperBound), (1 - share) * upperBound));
}

function searchFor(run: PartialRun): PartialSearch {
  return searchOf(run, ({ count }) => {
    const allowance = count.allowance(run.spec.share);
    return {
      isFixed: false,
      radius: (misses) => below(run, STRIDES[misses] ?? 0),
      objective: (costs) => count.radiusLeaving(costs, allowance),
    };
  });
}

function* prove(run: PartialRun): Steps {
  const search = searchFor(run);
  yield* search.settle();
  const { coverage } = search;
  const allowance = coverage.count.allowance(run.spec.share);
  const whole = run.distances.hasWholeCosts();
  /** Returns whether the radius is out of the question now. */
  function* attempt(radius: number, level: number, branch: boolean, isSpent = () => false): Steps<boolean> {
    if (radius < run.lowerBound) return true;
    const matrix = yield* coverage.matrixAt(radius, level, { optimistic: true, ceiling: below(run, 0) });
    const refuted = yield* refute(matrix, allowance, {
      branch,
      random: run.random,
      onSolution: level === EXACT ? (solution) => void search.offer(solution) : undefined,
      abandon: () => run.isOver() || run.upperBound <= radius || isSpent(),
    });
    if (refuted && radius === Number.MAX_VALUE)
      run.proveInfeasible({ reason: `No ${run.spec.p} centers reach that share.` });
    else if (refuted && radius >= below(run, 0)) run.raiseBound(run.upperBound);
    else if (refuted) run.raiseBound(whole ? Math.floor(radius) + 1 : radius);
    return refuted;
  }

  for (let level = 0; coverage.levelAt(below(run, 0), 1) < EXACT; level++) {
    if (level === EXACT) return;
    for (let step = 0, top = below(run, 0); step < BISECTIONS; step++) {
      const radius = run.lowerBound / 2 + Math.min(top, below(run, 0)) / 2;
      if (!(yield* attempt(radius, level, false))) top = radius;
    }
  }
  yield* withinEffort(OUTRIGHT_EFFORT, function* (isSpent) {
    while (!isSpent() && !(yield* attempt(below(run, 0), EXACT, true, isSpent))) yield 1;
  });
  for (const gap of run.best ? GAPS : []) if (yield* attempt(below(run, gap), EXACT, false)) break;
  for (const gap of [0, ...(run.best ? GAPS : [])].reverse()) {
    while (!(yield* attempt(below(run, gap), EXACT, true))) yield 1;
  }
}

/** With nobody to spare, it is the classic problem. */
function sparesNobody({ distances, spec }: PartialRun): boolean {
  const count = new Headcount(distances.geometry, spec);
  const allowance = count.allowance(spec.share);
  return count.weights.every((weight) => weight > allowance);
}

export const partialCenterSolver: Solver<PartialCenterSpec> = {
  search: (run) => (sparesNobody(run) ? centerSolver.search(run) : searchFor(run).search()),
  prove: (run) => (sparesNobody(run) ? centerSolver.prove(run) : prove(run)),
};
