const TINY = 1e-9;

/**
 * The largest fractional packing of pairs of sites, each site used at most up to its opening. It is half a
 * maximum flow from one copy of the sites to another, and a minimum cut gives the lightest cover of the pairs.
 */
export class PairFlow {
  /** Twice the packing. */
  total = 0;
  private size = 0;
  private linked = new Uint8Array(0);
  private flow = new Float64Array(0);
  private supply = new Float64Array(0);
  private room = new Float64Array(0);
  private seenLeft = new Uint8Array(0);
  private seenRight = new Uint8Array(0);

  /** Starts afresh with no pairs. Sites are numbered by their position in `support`. */
  reset(support: readonly number[], values: Float64Array): void {
    const size = support.length;
    if (size > this.supply.length) this.grow(2 * size);
    this.size = size;
    this.total = 0;
    this.linked.fill(0, 0, size * size);
    this.flow.fill(0, 0, size * size);
    for (let site = 0; site < size; site++) this.supply[site] = this.room[site] = values[support[site]];
  }

  link(first: number, second: number): void {
    this.linked[first * this.size + second] = this.linked[second * this.size + first] = 1;
  }

  /** Raises the flow until it is `enough` or can rise no more. */
  augment(enough: number): void {
    for (let rose = true; rose; ) {
      rose = false;
      this.seenLeft.fill(0, 0, this.size);
      this.seenRight.fill(0, 0, this.size);
      for (let site = 0; site < this.size && this.total < enough; site++) {
        if (this.supply[site] <= TINY || this.seenLeft[site]) continue;
        const pushed = this.push(site, this.supply[site]);
        this.supply[site] -= pushed;
        this.total += pushed;
        rose ||= pushed > 0;
      }
    }
  }

  /** After a flow that stayed short: 0, 1 or 2, such that the two sites of each pair add up to at least 2. */
  coverShare(site: number): number {
    return 1 - this.seenLeft[site] + this.seenRight[site];
  }

  private push(from: number, most: number): number {
    const { size, linked, flow, room, seenLeft, seenRight } = this;
    seenLeft[from] = 1;
    for (let to = 0; to < size; to++) {
      if (!linked[from * size + to] || room[to] <= TINY) continue;
      const pushed = Math.min(most, room[to]);
      room[to] -= pushed;
      flow[from * size + to] += pushed;
      return pushed;
    }
    for (let to = 0; to < size; to++) {
      if (!linked[from * size + to] || seenRight[to]) continue;
      seenRight[to] = 1;
      for (let back = 0; back < size; back++) {
        if (seenLeft[back] || flow[back * size + to] <= TINY) continue;
        const pushed = this.push(back, Math.min(most, flow[back * size + to]));
        if (pushed === 0) continue;
        flow[back * size + to] -= pushed;
        flow[from * size + to] += pushed;
        return pushed;
      }
    }
    return 0;
  }

  private grow(size: number): void {
    this.linked = new Uint8Array(size * size);
    this.flow = new Float64Array(size * size);
    this.supply = new Float64Array(size);
    this.room = new Float64Array(size);
    this.seenLeft = new Uint8Array(size);
    this.seenRight = new Uint8Array(size);
  }
}
