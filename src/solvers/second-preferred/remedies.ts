import type { Steps } from "../../runtime/method";
import { NONE, type Routes } from "./routes";

/** Which further centers can shorten a trip that exceeds a radius. */
export class Remedies {
  /** By user and site: the shortest route that starts there. */
  private readonly shortest: Float64Array;

  constructor(readonly routes: Routes) {
    this.shortest = new Float64Array(routes.userCount * routes.siteCount).fill(Infinity);
  }

  /**
   * Finds the shortest routes among these sites, the only ones that may still open. Where the first leg alone is
   * beyond `horizon`, it stands for the route.
   */
  *measure(sites: readonly number[], horizon = Infinity): Steps {
    const { routes, shortest } = this;
    for (let user = 0; user < routes.userCount; user++) {
      let work = 0;
      for (const first of sites) {
        const firstLeg = routes.length(user, first, first);
        const seconds = firstLeg > horizon ? 0 : sites.length;
        let least = firstLeg > horizon ? firstLeg : Infinity;
        work += 1 + seconds;
        for (let index = 0; index < seconds; index++) {
          const second = sites[index];
          if (routes.isRoute(user, first, second))
            least = Math.min(least, routes.length(user, first, second));
        }
        shortest[user * routes.siteCount + first] = least;
      }
      yield work / 100;
    }
  }

  shortestFrom(user: number, first: number): number {
    return this.shortest[user * this.routes.siteCount + first];
  }

  /**
   * The least trip that the user can have by leaving a route for `site`, as a better first choice or a better
   * backup. Infinity if opening it would not turn the user from that route.
   */
  tripWith(user: number, first: number, second: number, site: number): number {
    const { routes } = this;
    const rank = routes.firstRank(user, site);
    if (rank === Infinity || site === first) return Infinity;
    if (first === NONE || rank < routes.firstRank(user, first)) return this.shortestFrom(user, site);
    if (second !== NONE && routes.backupRank(user, first, site) >= routes.backupRank(user, first, second)) {
      return Infinity;
    }
    return routes.length(user, first, site);
  }
}
