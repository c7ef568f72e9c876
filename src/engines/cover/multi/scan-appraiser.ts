import { entryCount } from "../reduce";
import type { Appraiser } from "./appraiser";
import type { MultiCover } from "./multi-cover";

/** Walks the column's rows each time. Best where columns are short and many are open. */
export class ScanAppraiser implements Appraiser {
  gain = 0;
  leaving = -1;
  readonly effort: number;
  private readonly rescued: Float64Array;
  private readonly touched: Int32Array;

  constructor(private readonly cover: MultiCover) {
    const { count } = cover.matrix.columns;
    this.effort = 0.02 + entryCount(cover.matrix) / count / 60;
    this.rescued = new Float64Array(count);
    this.touched = new Int32Array(count);
  }

  appraise(column: number, netLoss: Float64Array): number {
    const { rescued, touched } = this;
    const { surplus, heaviest, openEnds, openSlots, openCoefficients, coefficients, weights, matrix } =
      this.cover;
    const { starts, items } = matrix.columns;
    const rowStarts = matrix.rows.starts;
    let gain = 0;
    let touchedCount = 0;
    for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
      const row = items[entry];
      let spare = surplus[row];
      if (spare >= heaviest[row]) continue;
      const spareAfter = spare + coefficients[entry];
      if (spare < 0) {
        gain += weights[row] * (Math.min(0, spareAfter) - spare);
        if (spareAfter <= 0) continue;
        spare = 0;
      }
      for (let place = rowStarts[row], stop = openEnds[row]; place < stop; place++) {
        const relief = Math.min(openCoefficients[place], spareAfter) - spare;
        if (relief <= 0) continue;
        const slot = openSlots[place];
        if (rescued[slot] === 0) touched[touchedCount++] = slot;
        rescued[slot] += weights[row] * relief;
      }
    }
    let least = 0;
    this.gain = gain;
    this.leaving = -1;
    for (let rank = 0; rank < touchedCount; rank++) {
      const slot = touched[rank];
      if (netLoss[slot] - rescued[slot] < least) {
        least = netLoss[slot] - rescued[slot];
        this.leaving = slot;
      }
      rescued[slot] = 0;
    }
    return least;
  }
}
