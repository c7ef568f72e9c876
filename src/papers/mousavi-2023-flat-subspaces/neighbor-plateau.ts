import { firstPlan, randomPlan } from "../toolkit/search/first-plans";
import { heuristic, MOVE, type Moves } from "../toolkit/search/heuristic";
import { compareKeys, type Key, largestCosts, pairOf } from "../toolkit/search/plan-keys";
import { StarLayout } from "../toolkit/search/star-layout";
import type { Swap } from "../toolkit/search/swap-layout";

/** The first swap that is better, or equal and not tabu; or else one of the best that are not tabu. */
function chooseSwap(layout: StarLayout, present: Key, tabu: ReadonlySet<number>): Swap | undefined {
  const leavers = layout.random.shuffle([...layout.movable]);
  let shortlist: Swap[] = [];
  let shortlistKey: Key | undefined;
  for (const entering of layout.promising()) {
    for (const leaving of leavers) {
      const limit = shortlistKey?.[0] ?? Infinity;
      if (layout.harm(leaving, entering, limit) > limit) continue;
      const key = largestCosts(layout, present.length, leaving, entering);
      const change = compareKeys(key, present);
      if (change < 0) return { leaving, entering };
      if (tabu.has(pairOf(layout, leaving, entering))) continue;
      if (change === 0) return { leaving, entering };
      const order = shortlistKey ? compareKeys(key, shortlistKey) : -1;
      if (order < 0) [shortlist, shortlistKey] = [[], key];
      if (order <= 0) shortlist.push({ leaving, entering });
    }
  }
  return shortlist.length > 0 ? layout.random.pick(shortlist) : undefined;
}

/** Lines 3 to 38 of Algorithm 3: moves on until every swap is tabu. */
function* wander(layout: StarLayout, keyLength: number): Moves {
  const tabu = new Set<number>();
  let present = largestCosts(layout, keyLength);
  for (let best = present; ; ) {
    yield MOVE;
    const swap = chooseSwap(layout, present, tabu);
    if (!swap) return;
    layout.swap(swap);
    present = largestCosts(layout, keyLength);
    if (compareKeys(present, best) < 0) {
      best = present;
      tabu.clear();
    } else tabu.add(pairOf(layout, swap.leaving, swap.entering));
  }
}

export const plateauAlphaNeighbor = heuristic({
  parameters: (read) => ({ keyLength: read.whole("keyLength", 3, 1) }),
  *search(run, { keyLength }) {
    const layout = new StarLayout(run, { exemptsCenters: true });
    for (let plan = firstPlan(run); ; plan = randomPlan(run)) {
      layout.moveTo(plan);
      yield* wander(layout, keyLength);
    }
  },
});
