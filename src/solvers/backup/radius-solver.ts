import type { SpecWithP } from "../../problems/variant";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import { ascend } from "./bisect-radii";
import type { Criterion } from "./criterion";
import { descend } from "./descend";
import type { Floor } from "./floors";
import { reachBytes } from "./near-sites";
import { PlanFinder } from "./plan-finder";

/** Search and proof for a minimax variant. Both start from its floor, which often is the optimum. */
export function radiusSolver<S extends SpecWithP>(
  criterionOf: (distances: Distances, spec: S) => Criterion,
  floorOf: (distances: Distances, spec: S) => Steps<Floor>,
): Solver<S> {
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
    // Clients reach a few centers each, and only those that matter are listed.
    bytesNeeded: ({ geometry }, { p }) =>
      reachBytes(Math.min(geometry.clientCount, 100 * p), geometry.siteCount, 6 / p),
    *search(run) {
      yield* descend(run, yield* begin(run));
    },
    *prove(run) {
      yield* ascend(run, yield* begin(run));
    },
  };
}
