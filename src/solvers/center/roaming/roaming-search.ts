import type { Random } from "../../../common/random";
import { BestSite } from "../../../space/boxes/best-site";
import type { Embedding } from "../../../space/boxes/embedding";
import { squareOf } from "../../../space/chords";
import type { Distances } from "../../../space/distances";
import { TrackedClients } from "./tracked-clients";

const CLIENTS_PER_CENTER = 100;
/** Above this mean the weights are halved, or a newly tracked client would count for nothing. */
const MOST_MEAN_WEIGHT = 30;
/** Outweighs all other clients together. */
const MUST = 2 ** 44;

/**
 * The vertex-weighting search without a matrix: the best site for a swap is looked up in the tree of sites.
 * So a new client or a new radius costs next to nothing, however many sites there are.
 */
export class RoamingSearch {
  /** The sites by slot, the fixed ones first. Two slots may come to hold the same site. */
  readonly centers: number[];
  private readonly tracked: TrackedClients;
  moves = 0;
  private readonly best: BestSite;
  /** Per slot: the weight that it alone covers and no site for the target can. */
  private readonly stranded: Float64Array;
  /** Per slot, and last for the uncovered: a linked list of the other clients. */
  private readonly firstNear: Int32Array;
  private nextNear = new Int32Array(0);
  private newestSlot = -1;
  private addedWeight = 0;
  private radius = 0;

  constructor(
    private readonly embedding: Embedding,
    private readonly distances: Distances,
    p: number,
    private readonly fixed: readonly number[],
    private readonly random: Random,
  ) {
    this.centers = new Array<number>(p).fill(-1);
    this.tracked = new TrackedClients(embedding, p);
    this.best = new BestSite(embedding.tree);
    this.stranded = new Float64Array(p + 1);
    this.firstNear = new Int32Array(p + 1);
  }

  /** Whether every tracked client is reached. */
  get covered(): boolean {
    return this.tracked.uncoveredCount === 0;
  }

  /** Takes a whole plan. */
  moveTo(plan: readonly number[]): void {
    const { fixed } = this;
    const ordered = [...fixed, ...plan.filter((site) => !fixed.includes(site))];
    for (const [slot, site] of ordered.entries()) if (site !== this.centers[slot]) this.place(slot, site);
  }

  aimAt(radius: number): void {
    const { tracked } = this;
    if (radius === this.radius) return;
    this.radius = radius;
    for (let client = 0; client < tracked.count; client++)
      tracked.squares[client] = this.squareFor(tracked.ids[client]);
    // Weights learnt at one radius mislead at the next.
    this.forgetWeights();
    tracked.recountAll();
  }

  /** Starts afresh from random sites, but keeps the clients. */
  scatter(): void {
    const { embedding, random, fixed, centers } = this;
    const drawn = centers.map((site, slot) => (slot < fixed.length ? site : random.pick(embedding.tree.ids)));
    for (const [slot, site] of drawn.entries()) this.place(slot, site);
    this.forgetWeights();
  }

  /** None of them may be tracked already. */
  track(clients: readonly number[]): void {
    const { tracked } = this;
    const most = CLIENTS_PER_CENTER * this.centers.length;
    if (tracked.count > most) tracked.keepRecent(Math.ceil(0.75 * most));
    for (const client of clients) tracked.add(client, this.squareFor(client), this.moves);
  }

  /** Covers one uncovered client by the best swap. Returns the effort. */
  move(): number {
    const { tracked, best } = this;
    const before = tracked.uncoveredCount;
    best.work = 0;
    const slot = this.findSwap(tracked.anyUncovered(this.random));
    this.newestSlot = slot;
    if (slot >= 0) this.place(slot, this.embedding.tree.ids[best.rank]);
    this.moves++;
    for (let rank = 0; rank < tracked.uncoveredCount; rank++) {
      const client = tracked.uncovered[rank];
      tracked.missedAt[client] = this.moves;
      if (tracked.uncoveredCount < before) continue;
      tracked.weights[client]++;
      this.addedWeight++;
    }
    if (this.addedWeight > MOST_MEAN_WEIGHT * tracked.count) {
      for (let client = 0; client < tracked.count; client++)
        tracked.weights[client] = (tracked.weights[client] + 1) >> 1;
      this.addedWeight /= 2;
    }
    return 1 + (best.work + 1.5 * tracked.count) / 300;
  }

  private place(slot: number, site: number): void {
    this.centers[slot] = site;
    this.tracked.moveCenter(slot, site);
  }

  /** It errs on the short side, so that a client who counts as reached truly is. */
  private squareFor(client: number): number {
    return this.embedding.chords.inner(this.distances.limitOf(client, this.radius));
  }

  private forgetWeights(): void {
    this.tracked.weights.fill(1);
    this.addedWeight = 0;
  }

  /** Returns the slot to move, or −1, and leaves its new site in `best`. */
  private findSwap(target: number): number {
    const { stranded, firstNear, best, tracked } = this;
    const p = this.centers.length;
    this.sortAround(target);
    stranded.fill(Infinity, 0, this.fixed.length);
    if (this.newestSlot >= 0) stranded[this.newestSlot] = Infinity;
    best.least = MUST;
    let chosen = -1;
    let triedAfar = false;
    const first = this.random.below(p);
    for (;;) {
      let slot = first;
      for (let step = 1; step < p; step++) {
        const other = first + step < p ? first + step : first + step - p;
        if (stranded[other] < stranded[slot] && !(triedAfar && firstNear[other] < 0)) slot = other;
      }
      if (!(stranded[slot] < best.least)) return chosen;
      triedAfar ||= firstNear[slot] < 0;
      best.clear(tracked.count + 1);
      best.add(tracked.x[target], tracked.y[target], tracked.z[target], tracked.squares[target], MUST);
      this.listNear(p);
      this.listNear(slot);
      if (best.improve(stranded[slot])) chosen = slot;
      stranded[slot] = Infinity;
    }
  }

  /** Sorts the clients that a swap could lose or win by their slot, and by whether they are near the target. */
  private sortAround(target: number): void {
    const { stranded, firstNear, tracked } = this;
    const { x, y, z, squares, weights, reached, slotMix, count } = tracked;
    if (this.nextNear.length < count) this.nextNear = new Int32Array(2 * count);
    const { nextNear } = this;
    const nobody = this.centers.length;
    const { cross } = this.embedding.chords;
    const own = squares[target];
    const targetZ = z[target];
    const targetX = x[target];
    const targetY = y[target];
    stranded.fill(0);
    firstNear.fill(-1);
    for (let client = 0; client < count; client++) {
      if (reached[client] > 1 || client === target) continue;
      const slot = reached[client] === 1 ? slotMix[client] : nobody;
      const square = squareOf(x[client] - targetX, y[client] - targetY, z[client] - targetZ, cross);
      // No less than the square of the two radii's sum.
      if (square > 2.000001 * (own + squares[client])) stranded[slot] += weights[client];
      else {
        nextNear[client] = firstNear[slot];
        firstNear[slot] = client;
      }
    }
  }

  private listNear(slot: number): void {
    const { x, y, z, squares, weights } = this.tracked;
    for (let client = this.firstNear[slot]; client >= 0; client = this.nextNear[client]) {
      this.best.add(x[client], y[client], z[client], squares[client], weights[client]);
    }
  }
}
