import type { Random } from "../../common/random";

const BITS = 100_000_000;
const HASHES = 3;

/** The tabu list of whole plans: a plan counts as visited if its three hashes, sums over its centers, all are. */
export class VisitedPlans {
  private readonly marks = new Uint8Array((HASHES * BITS) / 8);
  private readonly terms: Int32Array;
  private readonly sums = new Int32Array(HASHES);

  constructor(siteCount: number, random: Random) {
    this.terms = Int32Array.from({ length: HASHES * siteCount }, () => random.below(BITS));
  }

  /** Sets the centers that `has` and `add` complete with one more. */
  focusOn(centers: readonly number[]): void {
    for (let hash = 0; hash < HASHES; hash++) {
      this.sums[hash] = centers.reduce((sum, site) => sum + this.terms[HASHES * site + hash], 0) % BITS;
    }
  }

  has(site: number): boolean {
    for (let hash = 0; hash < HASHES; hash++) {
      const bit = this.bitOf(site, hash);
      if (!(this.marks[bit >> 3] & (1 << (bit & 7)))) return false;
    }
    return true;
  }

  add(site: number): void {
    for (let hash = 0; hash < HASHES; hash++) {
      const bit = this.bitOf(site, hash);
      this.marks[bit >> 3] |= 1 << (bit & 7);
    }
  }

  private bitOf(site: number, hash: number): number {
    return hash * BITS + ((this.sums[hash] + this.terms[HASHES * site + hash]) % BITS);
  }
}
