import type { Found } from "./found";
import { allWhole, ScannedSpace } from "./scanned-space";

/** Stored distances, row by row. */
export class Matrix extends ScannedSpace {
  constructor(
    clientCount: number,
    siteCount: number,
    private readonly values: Float64Array,
  ) {
    super(clientCount, siteCount);
  }

  length(client: number, site: number): number {
    return this.values[client * this.siteCount + site];
  }

  betweenSites(from: number, to: number): number {
    return this.length(from, to);
  }

  hasWholeLengths(): boolean {
    return allWhole(this.values);
  }

  /** Without a branch, since every covering matrix is built from this loop. */
  override sitesWithin(client: number, limit: number, found: Found): void {
    const { values, siteCount } = this;
    const { places, lengths } = found;
    let { count } = found;
    for (let site = 0, cell = client * siteCount; site < siteCount; site++, cell++) {
      places[count] = site;
      lengths[count] = values[cell];
      count += Number(values[cell] <= limit);
    }
    found.count = count;
  }
}
