import { without } from "../toolkit/search/first-plans";
import { heuristic, MOVE, type Moves } from "../toolkit/search/heuristic";
import { pairOf } from "../toolkit/search/plan-keys";
import { StarLayout } from "../toolkit/search/star-layout";
import type { Snapshot, Swap } from "../toolkit/search/swap-layout";

/** Algorithm 2. */
function construct(layout: StarLayout, greediness: number): void {
  const { random, run } = layout;
  layout.moveTo(run.spec.open);
  while (layout.centers.length < run.spec.p) {
    const greedy = layout.centers.length > 0 && random.fraction() < greediness;
    layout.open((greedy ? layout.promising()[0] : undefined) ?? random.pick(layout.closed));
  }
  layout.offer();
}

/** The admitted swap of least harm that opens one of the `enterers`. Ties fall at random. */
function bestAdmitted(
  layout: StarLayout,
  enterers: readonly number[],
  admits: (leaving: number, entering: number) => boolean,
): Swap | undefined {
  let best: Swap | undefined;
  let least = Infinity;
  let ties = 0;
  for (const entering of enterers) {
    for (const leaving of layout.movable) {
      const harm = layout.harm(leaving, entering, least);
      if (harm > least || !admits(leaving, entering)) continue;
      ties = harm < least ? 1 : ties + 1;
      least = harm;
      if (layout.random.below(ties) === 0) best = { leaving, entering };
    }
  }
  return best;
}

/** Leaves the layout at the best plan that it met. */
function* tabuSearch(layout: StarLayout, depth: number): Moves<Snapshot> {
  const { p } = layout.run.spec;
  const tabuUntil = new Map<number, number>();
  let best = layout.snapshot();
  for (let move = 0; move < depth; move++) {
    yield MOVE;
    const enterers = layout.promising();
    const admits = (leaving: number, entering: number): boolean =>
      (tabuUntil.get(pairOf(layout, leaving, entering)) ?? -1) < move ||
      layout.radiusAfter(leaving, entering, best.radius) < best.radius;
    const swap = bestAdmitted(layout, enterers, admits) ?? layout.bestSwap(enterers);
    if (!swap) break;
    layout.swap(swap);
    const tenure = (p * (layout.none - p)) / 100 + layout.random.below(10 * p);
    tabuUntil.set(pairOf(layout, swap.leaving, swap.entering), move + Math.floor(tenure));
    if (layout.radius < best.radius) best = layout.snapshot();
  }
  layout.moveTo(best.centers);
  return best;
}

function distance(one: Snapshot, other: Snapshot): number {
  return without(one.centers, other.centers).length;
}

/** Algorithm 3. */
function* relink(layout: StarLayout, guide: Snapshot, pathShare: number): Moves {
  for (let steps = Math.floor(pathShare * distance(layout, guide)); steps > 0; steps--) {
    yield MOVE;
    const enterers = without(guide.centers, layout.centers);
    const swap = layout.bestSwap(enterers, Infinity, without(layout.movable, guide.centers));
    if (swap) layout.swap(swap);
  }
}

/** A new plan replaces the most similar of those that are no better. */
function admitToPool(pool: Snapshot[], plan: Snapshot): void {
  const distances = pool.map((elite) => distance(elite, plan));
  if (distances.includes(0)) return;
  let replaced = -1;
  for (const [rank, elite] of pool.entries()) {
    if (elite.radius >= plan.radius && (replaced < 0 || distances[rank] < distances[replaced]))
      replaced = rank;
  }
  if (replaced >= 0) pool[replaced] = plan;
}

export const graspPr = heuristic({
  parameters: (read) => ({
    greediness: read.share("greediness", 0.7),
    tabuDepth: read.whole("tabuDepth", 10000, 1),
    poolSize: read.whole("poolSize", 10, 1),
    pathShare: read.share("pathShare", 0.5),
    constructions: read.whole("constructions", 10000, 1),
  }),
  *search(run, { greediness, tabuDepth, poolSize, pathShare, constructions }) {
    const layout = new StarLayout(run);
    const pool: Snapshot[] = [];
    for (let round = 0; round < constructions; round++) {
      if (round === 0 && run.best) layout.moveTo(run.best.centers);
      else construct(layout, greediness);
      const plan = yield* tabuSearch(layout, tabuDepth);
      if (pool.length === poolSize) {
        yield* relink(layout, run.random.shuffle(pool)[0], pathShare);
        admitToPool(pool, yield* tabuSearch(layout, tabuDepth));
      } else if (pool.every((elite) => distance(elite, plan) > 0)) pool.push(plan);
    }
  },
});
