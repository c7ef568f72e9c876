import type { Steps } from "../method";
import { Remedies } from "./remedies";
import type { Routes } from "./routes";

/**
 * Decides one radius exactly. A user whose trip is too long needs one of its remedies, since centers are only
 * added along a branch. Before branching, each free site is tried, and dropped if it strands a user.
 */
export class TreeSearch {
  /** The least length above the radius that was met. Up to it, a refutation would run the same way. */
  nextRadius = Infinity;
  private readonly centers: number[];
  private readonly isOpen: Uint8Array;
  private readonly claimed: Uint8Array;
  private readonly remedies: Remedies;
  private work = 0;

  constructor(
    private readonly routes: Routes,
    private readonly radius: number,
  ) {
    this.centers = [];
    this.isOpen = new Uint8Array(routes.siteCount);
    this.claimed = new Uint8Array(routes.siteCount);
    this.remedies = new Remedies(routes);
    for (const site of routes.spec.open) this.open(site);
  }

  /** The centers of a plan within the radius, or undefined if there is none. */
  *solve(): Steps<number[] | undefined> {
    let free = this.routes.allowed.filter((site) => !this.isOpen[site]);
    for (let before = Infinity; free.length < before; ) {
      before = free.length;
      yield* this.remedies.measure([...this.centers, ...free]);
      free = yield* this.probe(free);
    }
    return (yield* this.branch(free)) ? this.centers : undefined;
  }

  private open(site: number): void {
    this.centers.push(site);
    this.isOpen[site] = 1;
  }

  private close(site: number): void {
    this.centers.pop();
    this.isOpen[site] = 0;
  }

  private within(length: number): boolean {
    if (length <= this.radius) return true;
    if (length < this.nextRadius) this.nextRadius = length;
    return false;
  }

  /** A twin opens only after the first center at its place. */
  private canOpen(site: number): boolean {
    const { userCount } = this.routes;
    return this.isOpen[site] === 0 && (site < userCount || this.isOpen[site - userCount] === 1);
  }

  private helps(user: number, site: number): boolean {
    const { first, second } = this.routes;
    return this.canOpen(site) && this.within(this.remedies.tripWith(user, first, second, site));
  }

  /** Whether some user's trip is too long and beyond remedy. */
  private strandsUser(free: readonly number[]): boolean {
    const { routes, centers } = this;
    const choices = centers.length < routes.spec.p ? free.length : 0;
    for (let user = 0; user < routes.userCount; user++) {
      this.work += 4 + 2 * centers.length;
      if (this.within(routes.worst(user, centers))) continue;
      let index = 0;
      while (index < choices && !this.helps(user, free[index])) index++;
      this.work += index;
      if (index === choices) return true;
    }
    return false;
  }

  private *probe(candidates: readonly number[]): Steps<number[]> {
    const { userCount } = this.routes;
    let free = [...candidates];
    for (const site of candidates) {
      if (!this.canOpen(site)) continue;
      this.open(site);
      if (this.strandsUser(free)) free = free.filter((other) => other !== site && other !== site + userCount);
      this.close(site);
      if (this.work < 200_000) continue;
      yield this.work / 200;
      this.work = 0;
    }
    return free;
  }

  /** The remedies of each user whose trip is too long, the shortest list first. */
  private needs(free: readonly number[]): number[][] {
    const { routes, centers } = this;
    const lists: number[][] = [];
    for (let user = 0; user < routes.userCount; user++) {
      if (!this.within(routes.worst(user, centers)))
        lists.push(free.filter((site) => this.helps(user, site)));
    }
    this.work += 2 * (routes.userCount * centers.length + lists.length * free.length);
    return lists.sort((a, b) => a.length - b.length);
  }

  /** Users with no remedy in common need a further center each. */
  private isHopeless(needs: readonly number[][]): boolean {
    const claimed = this.claimed.fill(0);
    let count = this.centers.length;
    for (const sites of needs) {
      if (sites.length === 0) return true;
      if (sites.some((site) => claimed[site])) continue;
      for (const site of sites) claimed[site] = 1;
      count++;
    }
    return count > this.routes.spec.p;
  }

  private *branch(candidates: readonly number[]): Steps<boolean> {
    let free = candidates;
    let needs = this.needs(free);
    if (needs.length === 0) return true;
    if (this.isHopeless(needs)) return false;
    if (needs[0].length > Number(process.env.PM ?? 1)) {
      free = yield* this.probe(free);
      needs = this.needs(free);
    }
    while (!this.isHopeless(needs)) {
      const [site] = needs[0];
      const rest = free.filter((other) => other !== site);
      this.open(site);
      if (yield* this.branch(rest)) return true;
      this.close(site);
      free = rest.filter((other) => other !== site + this.routes.userCount);
      needs = needs
        .map((sites) => sites.filter((other) => other !== site))
        .sort((a, b) => a.length - b.length);
      yield this.work / 200 + needs.length;
      this.work = 0;
    }
    return false;
  }
}
