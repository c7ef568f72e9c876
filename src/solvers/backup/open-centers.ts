/** The p centers of a plan, each in a slot that a swap hands on. */
export class OpenCenters {
  readonly siteIn: Int32Array;
  /** Per site: its slot, or `none`. */
  readonly slotOf: Int32Array;
  /** One past the last slot, so that arrays by slot can hold a spare entry for it. */
  readonly none: number;

  constructor(siteCount: number, centers: readonly number[]) {
    this.none = centers.length;
    this.siteIn = Int32Array.from(centers);
    this.slotOf = new Int32Array(siteCount).fill(this.none);
    for (const [slot, site] of centers.entries()) this.slotOf[site] = slot;
  }

  /** Returns the site that left. */
  swap(slot: number, entering: number): number {
    const leaving = this.siteIn[slot];
    this.slotOf[leaving] = this.none;
    this.slotOf[entering] = slot;
    this.siteIn[slot] = entering;
    return leaving;
  }

  toArray(): number[] {
    return Array.from(this.siteIn);
  }
}
