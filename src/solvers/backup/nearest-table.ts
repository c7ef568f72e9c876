import type { Vicinity } from "./near-sites";
import type { OpenCenters } from "./open-centers";

/** The `depth` nearest centers within reach of each of some clients, called members, kept up under swaps. */
export class NearestTable {
  /** `depth` entries per member, nearest first. A missing center has the slot `none` and length Infinity. */
  readonly slots: Int32Array;
  readonly lengths: Float64Array;
  /** The members that a site reaches, and how far away: entries `starts[site]` up to `starts[site + 1]`. */
  readonly starts: Int32Array;
  readonly members: Int32Array;
  readonly memberLengths: Float64Array;

  constructor(
    readonly vicinities: readonly Vicinity[],
    private readonly centers: OpenCenters,
    readonly depth: number,
  ) {
    const siteCount = centers.slotOf.length;
    this.slots = new Int32Array(vicinities.length * depth);
    this.lengths = new Float64Array(vicinities.length * depth);
    this.starts = new Int32Array(siteCount + 1);
    for (const { sites } of vicinities) {
      for (let rank = 0; rank < sites.length; rank++) this.starts[sites[rank] + 1]++;
    }
    for (let site = 0; site < siteCount; site++) this.starts[site + 1] += this.starts[site];
    this.members = new Int32Array(this.starts[siteCount]);
    this.memberLengths = new Float64Array(this.starts[siteCount]);
    const next = this.starts.slice();
    for (let member = 0; member < vicinities.length; member++) {
      const { sites, lengths } = vicinities[member];
      for (let rank = 0; rank < sites.length; rank++) {
        const entry = next[sites[rank]]++;
        this.members[entry] = member;
        this.memberLengths[entry] = lengths[rank];
      }
      this.rescan(member);
    }
  }

  /** Call it for both sites of a swap, after the swap. */
  refreshAround(site: number): void {
    const { members, memberLengths, lengths, depth } = this;
    for (let entry = this.starts[site], end = this.starts[site + 1]; entry < end; entry++) {
      const member = members[entry];
      if (memberLengths[entry] <= lengths[member * depth + depth - 1]) this.rescan(member);
    }
  }

  private rescan(member: number): void {
    const { sites, lengths } = this.vicinities[member];
    const { slotOf, none } = this.centers;
    let entry = member * this.depth;
    const end = entry + this.depth;
    for (let rank = 0; rank < sites.length && entry < end; rank++) {
      const slot = slotOf[sites[rank]];
      if (slot === none) continue;
      this.slots[entry] = slot;
      this.lengths[entry++] = lengths[rank];
    }
    for (; entry < end; entry++) {
      this.slots[entry] = none;
      this.lengths[entry] = Infinity;
    }
  }
}
