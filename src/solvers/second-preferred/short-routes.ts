import type { Steps } from "../../runtime/method";
import { addSite } from "./bit-sets";
import type { ClauseBook } from "./clause-book";
import type { Routes } from "./routes";

/** Larger tables cost more than their bound is worth. */
const MOST_WORDS = 15_000_000;

/** The routes within one radius, as a bit set per user and site. Every user needs both ends of one open. */
export interface ShortRoutes {
  /** How many users the tables hold: all, or none where they would be too large. */
  readonly userCount: number;
  /** At (site × users + user) × width: the other ends of the routes that start or end at the site. */
  readonly partners: Int32Array;
  /** Laid out alike: the ends of the routes that the user can still take once the site is open. */
  readonly survivors: Int32Array;
}

export function* shortRoutes(routes: Routes, book: ClauseBook): Steps<ShortRoutes> {
  const { width, usable } = book;
  const userCount = routes.userCount * routes.siteCount * width <= MOST_WORDS ? routes.userCount : 0;
  const partners = new Int32Array(userCount * routes.siteCount * width);
  const survivors = new Int32Array(partners.length).fill(-1);
  for (let user = 0; user < userCount; user++) {
    const startOf = (site: number): number => (site * userCount + user) * width;
    const rankOf = (site: number): number => routes.firstRank(user, site);
    const bestFirst = usable.filter((site) => rankOf(site) < Infinity).sort((a, b) => rankOf(a) - rankOf(b));
    const ends = new Int32Array(width);
    let recorded = 0;
    for (const [index, first] of bestFirst.entries()) {
      for (const second of book.canStart(user, first) ? bestFirst : []) {
        if (!routes.isRoute(user, first, second) || !book.within(routes.length(user, first, second)))
          continue;
        addSite(partners, second, startOf(first));
        addSite(partners, first, startOf(second));
        addSite(ends, first);
        addSite(ends, second);
      }
      if (index + 1 < bestFirst.length && rankOf(bestFirst[index + 1]) === rankOf(first)) continue;
      for (; recorded <= index; recorded++) survivors.set(ends, startOf(bestFirst[recorded]));
    }
    for (const site of usable) if (rankOf(site) === Infinity) survivors.set(ends, startOf(site));
    yield bestFirst.length ** 2 / 100;
  }
  return { userCount, partners, survivors };
}
