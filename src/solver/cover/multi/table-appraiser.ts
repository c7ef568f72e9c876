import { entryCount } from "../reduce";
import type { Appraiser } from "./appraiser";
import { coefficientsOf, type MultiCover, type RowListener } from "./multi-cover";

/** Keeps every column's gain, and its rescue of every slot. Best where columns are long and few are open. */
export class TableAppraiser implements Appraiser, RowListener {
  gain = 0;
  leaving = -1;
  readonly effort: number;
  private readonly gains: Float64Array;
  /** By column, then by slot. */
  private readonly rescues: Float64Array;
  private readonly coefficients: Int32Array;
  /** Per row: its largest coefficient. */
  private readonly largest: Int32Array;

  constructor(
    private readonly cover: MultiCover,
    private readonly slots: number,
  ) {
    const { rows, columns } = cover.matrix;
    const length = entryCount(cover.matrix) / columns.count;
    this.effort = (slots + 2 * length) / 800;
    this.gains = new Float64Array(columns.count);
    this.rescues = new Float64Array(columns.count * slots);
    this.coefficients = coefficientsOf(rows);
    this.largest = new Int32Array(rows.count);
    for (let row = 0; row < rows.count; row++) {
      for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
        if (this.coefficients[entry] > this.largest[row]) this.largest[row] = this.coefficients[entry];
      }
      if (cover.surplus[row] < cover.heaviest[row]) this.count(row, cover.weights[row]);
    }
    cover.listener = this;
  }

  count(row: number, weight: number): void {
    const { gains, rescues, coefficients, slots } = this;
    const { openSlots, openCoefficients, openEnds, matrix } = this.cover;
    const { starts, items } = matrix.rows;
    const start = starts[row];
    const end = starts[row + 1];
    const surplus = this.cover.surplus[row];
    if (surplus < 0) {
      for (let entry = start; entry < end; entry++) {
        gains[items[entry]] += weight * Math.min(coefficients[entry], -surplus);
      }
      if (surplus + this.largest[row] <= 0) return;
    }
    const spare = Math.max(0, surplus);
    for (let place = start, stop = openEnds[row]; place < stop; place++) {
      const slot = openSlots[place];
      const held = openCoefficients[place];
      if (held <= spare) continue;
      if (surplus >= 0 && held === surplus + 1) {
        for (let entry = start; entry < end; entry++) rescues[items[entry] * slots + slot] += weight;
        continue;
      }
      for (let entry = start; entry < end; entry++) {
        const relief = Math.min(held, surplus + coefficients[entry]) - spare;
        if (relief > 0) rescues[items[entry] * slots + slot] += weight * relief;
      }
    }
  }

  appraise(column: number, netLoss: Float64Array): number {
    const { rescues } = this;
    const base = column * this.slots;
    let least = 0;
    let leaving = -1;
    for (let slot = 0, count = this.cover.slotCount; slot < count; slot++) {
      const left = netLoss[slot] - rescues[base + slot];
      if (left < least) {
        least = left;
        leaving = slot;
      }
    }
    this.gain = this.gains[column];
    this.leaving = leaving;
    return least;
  }
}
