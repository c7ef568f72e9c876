import { type Loading, WAITING } from "./loading";

/** No more clients join a search once it holds this many. */
const LONGEST_QUEUE = 64;

/** Places a waiting client by pushing others on from site to site, breadth first. */
export class EjectionChain {
  /** Sites and clients looked at so far. */
  work = 0;
  private readonly queue: Int32Array;
  /** The client that takes a queued client's place, or −1 for the one that waits. */
  private readonly pusher: Int32Array;
  private readonly queuedIn: Float64Array;
  private readonly enteredIn: Float64Array;
  /** The least demand that has tried to enter a site. */
  private readonly leastEntry: Float64Array;
  private round = 0;

  constructor(
    private readonly loading: Loading,
    private readonly weights: Float64Array,
  ) {
    this.queue = new Int32Array(weights.length);
    this.pusher = new Int32Array(weights.length);
    this.queuedIn = new Float64Array(weights.length);
    this.enteredIn = new Float64Array(loading.spare.length);
    this.leastEntry = new Float64Array(loading.spare.length);
  }

  /** Returns the weight left waiting: 0, or that of the lightest client that a chain can leave out. */
  place(waiting: number): number {
    const { queue, pusher, queuedIn, enteredIn, leastEntry, weights } = this;
    const { siteOf, spare, openNear, openCount, firstMember, nextMember, reach } = this.loading;
    const { demand } = reach;
    const round = ++this.round;
    let lightest = waiting;
    let size = 1;
    let work = 4;
    queue[0] = waiting;
    pusher[waiting] = -1;
    for (let head = 0; head < size; head++) {
      const client = queue[head];
      const amount = demand[client];
      const near = openNear[client];
      const count = openCount[client];
      work += count + 1;
      for (let index = 0; index < count; index++) {
        const site = near[index];
        if (site === siteOf[client]) continue;
        const entered = enteredIn[site] === round;
        if (entered && amount >= leastEntry[site]) continue;
        const lack = amount - (entered ? this.spareAfter(client, site) : spare[site]);
        if (lack <= 0) {
          this.work += work;
          this.push(client, site);
          return 0;
        }
        enteredIn[site] = round;
        leastEntry[site] = amount;
        if (size >= LONGEST_QUEUE) continue;
        for (let member = firstMember[site]; member >= 0; member = nextMember[member]) {
          work++;
          if (demand[member] < lack || queuedIn[member] === round) continue;
          queuedIn[member] = round;
          pusher[member] = client;
          queue[size++] = member;
          if (weights[member] < weights[lightest]) lightest = member;
        }
      }
    }
    this.work += work;
    if (lightest !== waiting) this.push(lightest, WAITING);
    return weights[lightest];
  }

  /** A site's spare room once the chain up to this client has moved. */
  private spareAfter(last: number, site: number): number {
    const { pusher } = this;
    const { siteOf, spare, reach } = this.loading;
    let room = spare[site];
    for (let client = last; pusher[client] >= 0; client = pusher[client]) {
      if (siteOf[client] === site) room += reach.demand[client] - reach.demand[pusher[client]];
    }
    return room;
  }

  private push(last: number, lastSite: number): void {
    const { loading, pusher } = this;
    for (let client = last, site = lastSite; client >= 0; client = pusher[client]) {
      const vacated = loading.siteOf[client];
      loading.move(client, site);
      site = vacated;
    }
  }
}
