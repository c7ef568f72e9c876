import type { Random } from "../../common/random";
import { EjectionChain } from "./ejection-chain";
import { Loading, WAITING } from "./loading";
import type { PairsInReach } from "./pairs-in-reach";

/** What a waiting client's weight gains per move made for it. */
const RAISE = 0.05;
/** The shares of moves that force a client in, and of swaps that are made near any client, to move slack around. */
const FORCE_SHARE = 0.2;
const DRIFT_SHARE = 0.3;
/** The share of swaps that close a neighbouring center, and how many centers a swap considers. */
const NEAR_SHARE = 0.5;
const TRIES = 6;

export interface PackingDraft {
  readonly centers: readonly number[];
  /** May break the radius and the capacities. */
  readonly assignment?: ArrayLike<number>;
}

/**
 * Weighted local search for sites and an assignment within one radius. Clients that fit nowhere wait and grow
 * heavier; a move stands if the waiting weight does not rise. Every client must have a site in reach.
 */
export class PackingSearch {
  readonly loading: Loading;
  readonly centers: number[];
  private readonly chain: EjectionChain;
  /** The clients that the present move has to place. */
  private readonly pending: Int32Array;
  private pendingCount = 0;
  private readonly markedIn: Float64Array;
  private round = 0;
  private work = 0;

  constructor(
    readonly reach: PairsInReach,
    draft: PackingDraft,
    private readonly weights: Float64Array,
    private readonly random: Random,
  ) {
    const loading = new Loading(reach);
    this.loading = loading;
    this.chain = new EjectionChain(loading, weights);
    this.pending = new Int32Array(weights.length);
    this.markedIn = new Float64Array(weights.length);
    this.centers = [...draft.centers];
    for (const site of this.centers) loading.open(site);
    for (const client of reach.clients) {
      const site = draft.assignment?.[client] ?? WAITING;
      const near = loading.openNear[client].subarray(0, loading.openCount[client]);
      if (near.includes(site) && reach.demand[client] <= loading.spare[site]) loading.move(client, site);
    }
    loading.commit();
  }

  /** Rough microseconds spent so far. */
  get effort(): number {
    return (this.work + this.chain.work) / 100;
  }

  /** One move. Some client must be waiting. */
  step(): void {
    const { loading, random, weights } = this;
    const client = loading.waiting[random.below(loading.waitingCount)];
    const weight = weights[client];
    this.work += 50;
    if (this.chain.place(client) >= weight) {
      weights[client] += RAISE;
      const force = loading.openCount[client] > 0 && random.fraction() < FORCE_SHARE;
      if (force) this.force(client);
      else this.swap(client, random.fraction() < DRIFT_SHARE ? random.below(weights.length) : client);
    }
    loading.commit();
  }

  /** Puts a client on one of its open sites, and places as many others anew as that takes. */
  private force(client: number): void {
    const { loading, random } = this;
    const site = loading.openNear[client][random.below(loading.openCount[client])];
    this.pendingCount = 0;
    this.evictAll(site);
    this.shufflePending();
    loading.move(client, site);
    if (!this.placePending(this.weights[client])) loading.undo();
  }

  /** Opens a site in reach of `anchor` in place of another one. */
  private swap(client: number, anchor: number): void {
    const { loading, reach, random, weights, centers } = this;
    const entering = random.pick(reach.sitesOf[anchor]);
    if (loading.isOpen[entering]) return;
    const round = ++this.round;
    const neighbours = reach.clientsOf[entering];
    let allowance = weights[client];
    this.pendingCount = 0;
    this.pending[this.pendingCount++] = client;
    for (let index = 0; index < neighbours.length; index++) {
      const neighbour = neighbours[index];
      this.markedIn[neighbour] = round;
      if (loading.siteOf[neighbour] !== WAITING || neighbour === client) continue;
      this.pending[this.pendingCount++] = neighbour;
      allowance += weights[neighbour];
    }
    this.work += neighbours.length;
    if (centers.length < reach.budget) {
      if (anchor !== client) return;
      centers.push(entering);
      loading.open(entering);
      this.placePending(Infinity);
      return;
    }
    const hopeless = loading.openCount[client] === 0 && this.markedIn[client] !== round;
    const leaving = this.pickLeaving(neighbours, hopeless ? allowance - weights[client] : allowance);
    if (leaving < 0) return;
    this.evictAll(leaving);
    loading.close(leaving);
    loading.open(entering);
    this.work += 4 * neighbours.length;
    if (this.placePending(allowance)) {
      centers[centers.indexOf(leaving)] = entering;
      return;
    }
    loading.open(leaving);
    loading.undo();
    loading.close(entering);
  }

  /** A center that serves one of the neighbours or has little load, and strands no more than the allowance. */
  private pickLeaving(neighbours: Int32Array, allowance: number): number {
    const { loading, reach, random, weights, centers, markedIn, round } = this;
    const { firstMember, nextMember, openCount, spare } = loading;
    for (let attempt = 0; attempt < TRIES; attempt++) {
      let site = loading.siteOf[random.pick(neighbours)];
      if (site === WAITING || random.fraction() >= NEAR_SHARE) {
        const other = random.pick(centers);
        site = random.pick(centers);
        if (reach.room[other] - spare[other] < reach.room[site] - spare[site]) site = other;
      }
      if (reach.forced[site]) continue;
      let stranded = 0;
      for (
        let member = firstMember[site];
        member >= 0 && stranded <= allowance;
        member = nextMember[member]
      ) {
        if (openCount[member] === 1 && markedIn[member] !== round) stranded += weights[member];
      }
      this.work += 15;
      if (stranded <= allowance) return site;
    }
    return -1;
  }

  private evictAll(site: number): void {
    const { loading } = this;
    for (let member = loading.firstMember[site]; member >= 0; member = loading.firstMember[site]) {
      loading.move(member, WAITING);
      this.pending[this.pendingCount++] = member;
    }
  }

  private shufflePending(): void {
    const { pending, random } = this;
    for (let last = this.pendingCount - 1; last > 0; last--) {
      const other = random.below(last + 1);
      const client = pending[last];
      pending[last] = pending[other];
      pending[other] = client;
    }
  }

  /** Whether the weight left waiting stays within the allowance. */
  private placePending(allowance: number): boolean {
    let left = allowance + 1e-9;
    this.work += 10 * this.pendingCount;
    for (let index = 0; index < this.pendingCount && left >= 0; index++) {
      left -= this.chain.place(this.pending[index]);
    }
    return left >= 0;
  }
}
