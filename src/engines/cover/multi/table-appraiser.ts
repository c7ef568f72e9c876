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
  /** Per row: its entries with a coefficient above 1, which are few in most rules. */
  private readonly largeStarts: Int32Array;
  private readonly largeEntries: Int32Array;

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
    this.largeStarts = new Int32Array(rows.count + 1);
    const large: number[] = [];
    for (let row = 0; row < rows.count; row++) {
      for (let entry = rows.starts[row], end = rows.starts[row + 1]; entry < end; entry++) {
        if (this.coefficients[entry] > 1) large.push(entry);
      }
      this.largeStarts[row + 1] = large.length;
    }
    this.largeEntries = Int32Array.from(large);
    for (let row = 0; row < rows.count; row++) {
      if (cover.surplus[row] < cover.heaviest[row]) this.count(row, cover.weights[row]);
    }
    cover.listener = this;
  }

  /** Counts each column as if its coefficient were 1, and then what the larger ones add. */
  count(row: number, weight: number): void {
    const { gains } = this;
    const { starts, items } = this.cover.matrix.rows;
    const surplus = this.cover.surplus[row];
    if (surplus >= 0) this.countUnitRescues(row, weight, surplus);
    else
      for (let entry = starts[row], end = starts[row + 1]; entry < end; entry++)
        gains[items[entry]] += weight;
    if (surplus < 0 || surplus + 1 < this.cover.heaviest[row]) this.countLarge(row, weight, surplus);
  }

  /** Takes the slots two at a time, which saves a pass over the row. */
  private countUnitRescues(row: number, weight: number, surplus: number): void {
    const { rescues, slots } = this;
    const { openSlots, openCoefficients, openEnds, matrix } = this.cover;
    const { starts, items } = matrix.rows;
    const start = starts[row];
    const end = starts[row + 1];
    let waiting = -1;
    for (let place = start, stop = openEnds[row]; place < stop; place++) {
      if (openCoefficients[place] <= surplus) continue;
      const slot = openSlots[place];
      if (waiting < 0) {
        waiting = slot;
        continue;
      }
      for (let entry = start; entry < end; entry++) {
        const base = items[entry] * slots;
        rescues[base + waiting] += weight;
        rescues[base + slot] += weight;
      }
      waiting = -1;
    }
    if (waiting < 0) return;
    for (let entry = start; entry < end; entry++) rescues[items[entry] * slots + waiting] += weight;
  }

  private countLarge(row: number, weight: number, surplus: number): void {
    const { gains, rescues, coefficients, slots, largeStarts, largeEntries } = this;
    const { openSlots, openCoefficients, openEnds, matrix } = this.cover;
    const { starts, items } = matrix.rows;
    const counted = Math.max(0, surplus + 1);
    for (let rank = largeStarts[row], end = largeStarts[row + 1]; rank < end; rank++) {
      const column = items[largeEntries[rank]];
      const coefficient = coefficients[largeEntries[rank]];
      if (surplus < 0) gains[column] += weight * (Math.min(coefficient, -surplus) - 1);
      for (let place = starts[row], stop = openEnds[row]; place < stop; place++) {
        const relief = Math.min(openCoefficients[place], surplus + coefficient) - counted;
        if (relief > 0) rescues[column * slots + openSlots[place]] += weight * relief;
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
