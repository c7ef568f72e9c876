import type { PairsInReach } from "./pairs-in-reach";

export const WAITING = -1;

/** Open sites and a partial assignment that keeps to the radius and the capacities. Moves can be undone. */
export class Loading {
  readonly siteOf: Int32Array;
  readonly spare: Float64Array;
  readonly isOpen: Uint8Array;
  /** Per client, its open sites in reach: the first `openCount` entries. */
  readonly openNear: Int32Array[];
  readonly openCount: Int32Array;
  /** The clients of a site form a list, which ends with −1. */
  readonly firstMember: Int32Array;
  readonly nextMember: Int32Array;
  /** The clients without a site: the first `waitingCount` entries. */
  readonly waiting: Int32Array;
  waitingCount: number;
  /** The member before a client, or its place in `waiting`. */
  private readonly link: Int32Array;
  private readonly journal: number[] = [];
  private journalSize = 0;

  constructor(readonly reach: PairsInReach) {
    const clientCount = reach.sitesOf.length;
    const siteCount = reach.clientsOf.length;
    this.siteOf = new Int32Array(clientCount).fill(WAITING);
    this.spare = reach.room.slice();
    this.isOpen = new Uint8Array(siteCount);
    this.openNear = reach.sitesOf.map((sites) => new Int32Array(Math.min(sites.length, reach.budget + 1)));
    this.openCount = new Int32Array(clientCount);
    this.firstMember = new Int32Array(siteCount).fill(-1);
    this.nextMember = new Int32Array(clientCount);
    this.waiting = Int32Array.from(reach.clients);
    this.waitingCount = clientCount;
    this.link = this.waiting.slice();
  }

  open(site: number): void {
    const { openNear, openCount } = this;
    const clients = this.reach.clientsOf[site];
    this.isOpen[site] = 1;
    for (let index = 0; index < clients.length; index++) {
      openNear[clients[index]][openCount[clients[index]]++] = site;
    }
  }

  /** The site must have no clients. */
  close(site: number): void {
    const { openNear, openCount } = this;
    const clients = this.reach.clientsOf[site];
    this.isOpen[site] = 0;
    this.spare[site] = this.reach.room[site];
    for (let index = 0; index < clients.length; index++) {
      const near = openNear[clients[index]];
      let place = 0;
      while (near[place] !== site) place++;
      near[place] = near[--openCount[clients[index]]];
    }
  }

  /** Sends a client to a site, or back to WAITING. */
  move(client: number, site: number): void {
    this.journal[this.journalSize++] = client;
    this.journal[this.journalSize++] = this.siteOf[client];
    this.transfer(client, site);
  }

  commit(): void {
    this.journalSize = 0;
  }

  /** Takes back the moves since the last commit. */
  undo(): void {
    const { journal } = this;
    for (; this.journalSize > 0; this.journalSize -= 2) {
      this.transfer(journal[this.journalSize - 2], journal[this.journalSize - 1]);
    }
  }

  private transfer(client: number, site: number): void {
    const { link, firstMember, nextMember, waiting, spare } = this;
    const from = this.siteOf[client];
    const amount = this.reach.demand[client];
    if (from === WAITING) {
      const last = waiting[--this.waitingCount];
      waiting[link[client]] = last;
      link[last] = link[client];
    } else {
      const before = link[client];
      const after = nextMember[client];
      if (before < 0) firstMember[from] = after;
      else nextMember[before] = after;
      if (after >= 0) link[after] = before;
      spare[from] += amount;
    }
    this.siteOf[client] = site;
    if (site === WAITING) {
      link[client] = this.waitingCount;
      waiting[this.waitingCount++] = client;
    } else {
      const after = firstMember[site];
      link[client] = -1;
      nextMember[client] = after;
      if (after >= 0) link[after] = client;
      firstMember[site] = client;
      spare[site] -= amount;
    }
  }
}
