import type { Random } from "../../common/random";
import { type Lists, sizeOf, transpose } from "../cover/matrix";
import { type PartialMatrix, sizeOfMatrix } from "./partial-matrix";

const ENTRIES_PER_MICROSECOND = 400;
/** A kick is kept although it loses about this share of what the least useful column alone holds. */
const TEMPERATURE = 0.03;
const NUDGE_SHARE = 0.5;

/** A weighted swap search: each column in turn moves to where it holds most, and kicks leave the local optima. */
export class Relocation {
  /** The column in each slot. */
  readonly slots: Int32Array;
  leftOut: number;
  private readonly rows: Lists;
  /** Per row: how many slots hold it, and their exclusive or, which names a lone one. */
  private readonly holders: Int32Array;
  private readonly holder: Int32Array;
  /** Per column: the weight of its rows that no slot holds. */
  private readonly gains: Float64Array;
  /** Per slot: the weight that it alone holds. */
  private readonly losses: Float64Array;
  private readonly regained: Float64Array;
  private readonly unsettled: Uint8Array;
  private work: number;

  /** Fills the slots that `start` leaves, greedily. The matrix needs at least `budget` columns. */
  constructor(
    readonly matrix: PartialMatrix,
    start: readonly number[] = [],
  ) {
    const { columns, weights, budget } = matrix;
    this.rows = transpose(columns, weights.length);
    this.holders = new Int32Array(weights.length);
    this.holder = new Int32Array(weights.length);
    this.gains = new Float64Array(columns.count);
    this.regained = new Float64Array(columns.count);
    this.losses = new Float64Array(budget);
    this.unsettled = new Uint8Array(budget).fill(1);
    this.slots = new Int32Array(budget);
    this.work = 3 * sizeOfMatrix(matrix);
    this.leftOut = weights.reduce((sum, weight) => sum + weight, matrix.lost);
    for (let row = 0; row < weights.length; row++) this.spread(row, this.gains, weights[row]);
    for (let slot = 0; slot < budget; slot++) this.fill(slot, start[slot] ?? this.bestColumn());
  }

  /** The solution by the caller's numbers. Slots that help nobody may share a column, so it can be short. */
  get solution(): number[] {
    const { chosen, columnIds } = this.matrix;
    return [...chosen, ...new Set(this.slots.map((column) => columnIds[column]))];
  }

  /** The rough microseconds since it was last asked. */
  takeEffort(): number {
    const effort = 1 + this.work / ENTRIES_PER_MICROSECOND;
    this.work = 0;
    return effort;
  }

  /** Ends where no slot gains from moving. */
  descend(): void {
    const { unsettled, losses, slots } = this;
    for (let moved = slots.length > 0; moved; ) {
      moved = false;
      for (let slot = 0; slot < slots.length; slot++)
        moved = (unsettled[slot] > 0 && this.relocate(slot)) || moved;
      if (moved) continue;
      const [slot, column] = [this.leastUseful(), this.bestColumn()];
      moved = this.gains[column] > losses[slot];
      if (moved) this.move(slot, column);
    }
  }

  /** Throws one slot to another column, lets the others adapt, and goes back if that is much worse. */
  kick(random: Random): void {
    const { slots, losses, unsettled } = this;
    if (slots.length === 0) return;
    const before = slots.slice();
    const limit = this.leftOut - TEMPERATURE * losses[this.leastUseful()] * Math.log(1 - random.fraction());
    const [slot, column] = random.fraction() < NUDGE_SHARE ? this.nudge(random) : this.leap(random);
    this.move(slot, column);
    for (let other = 0; other < slots.length; other++)
      if (other !== slot && unsettled[other]) this.relocate(other);
    this.descend();
    if (this.leftOut <= limit) return;
    for (let other = 0; other < slots.length; other++)
      if (slots[other] !== before[other]) this.move(other, before[other]);
    unsettled.fill(0);
  }

  /** A rather useless slot, and a rather gainful column anywhere. */
  private leap(random: Random): [number, number] {
    const { slots, gains, losses } = this;
    let [slot, column] = [random.below(slots.length), random.below(gains.length)];
    for (let tries = random.below(2 + slots.length / 2); tries > 0; tries--) {
      const other = random.below(slots.length);
      if (losses[other] < losses[slot]) slot = other;
    }
    for (let tries = 1 << random.below(7); tries > 0; tries--) {
      const other = random.below(gains.length);
      if (gains[other] > gains[column]) column = other;
    }
    return [slot, column];
  }

  /** Any slot, and a column that shares a row with its own. */
  private nudge(random: Random): [number, number] {
    const { slots, rows, matrix } = this;
    const slot = random.below(slots.length);
    const pickFrom = ({ starts, items }: Lists, list: number): number =>
      items[starts[list] + random.below(starts[list + 1] - starts[list])];
    if (sizeOf(matrix.columns, slots[slot]) === 0) return this.leap(random);
    return [slot, pickFrom(rows, pickFrom(matrix.columns, slots[slot]))];
  }

  private leastUseful(): number {
    const { losses } = this;
    let least = 0;
    for (let slot = 1; slot < losses.length; slot++) if (losses[slot] < losses[least]) least = slot;
    return least;
  }

  private bestColumn(): number {
    const { gains, regained } = this;
    let [best, most] = [0, -1];
    for (let column = 0; column < gains.length; column++) {
      if (gains[column] + regained[column] <= most) continue;
      best = column;
      most = gains[column] + regained[column];
    }
    this.work += gains.length;
    return best;
  }

  private relocate(slot: number): boolean {
    const { starts, items } = this.matrix.columns;
    const { regained, holders, slots } = this;
    for (let entry = starts[slots[slot]], end = starts[slots[slot] + 1]; entry < end; entry++) {
      if (holders[items[entry]] === 1) this.spread(items[entry], regained, this.matrix.weights[items[entry]]);
    }
    const column = this.bestColumn();
    const better = this.gains[column] + regained[column] > this.losses[slot];
    regained.fill(0);
    if (better) this.move(slot, column);
    this.unsettled[slot] = 0;
    return better;
  }

  /** Filling first spares the rows that both columns hold. */
  private move(slot: number, column: number): void {
    const { starts, items } = this.matrix.columns;
    const { holders, holder, losses, unsettled } = this;
    const leaving = this.slots[slot];
    this.fill(slot, column);
    for (let entry = starts[leaving], end = starts[leaving + 1]; entry < end; entry++) {
      const row = items[entry];
      const weight = this.matrix.weights[row];
      holder[row] ^= slot;
      if (--holders[row] === 1) {
        losses[holder[row]] += weight;
        unsettled[holder[row]] = 1;
      } else if (holders[row] === 0) {
        losses[slot] -= weight;
        this.leftOut += weight;
        this.spread(row, this.gains, weight);
      }
    }
  }

  private fill(slot: number, column: number): void {
    const { starts, items } = this.matrix.columns;
    const { holders, holder, losses, unsettled } = this;
    this.slots[slot] = column;
    unsettled[slot] = 1;
    for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
      const row = items[entry];
      const weight = this.matrix.weights[row];
      if (++holders[row] === 2) {
        losses[holder[row]] -= weight;
        unsettled[holder[row]] = 1;
      } else if (holders[row] === 1) {
        losses[slot] += weight;
        this.leftOut -= weight;
        this.spread(row, this.gains, -weight);
      }
      holder[row] ^= slot;
    }
  }

  /** Adds an amount to every column that holds the row. */
  private spread(row: number, totals: Float64Array, amount: number): void {
    const { starts, items } = this.rows;
    for (let entry = starts[row], end = starts[row + 1]; entry < end; entry++) totals[items[entry]] += amount;
    this.work += starts[row + 1] - starts[row];
  }
}
