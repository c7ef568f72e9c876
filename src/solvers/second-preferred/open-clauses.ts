import { countBits, hasSite } from "./bit-sets";
import type { UnpairedUsers } from "./unpaired-users";

function grown<List extends Int32Array | Float64Array>(list: List, larger: List): List {
  larger.set(list);
  return larger;
}

/** A node of the tree: the sites that may still open, and the clauses that the open ones do not meet. */
export class OpenClauses {
  readonly free: Int32Array;
  count = 0;
  /** End to end. They may hold sites that are no longer free. */
  bits: Int32Array;
  /** Lagrangean prices, which children inherit. */
  prices = new Float64Array(64);

  constructor(
    readonly width: number,
    readonly unpaired: UnpairedUsers,
  ) {
    this.free = new Int32Array(width);
    this.bits = new Int32Array(64 * width);
  }

  /** Adds those of the packed clauses that no open site meets. */
  addUnmet(clauses: Int32Array, open: Int32Array): void {
    const { width } = this;
    for (let start = 0; start < clauses.length; start += width) {
      let met = 0;
      for (let word = 0; word < width; word++) met |= clauses[start + word] & open[word];
      if (met === 0) this.add(clauses, start, 0);
    }
  }

  /** Becomes what is left of the parent once `site` opens. */
  inherit(parent: OpenClauses, site: number): void {
    const { width } = this;
    const { bits, prices } = parent;
    for (let word = 0; word < width; word++) this.free[word] = parent.free[word];
    this.count = 0;
    for (let clause = 0; clause < parent.count; clause++) {
      if (!hasSite(bits, site, clause * width)) this.add(bits, clause * width, prices[clause]);
    }
  }

  ban(site: number): void {
    this.free[site >> 5] &= ~(1 << site);
  }

  /** For the last center: keeps only the sites that meet every clause, and says whether that can end well. */
  keepCommonSites(): boolean {
    const { width, bits, free } = this;
    for (let clause = 0; clause < this.count; clause++) {
      let any = 0;
      for (let word = 0; word < width; word++) {
        free[word] &= bits[clause * width + word];
        any |= free[word];
      }
      if (any === 0) return false;
    }
    return true;
  }

  /** The clause with the fewest free sites, or −1 if one has none. */
  tightest(): number {
    const { width, bits, free } = this;
    let tightest = -1;
    let least = Infinity;
    for (let clause = 0; clause < this.count; clause++) {
      let size = 0;
      for (let word = 0; word < width; word++) size += countBits(bits[clause * width + word] & free[word]);
      if (size === 0) return -1;
      if (size >= least) continue;
      least = size;
      tightest = clause;
    }
    return tightest;
  }

  private add(source: Int32Array, start: number, price: number): void {
    const { width, count } = this;
    if (count === this.prices.length) {
      this.bits = grown(this.bits, new Int32Array(2 * count * width));
      this.prices = grown(this.prices, new Float64Array(2 * count));
    }
    const { bits } = this;
    for (let word = 0; word < width; word++) bits[count * width + word] = source[start + word];
    this.prices[this.count++] = price;
  }
}
