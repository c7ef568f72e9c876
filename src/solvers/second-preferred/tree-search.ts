import type { Steps } from "../../runtime/method";
import { addSite, hasSite, lowestSite } from "./bit-sets";
import { ClauseBook } from "./clause-book";
import { ClauseBound } from "./clause-bound";
import { OpenClauses } from "./open-clauses";
import type { Routes } from "./routes";
import { shortRoutes } from "./short-routes";
import { UnpairedUsers } from "./unpaired-users";

const PAUSE_WORK = 1_000_000;
const WORK_PER_MICROSECOND = 400;
/** Subgradient rounds at a new node, and after each of its branches. */
const FIRST_ROUNDS = 12;
const LATER_ROUNDS = 5;

/** Decides one radius exactly, by opening in turn each site of the tightest clause that is not yet met. */
export class TreeSearch {
  private readonly book: ClauseBook;
  private readonly bound: ClauseBound;
  private readonly centers: number[] = [];
  private readonly open: Int32Array;
  /** By the number of open sites. */
  private readonly path: OpenClauses[] = [];
  private work = 0;

  constructor(
    private readonly routes: Routes,
    radius: number,
  ) {
    this.book = new ClauseBook(routes, radius);
    this.bound = new ClauseBound(this.book.width);
    this.open = new Int32Array(this.book.width);
  }

  /** After a refutation: no plan is below this. */
  get nextRadius(): number {
    return this.book.nextRadius;
  }

  /** The centers of a plan within the radius, or undefined if there is none. */
  *solve(): Steps<number[] | undefined> {
    const { book, path, routes } = this;
    yield* book.prepare();
    const short = yield* shortRoutes(routes, book);
    while (path.length <= routes.spec.p) {
      path.push(new OpenClauses(book.width, new UnpairedUsers(short, book.width)));
    }
    for (const site of book.usable) addSite(path[0].free, site);
    path[0].addUnmet(book.always(), this.open);
    path[0].unpaired.beRoot();
    for (const site of routes.spec.open) {
      if (!hasSite(path[this.centers.length].free, site) || !this.enter(site)) return undefined;
    }
    return (yield* this.branch()) ? this.centers : undefined;
  }

  /** Opens a site and sets up its node. Returns false if that node is plainly hopeless. */
  private enter(site: number): boolean {
    const { book, centers, open } = this;
    const parent = this.path[centers.length];
    const node = this.path[centers.push(site)];
    const left = this.routes.spec.p - centers.length;
    addSite(open, site);
    parent.ban(site);
    node.inherit(parent, site);
    this.work += 50 + 2 * (parent.count + parent.unpaired.count) * book.width;
    if (left === 1 && !node.keepCommonSites()) return false;
    for (let index = centers.length - 1; index >= 0; index--) {
      if (left === 0 && node.count > 0) return false;
      const clauses = book.onceOpen(site, centers[index]);
      node.addUnmet(clauses, open);
      this.work += 20 + clauses.length;
    }
    if (left > 1) node.unpaired.inherit(parent.unpaired, site);
    return left === 1 ? node.keepCommonSites() : left > 0 || node.count === 0;
  }

  private leave(site: number): void {
    this.centers.pop();
    this.open[site >> 5] &= ~(1 << site);
  }

  /** The free site of a clause that the bound values most. A twin comes after the first center at its place. */
  private pick({ width, bits, free }: OpenClauses, clause: number): number {
    const { income } = this.bound;
    const { userCount } = this.routes;
    let best = -1;
    for (let word = 0; word < width; word++) {
      for (let rest = bits[clause * width + word] & free[word]; rest !== 0; rest &= rest - 1) {
        if (best < 0 || income[lowestSite(word, rest)] > income[best]) best = lowestSite(word, rest);
      }
    }
    return best >= userCount && hasSite(free, best - userCount) ? best - userCount : best;
  }

  private *branch(): Steps<boolean> {
    const { centers, routes, book, bound } = this;
    const node = this.path[centers.length];
    const left = routes.spec.p - centers.length;
    if (node.count === 0) return true;
    for (let rounds = FIRST_ROUNDS; ; rounds = LATER_ROUNDS) {
      if (left > 1 && bound.exceeds(node, left, rounds)) return false;
      const clause = node.tightest();
      if (clause < 0) return false;
      const site = this.pick(node, clause);
      if (this.enter(site) && (yield* this.branch())) return true;
      this.leave(site);
      if (routes.spec.twins && site < routes.userCount) node.ban(site + routes.userCount);
      const work = this.work + bound.work + 5 * book.work;
      if (work < PAUSE_WORK) continue;
      this.work = bound.work = book.work = 0;
      yield work / WORK_PER_MICROSECOND;
    }
  }
}
