import { range } from "../../common/numbers";
import type { Table } from "../toolkit/search/length-table";

/**
 * Each place's sites, nearest first, to score a plan from scratch. They are stored rank by rank, so that
 * the few ranks that are read for all places lie together in memory.
 */
export class SortedSites {
  private readonly sites: Int32Array;
  private readonly lengths: Float64Array;
  private readonly stride: number;

  constructor(table: Table) {
    const { placeCount, siteCount } = table;
    this.stride = placeCount;
    this.sites = new Int32Array(placeCount * siteCount);
    this.lengths = new Float64Array(placeCount * siteCount);
    for (let place = 0; place < placeCount; place++) {
      const row = table.row(place);
      const order = range(siteCount).sort((a, b) => row[a] - row[b] || 0);
      for (let rank = 0; rank < siteCount; rank++) {
        this.sites[rank * placeCount + place] = order[rank];
        this.lengths[rank * placeCount + place] = row[order[rank]];
      }
    }
  }

  nearestLength(place: number, isOpen: Uint8Array): number {
    return this.lengths[this.firstOpen(place, isOpen)];
  }

  /** To the nearest center, and on by the shortest of the `legs` of those that are as near. */
  trip(place: number, isOpen: Uint8Array, legs: Float64Array): number {
    const { sites, lengths, stride } = this;
    const first = this.firstOpen(place, isOpen);
    const length = lengths[first];
    let leg = legs[sites[first]];
    for (let entry = first + stride; entry < lengths.length && lengths[entry] === length; entry += stride) {
      if (isOpen[sites[entry]]) leg = Math.min(leg, legs[sites[entry]]);
    }
    return length + leg;
  }

  private firstOpen(place: number, isOpen: Uint8Array): number {
    const { sites, stride } = this;
    let entry = place;
    while (!isOpen[sites[entry]]) entry += stride;
    return entry;
  }
}
