import type { Table } from "./length-table";

/** The `depth` nearest centers of each place, as centers open and close. */
export class RankedCenters {
  /** `depth` entries per place, nearest first. A missing center is `siteCount`, at length Infinity. */
  readonly sites: Int32Array;
  readonly lengths: Float64Array;

  constructor(
    readonly table: Table,
    readonly depth: number,
  ) {
    this.sites = new Int32Array(table.placeCount * depth).fill(table.siteCount);
    this.lengths = new Float64Array(this.sites.length).fill(Infinity);
  }

  open(site: number): void {
    const { lengths, depth } = this;
    const column = this.table.column(site);
    for (let place = 0, last = depth - 1; place < column.length; place++, last += depth) {
      if (column[place] < lengths[last]) this.insert(last, site, column[place]);
    }
  }

  /** `centers` are those that remain. */
  close(site: number, centers: readonly number[]): void {
    const { sites, lengths, depth, table } = this;
    for (let entry = sites.indexOf(site); entry >= 0; entry = sites.indexOf(site, entry)) {
      const place = Math.floor(entry / depth);
      const last = (place + 1) * depth - 1;
      for (let stale = last - depth + 1; stale <= last; stale++) {
        sites[stale] = table.siteCount;
        lengths[stale] = Infinity;
      }
      const row = table.row(place);
      for (let rank = 0; rank < centers.length; rank++) {
        const center = centers[rank];
        if (row[center] < lengths[last]) this.insert(last, center, row[center]);
      }
    }
  }

  private insert(last: number, site: number, length: number): void {
    const { sites, lengths } = this;
    let entry = last;
    for (const first = last - this.depth + 1; entry > first && lengths[entry - 1] > length; entry--) {
      sites[entry] = sites[entry - 1];
      lengths[entry] = lengths[entry - 1];
    }
    sites[entry] = site;
    lengths[entry] = length;
  }
}
