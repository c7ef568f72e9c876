import { doubled } from "../../common/doubled";

/**
 * A stack of sites, each with the discs that it lies in as bits. A site has a life per copy, and loses one to each
 * site that betters it: one in all its discs and more, or in the same and found earlier.
 */
export class SiteRecords {
  /** A record is a set of `words` words, then its site, then its lives. */
  cells = new Int32Array(4096);
  words = 0;
  top = 0;
  work = 0;
  private union = new Int32Array(0);

  constructor(private readonly copies: number) {}

  get width(): number {
    return this.words + 2;
  }

  clear(discCount: number): void {
    this.words = (discCount + 31) >> 5;
    this.top = 0;
    if (this.union.length < this.words) this.union = new Int32Array(2 * this.words);
  }

  /** Returns the record, which begins as a copy of the set. */
  push(site: number, sets: Int32Array, set: number): number {
    const { words, top } = this;
    if (top + words + 2 > this.cells.length) this.cells = doubled(this.cells, top + words + 2);
    const { cells } = this;
    for (let word = 0; word < words; word++) cells[top + word] = sets[set + word];
    cells[top + words] = site;
    cells[top + words + 1] = this.copies;
    this.top += words + 2;
    return top;
  }

  /** Whether the last `count` records leave no life to any later site within the set. */
  recentOnesBetter(sets: Int32Array, set: number, count: number): boolean {
    const start = Math.max(0, this.top - count * this.copies * this.width);
    return this.livesLeft(sets, set, this.copies, start, this.top, false) === 0;
  }

  /** Lets the records from `start` to `middle` meet the later ones, and drops those without a life. */
  merge(start: number, middle: number): void {
    if (start === middle || middle === this.top) return;
    const { top, width } = this;
    const single = top - middle === width;
    if (!single) this.unite(start, middle);
    let next = middle;
    for (let record = middle; record < top; record += width) {
      if ((!single && !this.liesInUnion(record)) || this.survives(record, start, middle, false))
        next = this.move(record, next);
    }
    const end = next;
    this.top = end;
    if (end === middle) return;
    this.unite(middle, end);
    next = start;
    for (let record = start; record < end; record += width) {
      if (record >= middle || !this.liesInUnion(record) || this.survives(record, middle, end, true))
        next = this.move(record, next);
    }
    this.top = next;
  }

  private survives(record: number, start: number, end: number, strictly: boolean): boolean {
    const { cells } = this;
    const lives = record + this.words + 1;
    cells[lives] = this.livesLeft(cells, record, cells[lives], start, end, strictly);
    return cells[lives] > 0;
  }

  private livesLeft(
    sets: Int32Array,
    set: number,
    lives: number,
    start: number,
    end: number,
    strictly: boolean,
  ): number {
    const { cells, words } = this;
    let left = lives;
    let telltale = 0;
    this.work += (2 * (end - start)) / (words + 2) + words;
    for (let record = start; record < end; record += words + 2) {
      if (words > 0 && (sets[set + telltale] & ~cells[record + telltale]) !== 0) continue;
      let word = 0;
      let more = 0;
      for (; word < words && (sets[set + word] & ~cells[record + word]) === 0; word++)
        more |= cells[record + word] ^ sets[set + word];
      if (word < words) telltale = word;
      else if ((more !== 0 || !strictly) && --left === 0) break;
    }
    return left;
  }

  private move(from: number, to: number): number {
    const { cells, width } = this;
    if (from !== to) for (let cell = 0; cell < width; cell++) cells[to + cell] = cells[from + cell];
    return to + width;
  }

  /** Only a site on the border between two halves lies in the union of the other half. */
  private unite(start: number, end: number): void {
    const { cells, words, union } = this;
    for (let word = 0; word < words; word++) union[word] = 0;
    for (let record = start; record < end; record += words + 2) {
      for (let word = 0; word < words; word++) union[word] |= cells[record + word];
    }
    this.work += 2 * (end - start);
  }

  private liesInUnion(record: number): boolean {
    const { cells, words, union } = this;
    for (let word = 0; word < words; word++) if ((cells[record + word] & ~union[word]) !== 0) return false;
    return true;
  }
}
