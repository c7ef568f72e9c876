import { type CoverMatrix, type Decision, isUnit, sizeOf } from "./matrix";
import { refuteByPacking } from "./packing";
import { entryCount, reduce } from "./reduce";
import { submatrix } from "./submatrix";
import { UnitEnumeration } from "./unit-enumeration";

const MOST_ENTRIES = 6000;
/** Entries to visit before giving up: about what a few small LPs cost. */
const MOST_WORK = 500_000;
const WORK_PER_NODE = 500;
const NO_STAND_INS = new Int32Array(0);

/** The longest column of the shortest row. */
function branchingColumn({ rows, columns }: CoverMatrix): number {
  let row = 0;
  for (let other = 1; other < rows.count; other++) if (sizeOf(rows, other) < sizeOf(rows, row)) row = other;
  return rows.items
    .subarray(rows.starts[row], rows.starts[row + 1])
    .reduce((best, column) => (sizeOf(columns, column) > sizeOf(columns, best) ? column : best));
}

/**
 * Decides tiny matrices by branching, reduction and packing alone, sooner than an LP can be set up. It stops
 * trying on a problem where it keeps failing.
 */
export class Enumerator {
  private credit = 2;
  private workLeft = 0;

  /** A cover is by the rule's numbers. */
  decide(matrix: CoverMatrix): Decision {
    if (this.credit <= 0 || entryCount(matrix) > MOST_ENTRIES) return "unknown";
    this.workLeft = MOST_WORK;
    const quick = isUnit(matrix) && matrix.budget >= 0 ? new UnitEnumeration(matrix).decide() : "unknown";
    const decision = quick === "unknown" ? this.explore(matrix) : quick;
    this.credit += decision === "unknown" ? -1 : 0.25;
    return decision;
  }

  private explore(whole: CoverMatrix): Decision {
    this.workLeft -= WORK_PER_NODE + entryCount(whole);
    if (this.workLeft < 0) return "unknown";
    const matrix = reduce(whole, NO_STAND_INS, 0.2);
    if ("kind" in matrix || refuteByPacking(matrix)) return "none";
    if (matrix.rows.count === 0) return matrix.chosen;
    const column = branchingColumn(matrix);
    const taken = this.explore(submatrix(matrix, { chosen: { columns: [column], clients: [] } }));
    if (taken !== "none") return taken;
    const columns = new Uint8Array(matrix.columns.count);
    columns[column] = 1;
    return this.explore(submatrix(matrix, { columns }));
  }
}
