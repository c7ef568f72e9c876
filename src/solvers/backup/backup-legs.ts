import type { Distances } from "../../space/distances";
import type { OpenCenters } from "./open-centers";

/**
 * Each center's two nearest other centers, by slot. A site can be put on trial in the slot `none`, to see
 * the legs that it would have and offer.
 */
export class BackupLegs {
  readonly backup: Int32Array;
  readonly length: Float64Array;
  /** The length of the leg once the backup has closed. */
  readonly secondLength: Float64Array;
  /** From each center to the site on trial. */
  readonly toTrial: Float64Array;
  private readonly second: Int32Array;

  constructor(
    private readonly distances: Distances,
    private readonly centers: OpenCenters,
  ) {
    const size = centers.none + 1;
    this.backup = new Int32Array(size);
    this.second = new Int32Array(size);
    this.length = new Float64Array(size);
    this.secondLength = new Float64Array(size);
    this.toTrial = new Float64Array(size).fill(Infinity);
    for (let slot = 0; slot < centers.none; slot++) this.rescan(slot, centers.siteIn[slot]);
  }

  /** Call it after a swap has put a new center in the slot. */
  swapped(changed: number): void {
    const { siteIn, none } = this.centers;
    for (let slot = 0; slot < none; slot++) {
      if (slot === changed || this.backup[slot] === changed || this.second[slot] === changed) {
        this.rescan(slot, siteIn[slot]);
      } else this.consider(slot, changed, this.distances.betweenSites(siteIn[slot], siteIn[changed]));
    }
  }

  putOnTrial(site: number): void {
    const { siteIn, none } = this.centers;
    this.rescan(none, site);
    for (let slot = 0; slot < none; slot++)
      this.toTrial[slot] = this.distances.betweenSites(siteIn[slot], site);
  }

  /** The leg from a slot if another one were closed. */
  without(slot: number, closed: number): number {
    return this.backup[slot] === closed ? this.secondLength[slot] : this.length[slot];
  }

  private rescan(slot: number, site: number): void {
    const { siteIn, none } = this.centers;
    this.backup[slot] = this.second[slot] = none;
    this.length[slot] = this.secondLength[slot] = Infinity;
    for (let other = 0; other < none; other++) {
      if (other !== slot) this.consider(slot, other, this.distances.betweenSites(site, siteIn[other]));
    }
  }

  private consider(slot: number, other: number, length: number): void {
    if (length >= this.secondLength[slot]) return;
    const nearest = length < this.length[slot];
    this.second[slot] = nearest ? this.backup[slot] : other;
    this.secondLength[slot] = nearest ? this.length[slot] : length;
    if (!nearest) return;
    this.backup[slot] = other;
    this.length[slot] = length;
  }
}
