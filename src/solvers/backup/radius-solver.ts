import { strideDown } from "../../engines/stride-down";
import type { Spec, SpecWithP } from "../../problems/variant";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import { bisectRadii } from "./bisect-radii";
import type { Criterion } from "./criterion";
import type { Floor } from "./floors";
import { reachBytes } from "./near-sites";
import { PlanFinder } from "./plan-finder";

const STRIDES = { first: 0.1, least: 0.004 };
const MOVES_PER_ROUND = 2000;

/** A solver that declares its criterion, so that fronts can pair it with another. */
export interface CriterionSolver<S extends Spec = Spec> extends Solver<S> {
  criterion(distances: Distances, spec: S): Criterion;
}

function searchRadii(run: Run<SpecWithP>, finder: PlanFinder): Steps {
  return strideDown(run, STRIDES, function* (radius, striding) {
    const moves = Math.min(run.iterationsLeft, striding ? 30 + 2 * run.spec.p : MOVES_PER_ROUND);
    const before = finder.moves;
    const found = yield* finder.find([radius], moves, () => run.upperBound <= radius);
    run.iterationsLeft -= finder.moves - before;
    if (!found && run.upperBound <= radius && run.best) finder.moveTo(run.best.centers);
  });
}

/** Search and proof for a minimax variant. Both start from its floor, which often is the optimum. */
export function radiusSolver<S extends SpecWithP>(
  criterionOf: (distances: Distances, spec: S) => Criterion,
  floorOf: (distances: Distances, spec: S) => Steps<Floor>,
): CriterionSolver<S> {
  function* begin(run: Run<S>): Steps<PlanFinder> {
    const finder = new PlanFinder(
      [criterionOf(run.distances, run.spec)],
      run.spec,
      run.random,
      (centers, [objective]) => run.offer({ centers }, objective),
    );
    if (run.best) finder.moveTo(run.best.centers);
    finder.verify([Infinity]);
    yield 100;
    const { bound, client } = yield* floorOf(run.distances, run.spec);
    if (bound < Infinity) run.raiseBound(bound, [client]);
    else
      run.proveInfeasible({
        reason: "Some client cannot reach a center that has a backup.",
        clients: [client],
      });
    return finder;
  }
  return {
    criterion: criterionOf,
    // Clients reach a few centers each, and only those that matter are listed.
    bytesNeeded: ({ geometry }, { p }) =>
      reachBytes(Math.min(geometry.clientCount, 100 * p), geometry.siteCount, 6 / p),
    *search(run) {
      yield* searchRadii(run, yield* begin(run));
    },
    *prove(run) {
      yield* bisectRadii(run, yield* begin(run));
    },
  };
}
