import type { AlphaNeighborMedianSpec } from "../../problems/alpha-neighbor-median";
import { evaluate } from "../../problems/evaluate";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import { largestFiniteTotal } from "./interchange";

/** Totals that differ by less than this share count as equal: the order of a long sum can change as much. */
const ROUNDING = 1e-11;

export type MedianRun = Run<AlphaNeighborMedianSpec>;

/** What a bound on the total works towards, and whom it tells. */
export interface MedianGoal {
  /** The most that a plan of interest can cost. */
  cutoff(): number;
  /** Hears that no such plan costs less than this. */
  onBound(bound: number): void;
  onPlan(centers: readonly number[]): void;
}

export function offerCenters(run: MedianRun, distances: Distances, centers: readonly number[]): void {
  run.offer({ centers }, evaluate(distances, run.spec, { centers }));
}

/** No plan that serves every client totals more. On roads no path is longer than all edges, which saves the searches. */
function totalCeiling(distances: Distances, alpha: number): number {
  const { space } = distances.geometry;
  if (space.kind !== "network") return largestFiniteTotal(distances, alpha);
  const longest = space.graph.length.reduce((sum, length) => sum + length, 0);
  let total = 0;
  for (let client = 0; client < distances.clientCount; client++) total += distances.weigh(client, longest);
  return alpha * total;
}

/** To beat the run's best plan, or prove it optimal. */
export function goalOf(run: MedianRun, distances: Distances): MedianGoal {
  const whole = distances.hasWholeCosts();
  const ceiling = run.best ? Infinity : 2 * totalCeiling(distances, run.spec.alpha) + 1;
  const cutoff = (): number =>
    Math.min(ceiling, (1 - ROUNDING) * run.upperBound, run.upperBound - (whole ? 0.999 : 0));
  return {
    cutoff,
    onBound(bound) {
      const safe = (1 - ROUNDING) * Math.min(bound, ceiling);
      const proved = bound > cutoff() && run.best;
      run.raiseBound(Math.min(run.upperBound, proved ? Infinity : whole ? Math.ceil(safe) : safe));
    },
    onPlan: (centers) => offerCenters(run, distances, centers),
  };
}
