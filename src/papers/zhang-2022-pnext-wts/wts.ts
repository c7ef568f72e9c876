import { heuristic, MOVE, type Moves, PAUSE } from "../toolkit/search/heuristic";
import { TripLayout } from "../toolkit/search/trip-layout";
import { VisitedPlans } from "./visited-plans";

/** Opens a random center, and then each time the one that leaves the least objective. */
function* construct(layout: TripLayout): Moves {
  const { random, closed, none } = layout;
  if (layout.centers.length === 0) layout.open(random.pick(closed));
  while (layout.centers.length < layout.run.spec.p) {
    yield PAUSE;
    layout.open(layout.bestSwap(random.shuffle([...closed]), Infinity, [none])?.entering ?? closed[0]);
  }
  layout.offer();
}

/** Looks for a plan below `record`. A client that costs as much or more is illegal. */
class WeightingSearch {
  private record: number;
  private readonly weights: Float64Array;
  private readonly openedAt: Float64Array;
  private readonly losses: Float64Array;
  private readonly visited: VisitedPlans;
  private newest = -1;

  constructor(private readonly layout: TripLayout) {
    this.record = layout.radius;
    this.weights = new Float64Array(layout.table.placeCount).fill(1);
    this.openedAt = new Float64Array(layout.none);
    this.losses = new Float64Array(layout.none + 1);
    this.visited = new VisitedPlans(layout.none, layout.random);
  }

  /** Algorithm 1. */
  *search(weightingThreshold: number): Moves {
    const { layout, visited } = this;
    for (let move = 1, before = this.illegal().length; ; move++) {
      yield MOVE;
      const leaving = this.bestToClose();
      layout.close(leaving);
      visited.focusOn(layout.centers);
      visited.add(leaving);
      this.newest = this.bestToOpen();
      layout.open(this.newest);
      layout.offer();
      this.openedAt[this.newest] = move;
      const solved = layout.radius < this.record;
      if (solved) this.record = layout.radius;
      const illegal = this.illegal();
      if (!solved && illegal.length >= before && illegal.length <= weightingThreshold) {
        for (const client of illegal) this.weights[client]++;
      }
      before = illegal.length;
    }
  }

  private illegal(): number[] {
    const { costs } = this.layout;
    const clients: number[] = [];
    for (let client = 0; client < costs.length; client++)
      if (costs[client] >= this.record) clients.push(client);
    return clients;
  }

  /** Equation 11: the weight of an illegal client, doubled if even its first center is too far. */
  private penalty(client: number, leaving: number, entering: number): number {
    const { layout, record } = this;
    if (layout.costAfter(client, leaving, entering) < record) return 0;
    return (layout.run.distances.weigh(client, layout.firstLength) < record ? 1 : 2) * this.weights[client];
  }

  /** Only the loss of its reference center, or of that one's backup, changes a client's trip. */
  private bestToClose(): number {
    const { layout, losses, openedAt } = this;
    const { none, movable } = layout;
    losses.fill(0);
    for (let client = 0; client < this.weights.length; client++) {
      const present = this.penalty(client, none, none);
      const { reference } = layout;
      if (reference === none) continue;
      const backup = layout.backupOf(reference);
      losses[reference] += this.penalty(client, reference, none) - present;
      losses[backup] += this.penalty(client, backup, none) - present;
    }
    losses[this.newest < 0 ? none : this.newest] = Infinity;
    return movable.reduce((best, center) =>
      (losses[center] - losses[best] || openedAt[center] - openedAt[best]) < 0 ? center : best,
    );
  }

  /** A site harms a legal client only by becoming its nearest center, so most sites fail on the illegal ones. */
  private bestToOpen(): number {
    const { layout } = this;
    const { none, closed, costs } = layout;
    const illegal = this.illegal();
    const first = layout.random.below(closed.length);
    let best = closed[first];
    let least = Infinity;
    for (let step = 0; step < closed.length; step++) {
      const site = closed[(first + step) % closed.length];
      let total = 0;
      for (let rank = 0; rank < illegal.length && total < least; rank++)
        total += this.penalty(illegal[rank], none, site);
      if (total >= least || this.visited.has(site)) continue;
      const column = layout.table.column(site);
      for (let client = 0; client < costs.length && total < least; client++) {
        if (column[client] < layout.nearestLength(client) && costs[client] < this.record) {
          total += this.penalty(client, none, site);
        }
      }
      if (total < least) [best, least] = [site, total];
    }
    return best;
  }
}

export const wts = heuristic({
  parameters: (read) => ({ weightingThreshold: read.whole("weightingThreshold", 5, 0) }),
  *search(run, { weightingThreshold }) {
    const layout = new TripLayout(run);
    layout.moveTo(run.best?.centers ?? run.spec.open);
    yield* construct(layout);
    yield* new WeightingSearch(layout).search(weightingThreshold);
  },
});
