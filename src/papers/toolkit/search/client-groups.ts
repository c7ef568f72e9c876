/** A center's length to the client at its own place, where that client needs no service. */
export const AT_HOME = -1;

/**
 * What a client costs once a site opens at `length`. `ceiling` is the length of the last center that it
 * uses, which the site may replace; `floor` is what the centers before that one cost.
 */
export function costWith(length: number, floor: number, ceiling: number, adds: boolean): number {
  if (length === AT_HOME) return 0;
  const last = Math.min(length, ceiling);
  return adds ? floor + last : Math.max(floor, last);
}

/** Clients listed under centers. A group is scanned only if the entering site helps its worst client. */
export class ClientGroups {
  private readonly heads: Int32Array;
  private readonly worstEntries: Int32Array;
  private readonly worstCosts: Float64Array;
  private readonly next: Int32Array;
  private readonly clients: Int32Array;
  private readonly floors: Float64Array;
  private readonly ceilings: Float64Array;
  private size = 0;

  constructor(
    groupCount: number,
    capacity: number,
    private readonly adds: boolean,
  ) {
    this.heads = new Int32Array(groupCount);
    this.worstEntries = new Int32Array(groupCount);
    this.worstCosts = new Float64Array(groupCount);
    this.next = new Int32Array(capacity);
    this.clients = new Int32Array(capacity);
    this.floors = new Float64Array(capacity);
    this.ceilings = new Float64Array(capacity);
  }

  clear(): void {
    this.heads.fill(-1);
    this.size = 0;
  }

  add(group: number, client: number, floor: number, ceiling: number): void {
    const entry = this.size++;
    const cost = costWith(Infinity, floor, ceiling, this.adds);
    if (this.heads[group] < 0 || cost > this.worstCosts[group]) {
      this.worstCosts[group] = cost;
      this.worstEntries[group] = entry;
    }
    this.next[entry] = this.heads[group];
    this.heads[group] = entry;
    this.clients[entry] = client;
    this.floors[entry] = floor;
    this.ceilings[entry] = ceiling;
  }

  /** The group's largest cost with the site of this column open, or some cost above `limit`. */
  worst(group: number, column: Float64Array, limit: number): number {
    const { next, clients, floors, ceilings, adds } = this;
    if (this.heads[group] < 0) return 0;
    const first = this.worstEntries[group];
    let worst = costWith(column[clients[first]], floors[first], ceilings[first], adds);
    if (worst === this.worstCosts[group]) return worst;
    for (let entry = this.heads[group]; entry >= 0 && worst <= limit; entry = next[entry]) {
      const cost = costWith(column[clients[entry]], floors[entry], ceilings[entry], adds);
      if (cost > worst) worst = cost;
    }
    return worst;
  }

  /** How many of the group cost exactly `cost` with the site of this column open. */
  countAt(group: number, column: Float64Array, cost: number): number {
    const { next, clients, floors, ceilings, adds } = this;
    let count = 0;
    for (let entry = this.heads[group]; entry >= 0; entry = next[entry]) {
      if (costWith(column[clients[entry]], floors[entry], ceilings[entry], adds) === cost) count++;
    }
    return count;
  }
}
