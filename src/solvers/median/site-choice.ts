import { FREE } from "../../engines/branch/lazy-model";

/** The p sites that save most, of those that the fixings allow. */
export class SiteChoice {
  readonly savings: Float64Array;
  readonly isChosen: Uint8Array;
  /** Whether the fixings left no other choice. */
  forced = false;
  /** The savings of the last free site that was chosen, and of the first that was not. */
  private weakest = 0;
  private runnerUp = 0;
  private readonly ranked: Float64Array;

  constructor(
    siteCount: number,
    private readonly p: number,
  ) {
    this.savings = new Float64Array(siteCount);
    this.ranked = new Float64Array(siteCount);
    this.isChosen = new Uint8Array(siteCount);
  }

  /** Returns what they save together. */
  choose(fixed: Int8Array): number {
    const { savings, ranked, isChosen } = this;
    let freeCount = 0;
    let wanted = this.p;
    for (let site = 0; site < fixed.length; site++) {
      if (fixed[site] === FREE) ranked[freeCount++] = savings[site];
      else wanted -= fixed[site];
    }
    ranked.subarray(0, freeCount).sort();
    const cut = freeCount - wanted;
    this.forced = wanted === 0 || cut === 0;
    const weakest = wanted > 0 ? ranked[cut] : Infinity;
    this.weakest = weakest;
    this.runnerUp = cut > 0 ? ranked[cut - 1] : -Infinity;
    let ties = 0;
    while (ties < wanted && ranked[cut + ties] === weakest) ties++;
    let total = 0;
    for (let site = 0; site < fixed.length; site++) {
      const saving = savings[site];
      const chosen =
        fixed[site] === FREE ? saving > weakest || (saving === weakest && ties-- > 0) : fixed[site] === 1;
      isChosen[site] = Number(chosen);
      if (chosen) total += saving;
    }
    return total;
  }

  /** Fixes the sites whose other state would lose more than `slack` of the savings. Returns how many. */
  settle(fixed: Int8Array, slack: number): number {
    const { savings, isChosen, weakest, runnerUp } = this;
    let count = 0;
    for (let site = 0; site < fixed.length; site++) {
      if (fixed[site] !== FREE) continue;
      if ((isChosen[site] ? savings[site] - runnerUp : weakest - savings[site]) <= slack) continue;
      fixed[site] = isChosen[site];
      count++;
    }
    return count;
  }

  centers(): number[] {
    const centers: number[] = [];
    for (let site = 0; site < this.isChosen.length; site++) if (this.isChosen[site]) centers.push(site);
    return centers;
  }
}
