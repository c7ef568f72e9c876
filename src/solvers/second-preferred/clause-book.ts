import { range } from "../../common/numbers";
import type { Steps } from "../../runtime/method";
import { addSite, isSubset } from "./bit-sets";
import { Remedies } from "./remedies";
import { NONE, type Routes } from "./routes";

/** The cached clauses are dropped when they take more words than this. */
const MOST_CACHED_WORDS = 30_000_000;

/**
 * One radius as clauses, each a bit set of sites of which one must be open. Some hold always, some once a site is
 * open, and some once a pair is. They are the lifted rows of the radius formulation, written on demand.
 */
export class ClauseBook {
  /** Words per bit set. */
  readonly width: number;
  /** The least length above the radius that was met. Up to it, the clauses are the same. */
  nextRadius = Infinity;
  /** The sites that no user rules out. */
  usable: readonly number[];
  /** Routes looked at so far. */
  work = 0;
  private readonly remedies: Remedies;
  private readonly cache = new Map<number, Int32Array>();
  private cachedWords = 0;
  private firsts: Int32Array[] = [];

  constructor(
    private readonly routes: Routes,
    private readonly radius: number,
  ) {
    this.width = (routes.siteCount + 31) >> 5;
    this.usable = routes.allowed;
    this.remedies = new Remedies(routes);
  }

  /** Drops the sites that would draw a user onto a trip without remedy, which makes other routes longer in turn. */
  *prepare(): Steps {
    const { routes } = this;
    const users = range(routes.userCount);
    for (let before = Infinity; this.usable.length < before; ) {
      before = this.usable.length;
      yield* this.remedies.measure(this.usable, this.radius);
      const ruledOut = new Set<number>();
      this.firsts = [];
      for (const user of users) {
        const starts = this.usable.filter((site) => this.within(this.remedies.shortestFrom(user, site)));
        const top = starts.reduce(
          (best, site) => Math.min(best, routes.firstRank(user, site)),
          Number.MAX_VALUE,
        );
        for (const site of this.usable) {
          if (routes.firstRank(user, site) <= top && !this.canStart(user, site)) ruledOut.add(site);
        }
        this.firsts.push(this.remedyBits(user, NONE, NONE));
        yield before / 20;
      }
      this.usable = this.usable.filter((site) => !ruledOut.has(site));
    }
  }

  /** Every user needs a first choice. */
  always(): Int32Array {
    return this.pack(this.firsts);
  }

  /** The clauses that hold once both sites are open; for one site, give it twice. */
  onceOpen(site: number, other: number): Int32Array {
    const key = Math.min(site, other) * this.routes.siteCount + Math.max(site, other);
    let clauses = this.cache.get(key);
    if (clauses) return clauses;
    clauses = this.pack(
      site === other ? this.forSite(site) : [...this.forRoute(site, other), ...this.forRoute(other, site)],
    );
    this.cachedWords += clauses.length + 50;
    if (this.cachedWords > MOST_CACHED_WORDS) {
      this.cache.clear();
      this.cachedWords = 0;
    }
    this.cache.set(key, clauses);
    return clauses;
  }

  within(length: number): boolean {
    if (length <= this.radius) return true;
    if (length < this.nextRadius) this.nextRadius = length;
    return false;
  }

  canStart(user: number, site: number): boolean {
    return this.remedies.shortestFrom(user, site) <= this.radius;
  }

  private remedyBits(user: number, first: number, second: number): Int32Array {
    const bits = new Int32Array(this.width);
    for (const site of this.usable) {
      if (this.within(this.remedies.tripWith(user, first, second, site))) addSite(bits, site);
    }
    this.work += 30 + this.usable.length;
    return bits;
  }

  /** A user who accepts the site needs a better first choice, or a near backup from it. */
  private forSite(site: number): Int32Array[] {
    const clauses: Int32Array[] = [];
    for (let user = 0; user < this.routes.userCount; user++) {
      if (this.routes.firstRank(user, site) === Infinity) continue;
      const bits = this.remedyBits(user, site, NONE);
      if (!isSubset(this.firsts[user], bits)) clauses.push(bits);
    }
    return clauses;
  }

  /** If this route is too long for a user, the near backup must also beat its second site. */
  private forRoute(first: number, second: number): Int32Array[] {
    const { routes } = this;
    const clauses: Int32Array[] = [];
    for (let user = 0; user < routes.userCount; user++) {
      if (!this.canStart(user, first) || !routes.isRoute(user, first, second)) continue;
      if (this.within(routes.length(user, first, second))) continue;
      const bits = this.remedyBits(user, first, second);
      if (!isSubset(this.remedyBits(user, first, NONE), bits)) clauses.push(bits);
    }
    return clauses;
  }

  /** End to end, without the clauses that others imply. */
  private pack(clauses: readonly Int32Array[]): Int32Array {
    let kept: Int32Array[] = [];
    for (const clause of clauses) {
      this.work += kept.length;
      if (kept.some((other) => isSubset(other, clause))) continue;
      kept = [...kept.filter((other) => !isSubset(clause, other)), clause];
    }
    const packed = new Int32Array(kept.length * this.width);
    for (const [index, clause] of kept.entries()) packed.set(clause, index * this.width);
    return packed;
  }
}
