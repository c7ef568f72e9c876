import { justBelow } from "../../common/numbers";
import { leastBy } from "../toolkit/exact/greedy-starts";
import { heuristic, MOVE, type Moves } from "../toolkit/search/heuristic";
import { addRemotePoints } from "../toolkit/search/remote-points";
import { StarLayout } from "../toolkit/search/star-layout";
import type { PricedSwap } from "../toolkit/search/swap-layout";

/** Closes the last center of a critical client, for the first point that improves, or else for the best. */
function chooseSwap(layout: StarLayout, tabu: readonly number[], record: number): PricedSwap | undefined {
  const { random, movable } = layout;
  const last = layout.centerOf(random.pick(layout.critical), layout.alpha - 1);
  const leaving = movable.includes(last) ? last : random.pick(movable);
  let best: PricedSwap | undefined;
  let limit = Infinity;
  for (const entering of random.shuffle([...layout.closed])) {
    const radius = layout.radiusAfter(leaving, entering, limit);
    if (radius > limit || (radius >= record && tabu.includes(entering))) continue;
    best = { leaving, entering, radius };
    if (radius < layout.radius) break;
    limit = justBelow(radius);
  }
  return best;
}

/** Leaves the layout at the best plan that it met. */
function* tabuSearch(layout: StarLayout, tenure: number, idleMoves: number): Moves {
  const tabu: number[] = [];
  let best = layout.snapshot();
  for (let idle = 0; idle < idleMoves; idle++) {
    yield MOVE;
    const swap = chooseSwap(layout, tabu, best.radius);
    if (!swap) break;
    layout.swap(swap);
    if (tabu.push(swap.leaving) > tenure) tabu.shift();
    if (swap.radius < best.radius) [best, idle] = [layout.snapshot(), -1];
  }
  layout.moveTo(best.centers);
}

/** The movable center that is nearest to another center. */
function mostCrowded({ movable, centers, run }: StarLayout): number {
  const nearestOther = (center: number): number =>
    centers.reduce(
      (least, other) => (other === center ? least : Math.min(least, run.distances.between(center, other))),
      Infinity,
    );
  return leastBy(movable, nearestOther) as number;
}

/** Algorithm 2: crosses into plans with extra centers and back, with ever more of them until that gains. */
function* oscillate(layout: StarLayout, mostExtra: number, strategy: string, improve: () => Moves): Moves {
  const [insertion, removal] = strategy;
  const { p } = layout.run.spec;
  let incumbent = layout.snapshot();
  for (let extra = 1; extra <= Math.min(mostExtra, layout.closed.length); extra++) {
    addRemotePoints(layout, p + extra, insertion === "G" ? 0 : 1);
    yield* improve();
    while (layout.centers.length > p)
      layout.close(removal === "G" ? mostCrowded(layout) : layout.random.pick(layout.movable));
    yield* improve();
    if (layout.radius < incumbent.radius) [incumbent, extra] = [layout.snapshot(), 0];
    else layout.moveTo(incumbent.centers);
  }
}

export const graspSo = heuristic({
  parameters: (read) => ({
    randomness:
      (read.given.randomness ?? "random") === "random" ? ("random" as const) : read.share("randomness", 0),
    tenureShare: read.share("tenureShare", 0.1),
    idleMoves: read.whole("idleMoves", 20, 1),
    oscillationShare: read.share("oscillationShare", 0.2),
    oscillation: read.oneOf("oscillation", "GR", "GG", "RG", "RR"),
  }),
  *search(run, { randomness, tenureShare, idleMoves, oscillationShare, oscillation }) {
    const { p, open } = run.spec;
    const layout = new StarLayout(run, { exemptsCenters: true });
    const improve = (): Moves => tabuSearch(layout, Math.ceil(tenureShare * p), idleMoves);
    for (let plan = run.best?.centers ?? open; ; plan = open) {
      layout.moveTo(plan);
      addRemotePoints(layout, p, randomness === "random" ? run.random.fraction() : randomness);
      yield* improve();
      yield* oscillate(layout, Math.ceil(oscillationShare * p), oscillation, improve);
    }
  },
});
