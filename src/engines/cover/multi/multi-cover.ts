import type { CoverMatrix, Lists } from "../matrix";
import { entryCount } from "../reduce";

/** Keeps sums over the rows up to date: it is told when a row's part in them comes, goes or grows. */
export interface RowListener {
  count(row: number, weight: number): void;
}

export function coefficientsOf(lists: Lists): Int32Array {
  return lists.coefficients ?? new Int32Array(lists.starts[lists.count]).fill(1);
}

/**
 * A set of columns and what it leaves unmet, for any demands, coefficients and costs. A row's penalty is its
 * weight times its shortfall. Each open column has a slot. A column that replaces another takes over its slot,
 * so that the rows they share need no update.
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
  uncoveredCount: number;
  /** Per slot: its column, or −1. */
  readonly columnIn: Int32Array;
  /** Per column: its slot, or −1. */
  readonly slotOf: Int32Array;
  /** Per slot: the penalty that closing its column would add. */
  readonly loss: Float64Array;
  /** No slot from here up has been used. */
  slotCount = 0;
  spent = 0;
  listener: RowListener | undefined;
  private readonly freeSlots: number[] = [];
  private readonly placeInUncovered: Int32Array;
  /** Per row, during a swap: the entering column's coefficient. */
  private readonly arriving: Int32Array;

  constructor(
    readonly matrix: CoverMatrix,
    readonly weights: Int32Array,
  ) {
    const { rows, columns, demands } = matrix;
    this.surplus = demands.map((demand) => -demand);
    this.heaviest = new Int32Array(rows.count);
    this.arriving = new Int32Array(rows.count);
    this.openEnds = rows.starts.slice(0, rows.count);
    this.openSlots = new Int32Array(entryCount(matrix));
    this.openCoefficients = new Int32Array(entryCount(matrix));
    this.coefficients = coefficientsOf(columns);
    this.uncovered = demands.map((_, row) => row);
    this.placeInUncovered = this.uncovered.slice();
    this.uncoveredCount = rows.count;
    this.columnIn = new Int32Array(columns.count).fill(-1);
    this.slotOf = this.columnIn.slice();
    this.loss = new Float64Array(columns.count);
  }

  /** Opens the column in place of the one in `slot`, or with −1 beside the others. Returns its slot. */
  open(column: number, slot: number): number {
    const { arriving, coefficients } = this;
    const { starts, items } = this.matrix.columns;
    const target = slot >= 0 ? slot : (this.freeSlots.pop() ?? this.slotCount++);
    const end = starts[column + 1];
    for (let entry = starts[column]; entry < end; entry++) arriving[items[entry]] = coefficients[entry];
    if (slot >= 0) this.vacate(slot);
    for (let entry = starts[column]; entry < end; entry++) {
      const row = items[entry];
      if (arriving[row] > 0) this.change(row, target, 0, arriving[row]);
      arriving[row] = 0;
    }
    this.columnIn[target] = column;
    this.slotOf[column] = target;
    this.spent += this.matrix.costs[column];
    return target;
  }

  close(slot: number): void {
    this.vacate(slot);
    this.freeSlots.push(slot);
  }

  raiseWeight(row: number): void {
    this.weights[row]++;
    this.count(row, 1);
  }

  /** Rounds up, so that no weight falls to 0. */
  scaleWeights(factor: number): void {
    const { weights } = this;
    for (let row = 0; row < weights.length; row++) {
      const change = Math.ceil(factor * weights[row]) - weights[row];
      weights[row] += change;
      if (change !== 0) this.count(row, change);
    }
  }

  private vacate(slot: number): void {
    const { arriving, coefficients } = this;
    const { starts, items } = this.matrix.columns;
    const column = this.columnIn[slot];
    for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
      const row = items[entry];
      if (arriving[row] !== coefficients[entry]) this.change(row, slot, coefficients[entry], arriving[row]);
      arriving[row] = 0;
    }
    this.columnIn[slot] = this.slotOf[column] = -1;
    this.spent -= this.matrix.costs[column];
  }

  /** Changes the coefficient that a slot has in a row. 0 is absent. */
  private change(row: number, slot: number, from: number, to: number): void {
    const { openSlots, openCoefficients, openEnds, heaviest } = this;
    const start = this.matrix.rows.starts[row];
    this.count(row, -this.weights[row]);
    if (from > 0) {
      const last = --openEnds[row];
      heaviest[row] = 0;
      for (let place = start; place < last; place++) {
        if (openSlots[place] === slot) {
          openSlots[place] = openSlots[last];
          openCoefficients[place] = openCoefficients[last];
        }
        if (openCoefficients[place] > heaviest[row]) heaviest[row] = openCoefficients[place];
      }
    }
    if (to > 0) {
      openSlots[openEnds[row]] = slot;
      openCoefficients[openEnds[row]++] = to;
      if (to > heaviest[row]) heaviest[row] = to;
    }
    this.setSurplus(row, this.surplus[row] + to - from);
    this.count(row, this.weights[row]);
  }

  private setSurplus(row: number, after: number): void {
    const { uncovered, placeInUncovered } = this;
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
  }

  /** Adds the row's part, at this weight, to the losses of its open columns. */
  private count(row: number, weight: number): void {
    if (this.surplus[row] >= this.heaviest[row]) return;
    const { loss, openSlots, openCoefficients } = this;
    const spare = Math.max(0, this.surplus[row]);
    for (let place = this.matrix.rows.starts[row], end = this.openEnds[row]; place < end; place++) {
      if (openCoefficients[place] > spare)
        loss[openSlots[place]] += weight * (openCoefficients[place] - spare);
    }
    this.listener?.count(row, weight);
  }
}
