import type { NearestTable } from "./nearest-table";

/** The weighted penalty of the clients that a plan leaves outside a radius, and what swaps would do to it. */
export interface Penalties {
  readonly table: NearestTable;
  /** The members outside the radius, as of the last survey. */
  readonly violated: Int32Array;
  /** Call it after the centers have made the swap. */
  swapped(slot: number, leaving: number): void;
  /**
   * Lists the violated members, adds `raise` to their weights, and adds to `losses` what closing each slot
   * would cost. Returns how many are violated.
   */
  survey(losses: Float64Array, raise: number): number;
  /** Writes the sites that could help a violated member, centers among them. Returns how many. */
  repairs(member: number, sites: Int32Array): number;
  /** Returns the change in penalty from opening a site, and corrects `losses` for its being open. */
  price(site: number, losses: Float64Array): number;
}
