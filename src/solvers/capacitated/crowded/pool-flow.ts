import { range } from "../../../common/numbers";
import { type ClientSet, forEachClient } from "./client-sets";

/**
 * Pools of demand, each of which may flow to its own set of slots. A pool is known by its number, and pool 0 has no
 * slot. Each maximum flow starts from the last one.
 */
export class PoolFlow {
  /** Per pool, its arcs: from `starts[pool]` up to `starts[pool + 1]`. */
  readonly starts = [0, 0];
  readonly slotOf: number[] = [];
  readonly flow: number[] = [];
  private work = 0;
  private readonly poolOf: number[] = [];
  private readonly arcsInto: number[][];
  private readonly bySlots = new Map([["", 0]]);
  /** Per pool and slot, the pool that differs in just that slot, or −1 until it is asked for. */
  private readonly toggles: number[];
  private readonly waiting = [0];
  private readonly spare: Float64Array;
  /** Per slot on a path: the arc that gains flow into it, and the one of the same pool that loses flow. */
  private readonly gaining: Int32Array;
  private readonly losing: Int32Array;
  private readonly seen: Uint8Array;
  private readonly queue: Int32Array;

  private demand: ArrayLike<number> = [];

  /** With `shares`, a slot takes no more than its share of any pool. */
  constructor(
    private readonly slotCount: number,
    private readonly shares?: Float64Array,
  ) {
    this.arcsInto = Array.from({ length: slotCount }, () => []);
    this.toggles = new Array(slotCount).fill(-1);
    this.spare = new Float64Array(slotCount);
    this.gaining = new Int32Array(slotCount);
    this.losing = new Int32Array(slotCount);
    this.seen = new Uint8Array(slotCount);
    this.queue = new Int32Array(slotCount);
  }

  /** Rough microseconds spent so far. */
  get effort(): number {
    return this.work / 200;
  }

  get count(): number {
    return this.waiting.length;
  }

  toggled(pool: number, slot: number): number {
    const at = pool * this.slotCount + slot;
    if (this.toggles[at] < 0) {
      const slots = this.slotOf.slice(this.starts[pool], this.starts[pool + 1]);
      const others = slots.filter((other) => other !== slot);
      this.toggles[at] = this.poolWith(others.length < slots.length ? others : [...slots, slot]);
    }
    return this.toggles[at];
  }

  /** Pools the clients by the slots that reach them, and gives each pool's demand. */
  gather(reach: readonly ClientSet[], demand: Float64Array): { poolOf: Int32Array; pooled: number[] } {
    const poolOf = new Int32Array(demand.length);
    for (const [slot, set] of reach.entries()) {
      forEachClient(set, (client) => {
        poolOf[client] = this.toggled(poolOf[client], slot);
      });
    }
    const pooled = this.waiting.map(() => 0);
    for (let client = 0; client < demand.length; client++) pooled[poolOf[client]] += demand[client];
    this.work += 10 * demand.length;
    return { poolOf, pooled };
  }

  private poolWith(slots: number[]): number {
    const key = slots.sort((a, b) => a - b).join();
    const known = this.bySlots.get(key);
    if (known !== undefined) return known;
    const pool = this.count;
    this.bySlots.set(key, pool);
    for (const slot of slots) {
      this.arcsInto[slot].push(this.flow.length);
      this.slotOf.push(slot);
      this.poolOf.push(pool);
      this.flow.push(0);
    }
    this.starts.push(this.flow.length);
    this.waiting.push(0);
    for (let slot = 0; slot < this.slotCount; slot++) this.toggles.push(-1);
    this.work += 200 + this.slotCount;
    return pool;
  }

  /** The demand beyond pool 0 that finds no room. Above `enough`, it may be more than the answer. */
  overflow(demand: ArrayLike<number>, room: Float64Array, enough: number): number {
    const { starts, slotOf, flow, waiting, spare, count } = this;
    this.demand = demand;
    spare.set(room);
    for (let pool = 1; pool < count; pool++) {
      let left = demand[pool];
      for (let arc = starts[pool]; arc < starts[pool + 1]; arc++) {
        if (flow[arc] === 0) continue;
        flow[arc] = Math.max(0, Math.min(flow[arc], left, spare[slotOf[arc]], this.mostOn(arc)));
        left -= flow[arc];
        spare[slotOf[arc]] -= flow[arc];
      }
      waiting[pool] = left;
    }
    this.work += flow.length;
    this.seen.fill(0);
    let total = 0;
    for (let pool = 1; pool < count && total <= enough; pool++) {
      while (waiting[pool] > 0 && this.augment(pool));
      total += waiting[pool];
    }
    return total;
  }

  /**
   * After a whole flow, a label per pool, or −1. The pools of one label compete for full slots that cannot hold them.
   */
  bottlenecks(): Int32Array {
    const { starts, slotOf, flow, seen, waiting, count } = this;
    const leader = range(seen.length);
    const find = (slot: number): number => (leader[slot] === slot ? slot : find(leader[slot]));
    const labels = new Int32Array(count).fill(-1);
    for (let pool = 1; pool < count; pool++) {
      const arcs = range(starts[pool + 1] - starts[pool]).map((at) => starts[pool] + at);
      const full = arcs.filter((arc) => seen[slotOf[arc]]);
      if (!full.some((arc) => waiting[pool] > 0 || flow[arc] > 0)) continue;
      labels[pool] = slotOf[full[0]];
      for (const arc of full) leader[find(slotOf[arc])] = find(labels[pool]);
    }
    return labels.map((slot) => (slot < 0 ? slot : find(slot)));
  }

  /** Sends demand along a shortest path to spare room. The slots of a failed search stay `seen`: none leads to any. */
  private augment(first: number): boolean {
    const { arcsInto, poolOf, flow, spare, queue, seen, gaining, losing, slotOf } = this;
    let size = this.enqueue(first, -1, 0);
    for (let head = 0; head < size; head++) {
      const slot = queue[head];
      if (spare[slot] <= 0) {
        const arcs = arcsInto[slot];
        for (let at = 0; at < arcs.length; at++) {
          if (flow[arcs[at]] > 0) size = this.enqueue(poolOf[arcs[at]], arcs[at], size);
        }
        this.work += 2 * arcs.length;
        continue;
      }
      let amount = Math.min(this.waiting[first], spare[slot], this.slack(gaining[slot]));
      for (let arc = losing[slot]; arc >= 0; arc = losing[slotOf[arc]]) {
        amount = Math.min(amount, flow[arc], this.slack(gaining[slotOf[arc]]));
      }
      flow[gaining[slot]] += amount;
      for (let arc = losing[slot]; arc >= 0; arc = losing[slotOf[arc]]) {
        flow[arc] -= amount;
        flow[gaining[slotOf[arc]]] += amount;
      }
      spare[slot] -= amount;
      this.waiting[first] -= amount;
      while (size > 0) seen[queue[--size]] = 0;
      return true;
    }
    return false;
  }

  private mostOn(arc: number): number {
    return this.shares ? this.shares[this.slotOf[arc]] * this.demand[this.poolOf[arc]] : Infinity;
  }

  private slack(arc: number): number {
    const most = this.mostOn(arc);
    return this.flow[arc] < most * (1 - 1e-9) ? most - this.flow[arc] : 0;
  }

  private enqueue(pool: number, from: number, queued: number): number {
    const { starts, slotOf, seen } = this;
    let size = queued;
    for (let arc = starts[pool]; arc < starts[pool + 1]; arc++) {
      const slot = slotOf[arc];
      if (seen[slot] || this.slack(arc) <= 0) continue;
      seen[slot] = 1;
      this.gaining[slot] = arc;
      this.losing[slot] = from;
      this.queue[size++] = slot;
    }
    return size;
  }
}
