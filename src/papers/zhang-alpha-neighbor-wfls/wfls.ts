import { type Lists, sizeOf } from "../../engines/cover/matrix";
import { heuristic, MOVE, type Moves } from "../toolkit/search/heuristic";
import { addRemotePoints } from "../toolkit/search/remote-points";
import { StarLayout } from "../toolkit/search/star-layout";
import { stepDown } from "../toolkit/search/step-down";
import type { Swap } from "../toolkit/search/swap-layout";
import { Shortfalls } from "./shortfalls";

/** The search's memory, which outlasts a radius. */
class WeightingSearch {
  private readonly weights: Float64Array;
  private readonly movedAt: Float64Array;
  private readonly trialLosses: Float64Array;
  private readonly forbidden: ReadonlySet<number>;
  private move = 0;
  private last: Swap | undefined;

  constructor(private readonly layout: StarLayout) {
    this.weights = new Float64Array(layout.none).fill(1);
    this.movedAt = new Float64Array(layout.none);
    this.trialLosses = new Float64Array(layout.none);
    this.forbidden = new Set(layout.run.spec.forbidden);
  }

  /** Algorithm 1: swaps until every closed point is in the balls of alpha centers. */
  *cover(balls: Lists, mostMoves: number): Moves<number[] | undefined> {
    const { layout } = this;
    const weights = this.weights.slice();
    const shortfalls = new Shortfalls(balls, layout.alpha, weights, layout.centers);
    const { illegal } = shortfalls;
    const movable = [...layout.movable];
    for (let made = 0; illegal.length > 0; made++) {
      if (made === mostMoves) return undefined;
      yield MOVE;
      const before = illegal.length;
      const swap = this.bestSwap(shortfalls, layout.random.pick(illegal), movable);
      this.last = swap;
      if (swap) {
        shortfalls.toggle(swap.entering);
        shortfalls.toggle(swap.leaving);
        movable[movable.indexOf(swap.leaving)] = swap.entering;
        this.movedAt[swap.leaving] = ++this.move;
      }
      if (illegal.length >= before) shortfalls.raiseIllegalWeights();
    }
    this.weights.set(weights);
    return [...layout.run.spec.open, ...movable];
  }

  /** Algorithm 2: the best swap that helps the point. Among equals, the site that has been closed longest enters. */
  private bestSwap(shortfalls: Shortfalls, point: number, movable: readonly number[]): Swap | undefined {
    const { trialLosses, movedAt, last } = this;
    const { options, isOpen, losses } = shortfalls;
    // A point with fewer than alpha others in reach has to stay a center.
    const leavers = movable.filter(
      (center) => center !== last?.entering && sizeOf(options, center) >= this.layout.alpha,
    );
    let least = Infinity;
    let leaving = -1;
    let entering = -1;
    for (let entry = options.starts[point], end = options.starts[point + 1]; entry <= end; entry++) {
      const site = entry < end ? options.items[entry] : point;
      if (isOpen[site] || site === last?.leaving || (site === point && this.forbidden.has(site))) continue;
      for (let rank = 0; rank < leavers.length; rank++) trialLosses[leavers[rank]] = losses[leavers[rank]];
      const gain = shortfalls.tryOpening(site, trialLosses);
      for (let rank = 0; rank < leavers.length; rank++) {
        const change = trialLosses[leavers[rank]] - gain;
        if (change > least || (change === least && movedAt[site] >= movedAt[entering])) continue;
        least = change;
        leaving = leavers[rank];
        entering = site;
      }
    }
    return entering < 0 ? undefined : { leaving, entering };
  }
}

export const wfls = heuristic({
  *search(run) {
    const layout = new StarLayout(run, { exemptsCenters: true });
    layout.moveTo(run.best?.centers ?? run.spec.open);
    addRemotePoints(layout, run.spec.p, 0);
    const search = new WeightingSearch(layout);
    yield* stepDown(layout, (balls, mostMoves) => search.cover(balls, mostMoves));
  },
});
