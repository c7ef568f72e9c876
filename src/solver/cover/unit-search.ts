import type { Random } from "../../common/random";
import { type Incidence, incidenceOf, type Spans } from "./incidence";
import type { LocalSearch, SearchStart } from "./local-search";
import { costLimit } from "./matrix";
import { NEVER, UnitCover } from "./unit-cover";

/** A start without a matrix. `budget` is the number of columns to choose. */
type UnitStart = Omit<SearchStart, "matrix"> & { readonly incidence: Incidence; readonly budget: number };

/**
 * Vertex-weighting tabu search (Zhang et al. 2020) for unit demands and unit costs. Each move picks an
 * uncovered row, and makes the best swap that covers it; rows that stay uncovered grow heavier.
 */
export class UnitSearch implements LocalSearch {
  readonly effortPerMove: number;
  private readonly rows: Spans;
  private readonly columnRows: Spans;
  private readonly random: Random;
  private readonly cover: UnitCover;
  /** Per slot: the weight that the column under trial would take over from it. */
  private readonly rescued: Int32Array;
  private readonly movedAt: Int32Array;
  private move = 0;
  private freeSlot: number;
  private newestSlot: number;
  private lastClosed = -1;
  private entering = -1;
  private leaving = -1;

  constructor(start: SearchStart | UnitStart) {
    const { random, columns, weights } = start;
    const { incidence, budget } =
      "matrix" in start ? { incidence: incidenceOf(start.matrix), budget: costLimit(start.matrix) } : start;
    const size = Math.min(budget, incidence.columns.count);
    this.rows = incidence.rows;
    this.columnRows = incidence.columns;
    this.effortPerMove =
      0.2 + ((incidence.size / this.rows.count) * (incidence.size / this.columnRows.count)) / 250;
    this.random = random;
    this.cover = new UnitCover(incidence, weights, size + 1, columns.slice(0, size));
    this.rescued = new Int32Array(size + 2);
    this.movedAt = new Int32Array(incidence.columns.count);
    this.freeSlot = size;
    this.newestSlot = this.cover.nobody;
    for (let slot = columns.length; slot < size && !this.covered; slot++) {
      this.cover.open(this.greediestColumn(), slot);
    }
  }

  get covered(): boolean {
    return this.cover.uncoveredCount === 0;
  }

  columns(): number[] {
    const columns: number[] = [];
    for (const column of this.cover.columnIn) if (column >= 0) columns.push(column);
    return columns;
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

  private greediestColumn(): number {
    const { gain, uncovered, uncoveredCount } = this.cover;
    const { starts, ends, items } = this.rows;
    const row = uncovered[this.random.below(uncoveredCount)];
    let best = items[starts[row]];
    for (let entry = starts[row]; entry < ends[row]; entry++) {
      if (gain[items[entry]] > gain[best]) best = items[entry];
    }
    return best;
  }

  /** The slot of least loss. The caller has hidden the newest one. */
  private cheapestSlot(): number {
    const { cover } = this;
    if (cover.loss[cover.watchedSlot] !== cover.watchedLoss || cover.watchedLoss === NEVER) {
      cover.watchedLoss = NEVER;
      const count = cover.nobody;
      const first = this.random.below(count);
      for (let slot = first; slot < count; slot++) cover.watch(slot);
      for (let slot = 0; slot < first; slot++) cover.watch(slot);
    }
    return cover.watchedSlot;
  }

  /** Only the centers that a column touches can be cheaper to drop than the cheapest of all. */
  private findSwap(row: number): void {
    const { cover, rescued, movedAt, newestSlot, lastClosed } = this;
    const { loss, gain, soleSlot, weights, nobody } = cover;
    const { starts: rowStarts, ends: rowEnds, items: rowItems } = this.rows;
    const { starts, ends, items } = this.columnRows;
    const newestLoss = loss[newestSlot];
    loss[newestSlot] = NEVER;
    const cheapest = this.cheapestSlot();
    const cheapestLoss = loss[cheapest];
    let bestScore = NEVER >> 1;
    let entering = -1;
    let leaving = -1;
    for (let option = rowStarts[row], last = rowEnds[row]; option < last; option++) {
      const column = rowItems[option];
      if (column === lastClosed) continue;
      const start = starts[column];
      const end = ends[column];
      let slot = cheapest;
      let least = cheapestLoss;
      for (let entry = start; entry < end; entry++) {
        const other = items[entry];
        const sole = soleSlot[other];
        const kept = rescued[sole] + weights[other];
        rescued[sole] = kept;
        if (loss[sole] - kept < least) {
          least = loss[sole] - kept;
          slot = sole;
        }
      }
      if (end - start > nobody) for (let sole = 0; sole <= nobody; sole++) rescued[sole] = 0;
      else for (let entry = start; entry < end; entry++) rescued[soleSlot[items[entry]]] = 0;
      const score = least - gain[column];
      if (score < bestScore || (score === bestScore && movedAt[column] < movedAt[entering])) {
        bestScore = score;
        entering = column;
        leaving = slot;
      }
    }
    loss[newestSlot] = newestLoss;
    cover.watch(newestSlot);
    this.entering = entering;
    this.leaving = leaving;
  }

  private swap(): void {
    const { cover, entering, leaving } = this;
    if (entering < 0) {
      this.lastClosed = -1;
      this.newestSlot = cover.nobody;
      return;
    }
    this.lastClosed = cover.columnIn[leaving];
    this.movedAt[entering] = this.movedAt[this.lastClosed] = ++this.move;
    cover.open(entering, this.freeSlot);
    cover.close(leaving);
    this.newestSlot = this.freeSlot;
    this.freeSlot = leaving;
  }
}
