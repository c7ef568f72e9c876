import { type CoverMatrix, coverOf, type Decision } from "./matrix";
import { bySize } from "./subset-index";

/** Rows and entries to visit before giving up: a few milliseconds. */
const MOST_WORK = 1_500_000;

/** Depth-first search with a packing bound, for unit demands and costs. It changes counters, never the matrix. */
export class UnitEnumeration {
  private readonly order: Int32Array;
  private readonly coverCount: Int32Array;
  /** Per column: the depth that ruled it out, or 0. */
  private readonly bannedAt: Int32Array;
  private readonly packedAt: Int32Array;
  private readonly path: number[] = [];
  private node = 0;
  private workLeft = MOST_WORK;

  constructor(private readonly matrix: CoverMatrix) {
    this.order = bySize(matrix.rows);
    this.coverCount = new Int32Array(matrix.rows.count);
    this.bannedAt = new Int32Array(matrix.columns.count);
    this.packedAt = new Int32Array(matrix.columns.count);
  }

  /** A cover is by the rule's numbers. */
  decide(): Decision {
    if (this.explore(this.matrix.budget)) return coverOf(this.matrix, this.path);
    return this.workLeft < 0 ? "unknown" : "none";
  }

  private explore(budget: number): boolean {
    const row = this.tightestRow(budget);
    if (row === undefined) return false;
    if (row < 0) return true;
    const { starts, items } = this.matrix.rows;
    const { bannedAt, path } = this;
    const depth = path.length + 1;
    for (let entry = starts[row]; entry < starts[row + 1] && this.workLeft >= 0; entry++) {
      const column = items[entry];
      if (bannedAt[column] !== 0) continue;
      path.push(column);
      this.count(column, 1);
      if (this.explore(budget - 1)) return true;
      this.count(column, -1);
      path.pop();
      bannedAt[column] = depth;
    }
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      if (bannedAt[items[entry]] === depth) bannedAt[items[entry]] = 0;
    }
    return false;
  }

  /** The uncovered row with the fewest columns left; −1 if there is none; undefined if the budget cannot do. */
  private tightestRow(budget: number): number | undefined {
    const { starts, items } = this.matrix.rows;
    const { order, coverCount, bannedAt, packedAt } = this;
    const node = ++this.node;
    let tightest = -1;
    let fewest = 0x3fffffff;
    let packed = 0;
    this.workLeft -= order.length;
    for (let rank = 0; rank < order.length; rank++) {
      const row = order[rank];
      if (coverCount[row] > 0) continue;
      let options = 0;
      let apart = true;
      for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
        if (bannedAt[items[entry]] !== 0) continue;
        options++;
        if (packedAt[items[entry]] === node) apart = false;
      }
      this.workLeft -= starts[row + 1] - starts[row];
      if (options === 0 || (apart && ++packed > budget)) return undefined;
      if (apart)
        for (let entry = starts[row]; entry < starts[row + 1]; entry++) packedAt[items[entry]] = node;
      if (options < fewest) {
        fewest = options;
        tightest = row;
      }
    }
    return tightest;
  }

  private count(column: number, change: number): void {
    const { starts, items } = this.matrix.columns;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++)
      this.coverCount[items[entry]] += change;
  }
}
