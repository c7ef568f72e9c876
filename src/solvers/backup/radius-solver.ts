import type { Spec, SpecWithP } from "../../problems/variant";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import type { Geometry } from "../../space/geometry";
import { cutShort } from "../side-run";
import { bisectRadii } from "./bisect-radii";
import type { Criterion } from "./criterion";
import type { Floor } from "./floors";
import { reachBytes } from "./near-sites";
import type { PlanFinder } from "./plan-finder";
import { type CriterionOf, finderOn, searchPools, searchRadii } from "./radius-search";

/** Up to so many pairs of a client and a site, the search takes all sites at once, and an exact model is tried. */
export const MOST_PAIRS = { small: 1_000_000, exact: 60_000_000 };
/** Rough microseconds for the bounds, where an exact model is waiting. */
const BOUND_EFFORT = 20_000_000;

/** A solver that declares its criterion, so that fronts can pair it with another. */
export interface CriterionSolver<S extends Spec = Spec> extends Solver<S> {
  criterion(distances: Distances, spec: S): Criterion;
}

/** What sets one minimax variant apart. */
export interface Minimax<S extends SpecWithP> {
  readonly criterion: CriterionOf<S>;
  floor(distances: Distances, spec: S): Floor;
  /** On a large instance: bounds from easier problems, and plans to start from. */
  bound(run: Run<S>): Steps;
  start?(run: Run<S>): Steps;
}

/** With few clients, the rows between sites still grow with the square of their number. */
function pairsOf({ clientCount, siteCount }: Geometry): number {
  return Math.max(clientCount, siteCount) * siteCount;
}

/** Search and proof for a minimax variant. Both start from its floor, which often is the optimum. */
export function radiusSolver<S extends SpecWithP>(
  variant: Minimax<S>,
  mostPairs = MOST_PAIRS,
): CriterionSolver<S> {
  const { criterion } = variant;
  function* begin(run: Run<S>): Steps<PlanFinder> {
    const finder = finderOn(run, criterion);
    yield 100;
    const { bound, client } = variant.floor(run.distances, run.spec);
    if (bound < Infinity) run.raiseBound(bound, [client]);
    else
      run.proveInfeasible({
        reason: "Some client cannot reach a center that has a backup.",
        clients: [client],
      });
    yield run.distances.clientCount;
    return finder;
  }
  return {
    criterion,
    // Clients reach a few centers each, and only those that matter are listed.
    bytesNeeded: ({ geometry }, { p }) =>
      pairsOf(geometry) > mostPairs.exact
        ? 0
        : reachBytes(Math.min(geometry.clientCount, 100 * p), geometry.siteCount, 6 / p),
    *search(run) {
      if (pairsOf(run.distances.geometry) <= mostPairs.small)
        return yield* searchRadii(run, yield* begin(run));
      if (variant.start) yield* variant.start(run);
      if (pairsOf(run.distances.geometry) <= mostPairs.exact) yield* begin(run);
      yield* searchPools(run, criterion);
    },
    *prove(run) {
      const pairs = pairsOf(run.distances.geometry);
      const finder = yield* begin(run);
      if (pairs > mostPairs.exact) return yield* variant.bound(run);
      if (pairs > mostPairs.small) yield* cutShort(variant.bound(run), BOUND_EFFORT);
      yield* bisectRadii(run, finder);
    },
  };
}
