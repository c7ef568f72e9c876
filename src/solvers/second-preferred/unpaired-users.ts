import { hasSite } from "./bit-sets";
import type { ShortRoutes } from "./short-routes";

/**
 * The users with no short route open yet. Each needs two more of its `ends`, or one of its `completions`. These
 * rows follow from the clauses, but they bound the number of centers far better.
 */
export class UnpairedUsers {
  count = 0;
  readonly ends: Int32Array;
  /** The ends whose partner is open. */
  readonly completions: Int32Array;
  /** Lagrangean prices, which children inherit. */
  readonly prices: Float64Array;
  private readonly users: Int32Array;

  constructor(
    private readonly routes: ShortRoutes,
    private readonly width: number,
  ) {
    this.ends = new Int32Array(routes.userCount * width);
    this.completions = new Int32Array(routes.userCount * width);
    this.prices = new Float64Array(routes.userCount);
    this.users = new Int32Array(routes.userCount);
  }

  /** With no site open, every user is unpaired and every route is possible. */
  beRoot(): void {
    const { ends, routes } = this;
    this.count = routes.userCount;
    for (let user = 0; user < this.count; user++) this.users[user] = user;
    for (let word = 0; word < routes.partners.length; word++)
      ends[word % ends.length] |= routes.partners[word];
  }

  /** Becomes what is left of the parent once `site` opens. */
  inherit(parent: UnpairedUsers, site: number): void {
    const { width, ends, completions } = this;
    const { partners, survivors, userCount } = this.routes;
    let count = 0;
    for (let row = 0; row < parent.count; row++) {
      const from = row * width;
      if (hasSite(parent.completions, site, from)) continue;
      const start = (site * userCount + parent.users[row]) * width;
      const usable = hasSite(parent.ends, site, from) && hasSite(survivors, site, start) ? -1 : 0;
      for (let word = 0; word < width; word++) {
        const left = parent.ends[from + word] & survivors[start + word];
        ends[count * width + word] = left;
        completions[count * width + word] =
          (parent.completions[from + word] | (partners[start + word] & usable)) & left;
      }
      this.users[count] = parent.users[row];
      this.prices[count++] = parent.prices[row];
    }
    this.count = count;
  }
}
