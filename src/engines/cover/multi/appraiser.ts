/**
 * Tells what opening a column would do. The column rescues part of the loss of each open column with which it
 * shares a row that has nothing to spare.
 */
export interface Appraiser {
  /** Of the last column: the penalty that it removes. */
  readonly gain: number;
  /** Of the last column: the slot that gave the result, or −1 if none is below 0. */
  readonly leaving: number;
  /** Rough microseconds per column, upkeep included. */
  readonly effort: number;
  /** The least `netLoss` less rescue over the slots, or 0 if that is lower. No `netLoss` is negative. */
  appraise(column: number, netLoss: Float64Array): number;
}
