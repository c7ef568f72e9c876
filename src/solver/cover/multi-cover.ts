import type { CoverMatrix } from "./matrix";
import { entryCount } from "./reduce";

/**
 * A set of columns and what it leaves unmet, for any demands, coefficients and costs. A row's penalty is its
 * weight times its shortfall. Each open column has a slot, so that what is kept per open column stays in cache.
 */
export class MultiCover {
  /** Per row: how far it is above its demand. Negative is a shortfall. */
  readonly surplus: Int32Array;
  /** Per row: the largest coefficient of an open column. A row with that much surplus can spare any. */
  readonly heaviest: Int32Array;
  /** A row's open columns lie from the row's start up to this, in `openSlots` and `openCoefficients`. */
  readonly openEnds: Int32Array;
  readonly openSlots: Int32Array;
  readonly openCoefficients: Int32Array;
  /** Beside the items of the matrix's columns. */
  readonly coefficients: Int32Array;
  readonly uncovered: Int32Array;
  uncoveredCount = 0;
  /** Per slot: its column, or −1. */
  readonly columnIn: Int32Array;
  /** Per column: its slot, or −1. */
  readonly slotOf: Int32Array;
  /** Per slot: the penalty that closing its column would add. */
  readonly loss: Float64Array;
  /** No slot from here up has been used. */
  slotCount = 0;
  spent = 0;
  private readonly freeSlots: number[] = [];
  private readonly placeInUncovered: Int32Array;

  constructor(
    private readonly matrix: CoverMatrix,
    readonly weights: Int32Array,
  ) {
    const { rows, columns, demands } = matrix;
    const entries = entryCount(matrix);
    this.surplus = demands.map((demand) => -demand);
    this.heaviest = new Int32Array(rows.count);
    this.openEnds = rows.starts.slice(0, rows.count);
    this.openSlots = new Int32Array(entries);
    this.openCoefficients = new Int32Array(entries);
    this.coefficients = columns.coefficients ?? new Int32Array(entries).fill(1);
    this.uncovered = demands.map((_, row) => row);
    this.placeInUncovered = this.uncovered.slice();
    this.uncoveredCount = rows.count;
    this.columnIn = new Int32Array(columns.count).fill(-1);
    this.slotOf = this.columnIn.slice();
    this.loss = new Float64Array(columns.count);
  }

  /** Returns the column's slot. */
  open(column: number): number {
    const { surplus, heaviest, openEnds, coefficients, weights } = this;
    const { starts, items } = this.matrix.columns;
    const slot = this.freeSlots.pop() ?? this.slotCount++;
    let loss = 0;
    for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
      const row = items[entry];
      const coefficient = coefficients[entry];
      const before = surplus[row];
      this.setSurplus(row, before + coefficient);
      if (before < 0) loss += weights[row] * Math.min(coefficient, -before);
      if (coefficient > heaviest[row]) heaviest[row] = coefficient;
      this.openSlots[openEnds[row]] = slot;
      this.openCoefficients[openEnds[row]++] = coefficient;
    }
    this.loss[slot] = loss;
    this.columnIn[slot] = column;
    this.slotOf[column] = slot;
    this.spent += this.matrix.costs[column];
    return slot;
  }

  close(slot: number): void {
    const { surplus, heaviest, openEnds, openSlots, openCoefficients, coefficients } = this;
    const { starts, items } = this.matrix.columns;
    const rowStarts = this.matrix.rows.starts;
    const column = this.columnIn[slot];
    for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
      const row = items[entry];
      const last = --openEnds[row];
      let largest = 0;
      for (let place = rowStarts[row]; place < last; place++) {
        if (openSlots[place] === slot) {
          openSlots[place] = openSlots[last];
          openCoefficients[place] = openCoefficients[last];
        }
        if (openCoefficients[place] > largest) largest = openCoefficients[place];
      }
      heaviest[row] = largest;
      this.setSurplus(row, surplus[row] - coefficients[entry]);
    }
    this.columnIn[slot] = this.slotOf[column] = -1;
    this.freeSlots.push(slot);
    this.spent -= this.matrix.costs[column];
  }

  /** Only for an uncovered row. */
  raiseWeight(row: number): void {
    const { loss, openSlots, openCoefficients } = this;
    this.weights[row]++;
    for (let place = this.matrix.rows.starts[row]; place < this.openEnds[row]; place++) {
      loss[openSlots[place]] += openCoefficients[place];
    }
  }

  /** Updates the losses of the row's open columns, and the list of uncovered rows. */
  private setSurplus(row: number, after: number): void {
    const { loss, openSlots, openCoefficients, uncovered, placeInUncovered } = this;
    const before = this.surplus[row];
    this.surplus[row] = after;
    if (before < 0 && after >= 0) {
      const moved = uncovered[--this.uncoveredCount];
      uncovered[placeInUncovered[row]] = moved;
      placeInUncovered[moved] = placeInUncovered[row];
    } else if (before >= 0 && after < 0) {
      placeInUncovered[row] = this.uncoveredCount;
      uncovered[this.uncoveredCount++] = row;
    }
    const spareBefore = Math.max(0, before);
    const spareAfter = Math.max(0, after);
    if (spareBefore === spareAfter || Math.min(spareBefore, spareAfter) >= this.heaviest[row]) return;
    const weight = this.weights[row];
    for (let place = this.matrix.rows.starts[row], end = this.openEnds[row]; place < end; place++) {
      const coefficient = openCoefficients[place];
      loss[openSlots[place]] +=
        weight * (Math.min(coefficient, spareBefore) - Math.min(coefficient, spareAfter));
    }
  }
}
