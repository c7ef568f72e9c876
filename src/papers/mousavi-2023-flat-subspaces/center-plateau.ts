import { firstPlan, randomPlan } from "../toolkit/search/first-plans";
import { heuristic, MOVE, type Moves } from "../toolkit/search/heuristic";
import { compareKeys, type Key, pairOf } from "../toolkit/search/plan-keys";
import { StarLayout } from "../toolkit/search/star-layout";
import type { Swap } from "../toolkit/search/swap-layout";

/** The odds of the best, second and third of the worsening swaps. */
const ODDS = [4, 2, 1];

interface RankedSwap extends Swap {
  readonly key: Key;
}

interface RankedPlan {
  readonly centers: readonly number[];
  readonly key: Key;
}

function keyOf(layout: StarLayout): Key {
  return [layout.radius, layout.critical.length];
}

/** The first swap that is no worse, or else one of the three best. */
function chooseSwap(layout: StarLayout, isTabu: (swap: Swap) => boolean): Swap | undefined {
  const present = keyOf(layout);
  const leavers = layout.random.shuffle([...layout.movable]);
  const shortlist: RankedSwap[] = [];
  let limit = Infinity;
  for (const entering of layout.promising()) {
    let added = -1;
    for (const leaving of leavers) {
      const harm = layout.harm(leaving, entering, limit);
      if (harm > limit) continue;
      if (added < 0 && harm < present[0]) added = layout.radiusWith(entering);
      const swap = { leaving, entering, radius: Math.max(added, harm) };
      if (isTabu(swap)) continue;
      if (swap.radius < present[0]) return swap;
      const key = [swap.radius, layout.criticalCountAfter(swap)];
      if (compareKeys(key, present) <= 0) return swap;
      const rank = shortlist.findIndex((other) => compareKeys(key, other.key) < 0);
      shortlist.splice(rank < 0 ? shortlist.length : rank, 0, { leaving, entering, key });
      if (shortlist.length > ODDS.length) shortlist.pop();
      if (shortlist.length === ODDS.length) limit = shortlist[ODDS.length - 1].key[0];
    }
  }
  const lots = shortlist.flatMap((swap, rank) => new Array<Swap>(ODDS[rank]).fill(swap));
  return lots.length > 0 ? layout.random.pick(lots) : undefined;
}

/** One run of Algorithm 4, which returns its best plan. A pair's tenure doubles each time that it is swapped. */
function* wander(layout: StarLayout, pairCount: number, patience: number): Moves<RankedPlan> {
  const bans = new Map<number, { tenure: number; until: number }>();
  let best = { centers: [...layout.centers], key: keyOf(layout) };
  let shielded = layout.none;
  for (let move = 0, idle = 0; idle < patience; move++, idle++) {
    yield MOVE;
    const before = keyOf(layout);
    const swap = chooseSwap(
      layout,
      ({ leaving, entering }) =>
        leaving === shielded || (bans.get(pairOf(layout, leaving, entering))?.until ?? -1) >= move,
    );
    if (!swap) break;
    layout.swap(swap);
    const key = keyOf(layout);
    const change = compareKeys(key, before);
    shielded = change > 0 ? swap.entering : layout.none;
    if (change >= 0) {
      const pair = pairOf(layout, swap.leaving, swap.entering);
      const tenure = Math.max(1, Math.min(2 * (bans.get(pair)?.tenure ?? 0), 0.1 * pairCount));
      bans.set(pair, { tenure, until: move + tenure });
    } else if (compareKeys(key, best.key) < 0) {
      best = { centers: [...layout.centers], key };
      idle = -1;
      bans.clear();
    }
  }
  return best;
}

/** Bh-pC ranks plans by their radius and then their number of critical clients, and moves between equals. */
export const plateauCenter = heuristic({
  *search(run) {
    const layout = new StarLayout(run);
    layout.moveTo(firstPlan(run));
    const pairCount = layout.movable.length * layout.closed.length;
    let best: RankedPlan | undefined;
    for (let patience = pairCount; ; patience *= 1.1) {
      const last = yield* wander(layout, pairCount, patience);
      if (!best || compareKeys(last.key, best.key) < 0) best = last;
      layout.moveTo(run.random.pick([randomPlan(run), last.centers, best.centers]));
    }
  },
});
