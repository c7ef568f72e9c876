import type { NearestCenters } from "./nearest-centers";

/** How a plan serves a client: from its `depth`-th nearest center, or from a nearer one that is safe. */
export interface Backing {
  /** Distinct. */
  readonly centers: readonly number[];
  readonly depth: number;
  /** How many of the centers, counted from the first, never fail. */
  readonly safeCount?: number;
  /** The clients who need no center. */
  readonly exempt?: ReadonlySet<number>;
}

/** Collects a plan's largest cost, and around each center the worst client outside a radius. */
export class Survey {
  longest = 0;
  /** Rough microseconds. */
  effort = 0;
  /** By the slot of the nearest center. The last is for clients who reach none. */
  readonly worstCosts: Float64Array;
  private readonly worstClients: Int32Array;

  constructor(
    readonly backing: Backing,
    readonly weights: Float64Array | undefined,
    public radius: number,
    private readonly share: number,
  ) {
    this.worstCosts = new Float64Array(backing.centers.length + 1).fill(radius);
    this.worstClients = new Int32Array(this.worstCosts.length).fill(-1);
  }

  /** The worst of all first. */
  get outside(): { client: number; cost: number }[] {
    return Array.from(this.worstClients, (client, slot) => ({ client, cost: this.worstCosts[slot] }))
      .filter(({ client }) => client >= 0)
      .sort((a, b) => b.cost - a.cost || 0);
  }

  record(client: number, nearestSlot: number, length: number): void {
    const cost = this.weights === undefined || length === Infinity ? length : this.weights[client] * length;
    if (cost <= this.longest && cost <= this.worstCosts[nearestSlot]) return;
    if (this.backing.exempt?.has(client)) return;
    if (cost > this.longest) {
      this.longest = cost;
      if (this.share > 0) this.radius = Math.max(this.radius, this.share * Math.min(cost, Number.MAX_VALUE));
    }
    if (cost <= this.worstCosts[nearestSlot]) return;
    this.worstCosts[nearestSlot] = cost;
    this.worstClients[nearestSlot] = client;
  }

  /** Records every client of a table of the backing's centers and depth. */
  recordAll({ slots, lengths, depth, centers }: NearestCenters): void {
    const { safeCount = 0 } = this.backing;
    for (let client = 0, first = 0; first < slots.length; client++, first += depth) {
      let at = first;
      while (at < first + depth - 1 && slots[at] >= safeCount) at++;
      this.record(client, slots[first] < 0 ? centers.length : slots[first], lengths[at]);
    }
  }
}
