import { justBelow } from "../../common/numbers";
import { firstPlan, randomPlan } from "../toolkit/search/first-plans";
import { heuristic, MOVE, type Moves } from "../toolkit/search/heuristic";
import { StarLayout } from "../toolkit/search/star-layout";
import type { PricedSwap } from "../toolkit/search/swap-layout";
import {
  descendByInterchange,
  searchNeighborhoods,
  shakeParameters,
} from "../toolkit/search/variable-neighborhoods";

export const interchange = heuristic({
  parameters: (read) => ({ restarts: read.whole("restarts", 0, 0) }),
  *search(run, { restarts }) {
    const layout = new StarLayout(run);
    layout.moveTo(firstPlan(run));
    yield* descendByInterchange(layout);
    for (let restart = 0; restart < restarts; restart++) {
      yield MOVE;
      layout.moveTo(randomPlan(run));
      yield* descendByInterchange(layout);
    }
  },
});

export const vnsCenter = heuristic({
  parameters: shakeParameters,
  search: (run, { largestShake }) => searchNeighborhoods(new StarLayout(run), largestShake, true),
});

/** The swap of least radius, and among those of least harm. */
function gentlestSwap(
  layout: StarLayout,
  enterers: readonly number[],
  leavers: readonly number[],
): PricedSwap | undefined {
  let best: PricedSwap | undefined;
  let leastHarm = Infinity;
  for (const entering of enterers) {
    const swap = layout.bestSwapFor(entering, best?.radius ?? Infinity, leavers);
    if (!swap) continue;
    const harm = layout.harm(swap.leaving, entering, Infinity);
    if (!best || swap.radius < best.radius || harm < leastHarm) [best, leastHarm] = [swap, harm];
  }
  return best;
}

/** A site is tabu while it is among the last to have moved. The lengths of both lists are drawn for each move. */
function* tabuSearch(layout: StarLayout, tabuLists: number): Moves {
  const { random, movable, closed } = layout;
  const movedAt = new Float64Array(layout.none).fill(-Infinity);
  for (let move = 0, record = layout.radius, improved = true; ; move++) {
    yield MOVE;
    const [mayEnter, mayLeave] = [closed, movable].map(({ length }) => {
      const tenure = Math.min(length - 1, 1 + random.below(length - 1));
      return (site: number): boolean => movedAt[site] < move - tenure;
    });
    const leavers = tabuLists === 2 ? movable.filter(mayLeave) : movable;
    let swap = gentlestSwap(layout, layout.promising().filter(mayEnter), leavers);
    // The other sites cannot lower the radius, so they only win against a swap that raises it.
    if (!swap || (!improved && swap.radius > layout.radius)) {
      const limit = swap ? justBelow(swap.radius) : Infinity;
      swap = layout.bestSwap(random.shuffle(closed.filter(mayEnter)), limit, leavers) ?? swap;
    }
    if (!swap) continue;
    layout.swap(swap);
    movedAt[swap.leaving] = movedAt[swap.entering] = move;
    improved = swap.radius < record;
    record = Math.min(record, swap.radius);
  }
}

export const tabu = heuristic({
  parameters: (read) => ({ tabuLists: read.oneOf("tabuLists", 2, 1) }),
  *search(run, { tabuLists }) {
    const layout = new StarLayout(run);
    layout.moveTo(firstPlan(run));
    yield* descendByInterchange(layout);
    yield* tabuSearch(layout, tabuLists);
  },
});
