import { branchAndCut } from "../../engines/branch/branch-and-cut";
import { needMilpSolver } from "../../engines/milp/highs";
import { alphaNeighborMedian } from "../../problems/alpha-neighbor-median";
import type { Steps } from "../../runtime/method";
import { NearSites } from "../backup/near-sites";
import { largestFiniteTotal } from "./interchange";
import { Lagrangian } from "./lagrangian";
import { MedianModel } from "./median-model";
import { type MedianRun, MedianSearch } from "./median-search";

/** Totals that differ by less than this share count as equal: the order of a long sum can change as much. */
const ROUNDING = 1e-11;
/** A larger first LP would outgrow the memory of HiGHS long before it closed the gap. */
const MOST_ENTRIES = 3_000_000;

/** A Lagrangian bound, which also settles most sites, and then branch and cut on the rest. */
export function* proveMedian(run: MedianRun): Steps {
  const { distances, spec } = run;
  yield* new MedianSearch(run).improve();
  yield* needMilpSolver();
  const whole = distances.hasWholeCosts();
  const ceiling = run.best ? Infinity : 2 * largestFiniteTotal(distances, spec.alpha) + 1;
  const cutoff = (): number =>
    Math.min(ceiling, (1 - ROUNDING) * run.upperBound, run.upperBound - (whole ? 0.999 : 0));
  const onBound = (bound: number): void => {
    const safe = (1 - ROUNDING) * Math.min(bound, ceiling);
    run.raiseBound(
      Math.min(run.upperBound, bound > cutoff() && run.best ? Infinity : whole ? Math.ceil(safe) : safe),
    );
  };

  const near = new NearSites(distances, spec.forbidden);
  const lagrangian = new Lagrangian(run, near);
  if (run.best) {
    const serve = alphaNeighborMedian.serve(distances, spec, run.best);
    for (const client of lagrangian.thresholds.keys()) {
      lagrangian.thresholds[client] = distances.between(client, serve(client).centers[spec.alpha - 1]);
    }
    yield* lagrangian.raise(cutoff, onBound);
  }
  if (run.lowerBound >= run.upperBound || lagrangian.entryCount() > MOST_ENTRIES) return;
  if (!(yield* branchAndCut(new MedianModel(run, near, lagrangian, { cutoff, onBound })))) return;
  if (run.best) run.raiseBound(run.upperBound);
  else run.proveInfeasible({ reason: "Every plan leaves some client without enough centers in reach." });
}
