import type { CountedAmounts } from "../counted-amounts";
import type { Catchments } from "./catchments";
import { firstIn } from "./client-sets";
import { PoolFlow } from "./pool-flow";

/**
 * Centers at one radius, with the clients pooled by the centers that they reach. So the demand that cannot be
 * served, were clients divisible, is a flow on a few pools, however many clients there are.
 */
export class PooledPlan {
  readonly pools: PoolFlow;
  readonly poolOf: Int32Array;
  /** The demand without room, and the demands and penalties of the clients out of reach. */
  shortfall = 0;
  private readonly bits: Int32Array[];
  private readonly room: Float64Array;
  private pooled: number[];
  private trial: number[] = [];
  private stranded = 0;
  private readonly changed: Int32Array;
  private work = 0;

  /**
   * Each center keeps `margin` of its capacity back, for the clients to be packed whole. A client out of every
   * center's reach costs its penalty beside its demand.
   */
  constructor(
    readonly centers: number[],
    private readonly catchments: Catchments,
    private readonly amounts: CountedAmounts,
    private readonly margin = 0,
    private readonly penalties: Float64Array = new Float64Array(amounts.demand.length),
  ) {
    const { demand, capacity } = amounts;
    this.pools = new PoolFlow(centers.length);
    this.changed = new Int32Array(demand.length);
    this.bits = centers.map((site) => catchments.of(site).bits);
    this.room = Float64Array.from(centers, (site) => Math.max(0, capacity[site] - margin));
    ({ poolOf: this.poolOf, pooled: this.pooled } = this.pools.gather(this.bits, demand));
    this.reweigh();
  }

  /** Rough microseconds spent so far. */
  get effort(): number {
    return this.work / 200 + this.pools.effort;
  }

  /** Takes in changed penalties, and gives the clients out of reach. */
  reweigh(): number[] {
    const { poolOf, amounts } = this;
    const outside: number[] = [];
    for (let client = poolOf.indexOf(0); client >= 0; client = poolOf.indexOf(0, client + 1))
      outside.push(client);
    this.stranded = outside.reduce((sum, client) => sum + amounts.demand[client] + this.penalties[client], 0);
    this.shortfall = this.stranded + this.pools.overflow(this.pooled, this.room, Infinity);
    this.work += poolOf.length / 4;
    return outside;
  }

  /** Moves a center to a site, if that leaves a shortfall of at most `most`. */
  tryMove(slot: number, site: number, most: number): boolean {
    const { pools, poolOf, pooled, trial, changed, room } = this;
    const { demand, capacity } = this.amounts;
    const { penalties } = this;
    const [before, after] = [this.bits[slot], this.catchments.of(site).bits];
    for (let pool = 0; pool < pools.count; pool++) trial[pool] = pool < pooled.length ? pooled[pool] : 0;
    let { stranded } = this;
    let count = 0;
    for (let word = 0; word < after.length; word++) {
      for (let rest = before[word] ^ after[word]; rest !== 0; rest &= rest - 1) {
        const client = firstIn(word, rest);
        const from = poolOf[client];
        const to = pools.toggled(from, slot);
        if (to === trial.length) trial.push(0);
        trial[from] -= demand[client];
        trial[to] += demand[client];
        if (from === 0) stranded -= demand[client] + penalties[client];
        else if (to === 0) stranded += demand[client] + penalties[client];
        changed[count++] = client;
      }
    }
    this.work += 60 + pools.count + after.length + 2 * count;
    if (stranded > most) return false;
    const roomBefore = room[slot];
    room[slot] = Math.max(0, capacity[site] - this.margin);
    const shortfall = stranded + pools.overflow(trial, room, most - stranded);
    if (shortfall > most) {
      room[slot] = roomBefore;
      return false;
    }
    for (let at = 0; at < count; at++) poolOf[changed[at]] = pools.toggled(poolOf[changed[at]], slot);
    this.centers[slot] = site;
    this.bits[slot] = after;
    this.pooled = trial;
    this.trial = pooled;
    this.stranded = stranded;
    this.shortfall = shortfall;
    return true;
  }

  /**
   * Sends the clients whole, largest first, each to a center that leaves a flow for the rest. Gives the
   * assignment, or the client for which there is none.
   */
  pack(): Int32Array | number {
    const { pools, poolOf, centers } = this;
    const { starts, flow, slotOf } = pools;
    const { demand, capacity, largestFirst: order } = this.amounts;
    const left = Float64Array.from({ length: pools.count }, (_, pool) => this.pooled[pool] ?? 0);
    const room = Float64Array.from(centers, (site) => capacity[site]);
    const assignment = new Int32Array(order.length);
    pools.overflow(left, room, Infinity);
    for (const client of order) {
      const [pool, amount] = [poolOf[client], demand[client]];
      const end = starts[pool + 1];
      left[pool] -= amount;
      let arc = starts[pool];
      while (arc < end && flow[arc] < amount) arc++;
      if (arc < end) {
        flow[arc] -= amount;
        room[slotOf[arc]] -= amount;
      } else {
        for (arc = starts[pool]; arc < end; room[slotOf[arc++]] += amount) {
          room[slotOf[arc]] -= amount;
          if (room[slotOf[arc]] >= 0 && pools.overflow(left, room, 0) <= 0) break;
        }
        if (arc === end) return client;
      }
      assignment[client] = centers[slotOf[arc]];
    }
    this.work += 10 * order.length;
    return assignment;
  }
}
