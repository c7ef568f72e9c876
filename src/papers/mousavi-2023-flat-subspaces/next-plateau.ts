import { firstPlan, randomPlan } from "../toolkit/search/first-plans";
import { heuristic, MOVE, type Moves, PAUSE } from "../toolkit/search/heuristic";
import { compareKeys, largestCosts } from "../toolkit/search/plan-keys";
import { TripLayout } from "../toolkit/search/trip-layout";

/** Lines 3 to 17 of Algorithm 1: sweeps all swaps and takes those that are no worse, until a sweep gains nothing. */
function* sweep(layout: TripLayout, keyLength: number): Moves {
  const centers = layout.random.shuffle([...layout.movable]);
  const others = layout.random.shuffle([...layout.closed]);
  let present = largestCosts(layout, keyLength);
  for (let improved = true; improved; ) {
    improved = false;
    for (let slot = 0; slot < centers.length; slot++) {
      yield PAUSE;
      for (let rank = 0; rank < others.length; rank++) {
        const leaving = centers[slot];
        const entering = others[rank];
        if (layout.radiusAfter(leaving, entering, present[0]) > present[0]) continue;
        const key = largestCosts(layout, keyLength, leaving, entering);
        const change = compareKeys(key, present);
        if (change > 0) continue;
        yield MOVE;
        layout.swap({ leaving, entering });
        [centers[slot], others[rank], present] = [entering, leaving, key];
        improved ||= change < 0;
      }
    }
  }
}

export const plateauNextCenter = heuristic({
  parameters: (read) => ({ keyLength: read.whole("keyLength", 3, 1) }),
  *search(run, { keyLength }) {
    const layout = new TripLayout(run);
    for (let plan = firstPlan(run); ; plan = randomPlan(run)) {
      layout.moveTo(plan);
      yield* sweep(layout, keyLength);
      yield MOVE;
    }
  },
});
