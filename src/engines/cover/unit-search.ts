import type { Random } from "../../common/random";
import { BestSwap } from "./best-swap";
import { type Incidence, incidenceOf, type UnitProblem } from "./incidence";
import type { LocalSearch, SearchStart } from "./local-search";
import { NEVER, UnitCover } from "./unit-cover";

/**
 * Vertex-weighting tabu search (Zhang et al. 2020) for unit demands and unit costs. Each move picks an
 * uncovered row, and makes the best swap that covers it; rows that stay uncovered grow heavier.
 */
export class UnitSearch implements LocalSearch {
  effortPerMove: number;
  private readonly incidence: Incidence;
  private readonly random: Random;
  private readonly cover: UnitCover;
  private readonly best: BestSwap;
  private move = 0;
  private freeSlot: number;
  private newestSlot: number;
  private lastClosed = -1;

  /** A `previous` search gives up its memory, and must not be used again. */
  constructor({ matrix, random, columns, weights }: SearchStart<UnitProblem>, previous?: UnitSearch) {
    const incidence = incidenceOf(matrix);
    const size = Math.min(matrix.budget, incidence.columns.count);
    this.incidence = incidence;
    this.effortPerMove =
      0.2 + ((incidence.size / incidence.rows.count) * (incidence.size / incidence.columns.count)) / 400;
    this.random = random;
    this.cover = new UnitCover(incidence, weights, size + 1, columns.slice(0, size));
    this.best = new BestSwap(incidence, this.cover, previous?.best);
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
    const spent = this.best.effort;
    let made = 0;
    for (; made < moves && cover.uncoveredCount > 0; made++) {
      const before = cover.uncoveredCount;
      this.findSwap(cover.uncovered[random.below(before)]);
      this.swap();
      if (cover.uncoveredCount < before) continue;
      for (let rank = 0; rank < cover.uncoveredCount; rank++) cover.raiseWeight(cover.uncovered[rank]);
    }
    if (made > 0) {
      const { size, columns } = this.incidence;
      this.effortPerMove = size / columns.count / 100 + (this.best.effort - spent) / made;
    }
    return made;
  }

  private greediestColumn(): number {
    const { uncovered, uncoveredCount, soleSlot, bare, weights } = this.cover;
    const { rows, columns } = this.incidence;
    const row = uncovered[this.random.below(uncoveredCount)];
    let best = -1;
    let most = 0;
    for (let option = rows.starts[row]; option < rows.ends[row]; option++) {
      const column = rows.items[option];
      let gain = 0;
      for (let entry = columns.starts[column]; entry < columns.ends[column]; entry++) {
        if (soleSlot[columns.items[entry]] === bare) gain += weights[columns.items[entry]];
      }
      if (gain <= most) continue;
      most = gain;
      best = column;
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

  private findSwap(row: number): void {
    const { cover, newestSlot } = this;
    const newestLoss = cover.loss[newestSlot];
    cover.loss[newestSlot] = NEVER;
    this.best.find(row, this.cheapestSlot(), this.lastClosed);
    cover.loss[newestSlot] = newestLoss;
    cover.watch(newestSlot);
  }

  private swap(): void {
    const { cover } = this;
    const { entering, leaving, movedAt } = this.best;
    if (entering < 0) {
      this.lastClosed = -1;
      this.newestSlot = cover.nobody;
      return;
    }
    this.lastClosed = cover.columnIn[leaving];
    movedAt[entering] = movedAt[this.lastClosed] = ++this.move;
    cover.open(entering, this.freeSlot);
    cover.close(leaving);
    this.newestSlot = this.freeSlot;
    this.freeSlot = leaving;
  }
}
