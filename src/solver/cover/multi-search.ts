import type { Random } from "../../common/random";
import type { LocalSearch, SearchStart } from "./local-search";
import { budgetSlack, type CoverMatrix } from "./matrix";
import { MultiCover } from "./multi-cover";
import { entryCount } from "./reduce";

/**
 * Weighted local search (Zhang's WFLS, with exact scores) for any demands, coefficients and costs. Each move
 * picks an uncovered row, opens the column of it that makes the best swap, and closes columns until the budget
 * holds. Rows that stay uncovered grow heavier. Swaps of unequal cost are compared by pricing the budget at the
 * least penalty for which a unit of it can be freed.
 */
export class MultiSearch implements LocalSearch {
  readonly effortPerMove: number;
  private readonly matrix: CoverMatrix;
  private readonly random: Random;
  private readonly cover: MultiCover;
  private readonly affordable: number;
  /** Per slot: its loss less the price of the budget that it holds. */
  private readonly netLoss: Float64Array;
  /** Per slot: the part of its loss that the column under trial would take over. */
  private readonly rescued: Float64Array;
  private readonly touched: Int32Array;
  private readonly movedAt: Int32Array;
  private move = 1;
  private newestSlot = -1;
  private entering = -1;
  private leaving = -1;

  constructor({ matrix, random, columns, weights }: SearchStart) {
    const { count } = matrix.columns;
    const entries = entryCount(matrix);
    this.effortPerMove = 1 + ((entries / matrix.rows.count) * (entries / count)) / 150;
    this.matrix = matrix;
    this.random = random;
    this.affordable = matrix.budget + budgetSlack(matrix.budget);
    this.cover = new MultiCover(matrix, weights);
    this.netLoss = new Float64Array(count);
    this.rescued = new Float64Array(count);
    this.touched = new Int32Array(count);
    this.movedAt = new Int32Array(count).fill(-1);
    for (const column of columns) this.cover.open(column);
    this.meetBudget();
  }

  get covered(): boolean {
    return this.cover.uncoveredCount === 0;
  }

  columns(): number[] {
    return Array.from(this.cover.columnIn.subarray(0, this.cover.slotCount)).filter((column) => column >= 0);
  }

  advance(moves: number): number {
    const { cover, random } = this;
    for (let made = 0; made < moves; made++) {
      const before = cover.uncoveredCount;
      if (before === 0) return made;
      this.findSwap(cover.uncovered[random.below(before)]);
      this.swap();
      if (cover.uncoveredCount < before) continue;
      for (let rank = 0; rank < cover.uncoveredCount; rank++) cover.raiseWeight(cover.uncovered[rank]);
    }
    return moves;
  }

  /** The slot that frees budget at the least penalty per unit, the oldest on ties; the newest only if alone. */
  private cheapestSlot(): number {
    const { movedAt, newestSlot } = this;
    const { columnIn, loss, slotCount } = this.cover;
    const { costs } = this.matrix;
    let cheapest = newestSlot;
    let least = Infinity;
    for (let slot = 0; slot < slotCount; slot++) {
      const column = columnIn[slot];
      if (column < 0 || slot === newestSlot || costs[column] === 0) continue;
      const rate = loss[slot] / costs[column];
      if (rate < least || (rate === least && movedAt[column] < movedAt[columnIn[cheapest]])) {
        least = rate;
        cheapest = slot;
      }
    }
    return cheapest;
  }

  /** Fills `netLoss`, and returns the price of a unit of budget. */
  private priceBudget(cheapest: number): number {
    const { netLoss } = this;
    const { columnIn, loss, slotCount } = this.cover;
    const { costs } = this.matrix;
    const price = cheapest < 0 ? 0 : loss[cheapest] / (costs[columnIn[cheapest]] || 1);
    for (let slot = 0; slot < slotCount; slot++) {
      if (columnIn[slot] >= 0) netLoss[slot] = loss[slot] - price * costs[columnIn[slot]];
    }
    if (this.newestSlot >= 0) netLoss[this.newestSlot] = Infinity;
    return price;
  }

  private findSwap(row: number): void {
    const { cover, netLoss, rescued, touched, movedAt, move } = this;
    const { surplus, heaviest, openEnds, openSlots, openCoefficients, coefficients, weights, slotOf } = cover;
    const { starts: rowStarts, items: rowItems } = this.matrix.rows;
    const { starts, items } = this.matrix.columns;
    const { costs } = this.matrix;
    const cheapest = this.cheapestSlot();
    const price = this.priceBudget(cheapest);
    const left = this.affordable - cover.spent;
    let bestScore = Infinity;
    this.entering = -1;
    for (let option = rowStarts[row], last = rowStarts[row + 1]; option < last; option++) {
      const column = rowItems[option];
      if (slotOf[column] >= 0 || movedAt[column] === move || costs[column] > this.affordable) continue;
      let gain = 0;
      let touchedCount = 0;
      for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
        const other = items[entry];
        let spare = surplus[other];
        if (spare >= heaviest[other]) continue;
        const weight = weights[other];
        const spareAfter = spare + coefficients[entry];
        if (spare < 0) {
          gain += weight * (Math.min(0, spareAfter) - spare);
          if (spareAfter <= 0) continue;
          spare = 0;
        }
        for (let place = rowStarts[other], stop = openEnds[other]; place < stop; place++) {
          const relief = Math.min(openCoefficients[place], spareAfter) - spare;
          if (relief <= 0) continue;
          const slot = openSlots[place];
          if (rescued[slot] === 0) touched[touchedCount++] = slot;
          rescued[slot] += weight * relief;
        }
      }
      let leaving = cheapest;
      let least = 0;
      for (let rank = 0; rank < touchedCount; rank++) {
        const slot = touched[rank];
        if (netLoss[slot] - rescued[slot] < least) {
          least = netLoss[slot] - rescued[slot];
          leaving = slot;
        }
        rescued[slot] = 0;
      }
      const fits = costs[column] <= left;
      const score = price * costs[column] - gain + (fits ? 0 : least);
      if (score < bestScore || (score === bestScore && movedAt[column] < movedAt[this.entering])) {
        bestScore = score;
        this.entering = column;
        this.leaving = fits ? -1 : leaving;
      }
    }
  }

  private swap(): void {
    const { entering, leaving } = this;
    this.move++;
    this.newestSlot = -1;
    if (entering < 0) return;
    this.movedAt[entering] = this.move;
    this.newestSlot = this.cover.open(entering);
    if (leaving >= 0) this.close(leaving);
    this.meetBudget();
  }

  private meetBudget(): void {
    while (this.cover.spent > this.affordable) this.close(this.cheapestSlot());
  }

  private close(slot: number): void {
    this.movedAt[this.cover.columnIn[slot]] = this.move;
    this.cover.close(slot);
    if (slot === this.newestSlot) this.newestSlot = -1;
  }
}
