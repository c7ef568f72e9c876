import { type Lists, transpose } from "../../engines/cover/matrix";

/**
 * At one radius: how many centers each closed point lacks, and what a swap would do to the weighted total.
 * A point that lacks any is illegal.
 */
export class Shortfalls {
  /** Per point: the other points that can serve it. */
  readonly options: Lists;
  readonly isOpen: Uint8Array;
  readonly illegal: number[] = [];
  /** Per center: what closing it would add. */
  readonly losses: Float64Array;
  /** Beside `options.items`: the first `counts[point]` entries of a point are its centers. */
  private readonly servers: Int32Array;
  private readonly counts: Int32Array;
  private readonly illegalAt: Int32Array;

  constructor(
    private readonly balls: Lists,
    private readonly alpha: number,
    private readonly weights: Float64Array,
    centers: readonly number[],
  ) {
    this.options = transpose(balls, balls.count);
    this.servers = new Int32Array(this.options.items.length);
    this.isOpen = new Uint8Array(balls.count);
    this.losses = new Float64Array(balls.count);
    this.counts = new Int32Array(balls.count);
    this.illegalAt = new Int32Array(balls.count);
    for (let point = 0; point < balls.count; point++) this.enter(point);
    for (const center of centers) this.toggle(center);
  }

  /** Opens a closed point, or closes a center. */
  toggle(site: number): void {
    const { balls, servers, counts } = this;
    this.withdraw(site);
    this.isOpen[site] ^= 1;
    this.enter(site);
    for (let entry = balls.starts[site]; entry < balls.starts[site + 1]; entry++) {
      const point = balls.items[entry];
      const first = this.options.starts[point];
      this.withdraw(point);
      if (this.isOpen[site]) servers[first + counts[point]++] = site;
      else {
        let slot = first;
        while (servers[slot] !== site) slot++;
        servers[slot] = servers[first + --counts[point]];
      }
      this.enter(point);
    }
  }

  raiseIllegalWeights(): void {
    for (const point of this.illegal) {
      this.weights[point]++;
      this.charge(point, this.losses, 1);
    }
  }

  /** Returns what opening the site would save, and subtracts from `losses` what it would spare each center. */
  tryOpening(site: number, losses: Float64Array): number {
    const { counts, weights, isOpen, alpha } = this;
    const { starts, items } = this.balls;
    let gain = weights[site] * Math.max(0, alpha - counts[site]);
    if (counts[site] <= alpha) this.charge(site, losses, -weights[site]);
    for (let entry = starts[site], end = starts[site + 1]; entry < end; entry++) {
      const point = items[entry];
      if (counts[point] > alpha) continue;
      if (counts[point] === alpha) {
        if (!isOpen[point]) this.charge(point, losses, -weights[point]);
      } else if (isOpen[point]) losses[point] -= weights[point];
      else gain += weights[point];
    }
    return gain;
  }

  private charge(point: number, losses: Float64Array, amount: number): void {
    const first = this.options.starts[point];
    for (let entry = first + this.counts[point] - 1; entry >= first; entry--)
      losses[this.servers[entry]] += amount;
  }

  /** A change to a point stands between `withdraw` and `enter`, which keep the losses and `illegal` true. */
  private enter(point: number): void {
    if (this.account(point, this.weights[point])) this.illegalAt[point] = this.illegal.push(point) - 1;
  }

  private withdraw(point: number): void {
    if (!this.account(point, -this.weights[point])) return;
    const last = this.illegal[this.illegal.length - 1];
    this.illegal[this.illegalAt[point]] = last;
    this.illegalAt[last] = this.illegalAt[point];
    this.illegal.pop();
  }

  /** Returns whether the point is illegal. */
  private account(point: number, weight: number): boolean {
    const lack = this.alpha - this.counts[point];
    if (lack < 0) return false;
    if (this.isOpen[point]) this.losses[point] += weight * lack;
    else this.charge(point, this.losses, weight);
    return lack > 0 && !this.isOpen[point];
  }
}
