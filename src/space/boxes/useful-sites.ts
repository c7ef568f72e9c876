import type { Lists } from "../../engines/cover/matrix";
import { doubled } from "../../engines/cover/matrix-builder";
import type { BoxTree } from "../box-tree";

/** A box is skipped if one of this many sites, the last found, reaches all that it could. */
const RECENT = 6;

export interface Discs {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Squared. */
  readonly radius: number;
}

export interface Columns {
  readonly sites: Int32Array;
  /** The discs that each site lies in. */
  readonly lists: Lists;
  readonly effort: number;
}

/**
 * Finds the sites that no other site betters, by the discs that they lie in. It descends only into boxes that
 * the rim of a disc cuts, so its work follows the number of discs far more than the number of sites.
 */
export class UsefulSites {
  private discs: Discs = { x: new Float64Array(0), y: new Float64Array(0), radius: 0 };
  /** A set of discs takes this many words, and a record one more, for its site. */
  private words = 0;
  /** A stack of records. */
  private found = new Int32Array(4096);
  private top = 0;
  /** Per depth: the discs that hold the whole box, and those that touch it. */
  private holding = new Int32Array(0);
  private touching = new Int32Array(0);
  /** Per depth: the discs whose rims cut the box. */
  private cutting = new Int32Array(0);
  private work = 0;

  constructor(private readonly tree: BoxTree) {}

  /** The `kept` places get a column in any case. */
  find(discs: Discs, kept: Omit<Discs, "radius"> & { sites: readonly number[] }): Columns {
    const count = discs.x.length;
    const depths = Math.log2(this.tree.firstLeaf) + 2;
    this.discs = discs;
    this.words = (count + 31) >> 5;
    this.holding = new Int32Array(depths * this.words);
    this.touching = new Int32Array(depths * this.words);
    this.cutting = new Int32Array(depths * count);
    for (let disc = 0; disc < count; disc++) this.cutting[disc] = disc;
    this.top = this.work = 0;
    this.visit(1, 1, count);
    const missing = new Set(kept.sites);
    for (let at = 0; at < this.top; at += this.words + 1) missing.delete(this.found[at + this.words]);
    for (const [rank, site] of kept.sites.entries()) {
      if (missing.has(site)) this.push(site, kept.x[rank], kept.y[rank], 0, count);
    }
    return this.columns();
  }

  private visit(node: number, depth: number, inherited: number): void {
    const { tree, words, holding, touching, cutting, discs } = this;
    const { x, y, radius } = discs;
    const set = depth * words;
    for (let word = 0; word < words; word++)
      touching[set + word] = holding[set + word] = holding[set - words + word];
    let cut = 0;
    for (let at = (depth - 1) * x.length, end = at + inherited; at < end; at++) {
      const disc = cutting[at];
      if (tree.nearest(node, x[disc], y[disc]) > radius) continue;
      touching[set + (disc >> 5)] |= 1 << disc;
      if (tree.farthest(node, x[disc], y[disc]) <= radius) holding[set + (disc >> 5)] |= 1 << disc;
      else cutting[depth * x.length + cut++] = disc;
    }
    this.work += 2 * words + 6 * inherited + 20;
    const start = this.top;
    if (this.isBettered(touching, set, Math.max(0, start - RECENT * (words + 1)), start)) return;
    if (cut > 0 && node < tree.firstLeaf) {
      this.visit(2 * node, depth + 1, cut);
      const middle = this.top;
      this.visit(2 * node + 1, depth + 1, cut);
      this.merge(start, middle, depth);
      return;
    }
    for (let rank = tree.starts[node], end = cut > 0 ? tree.ends[node] : rank + 1; rank < end; rank++) {
      const newest = this.top;
      this.push(tree.ids[rank], tree.x[rank], tree.y[rank], depth, cut);
      if (this.isBettered(this.found, newest, start, newest)) this.top = newest;
      else this.keepUnbettered(start, newest);
    }
  }

  private push(site: number, across: number, up: number, depth: number, cut: number): void {
    const { words, holding, cutting, top } = this;
    const { x, y, radius } = this.discs;
    if (top + words + 1 > this.found.length) this.found = doubled(this.found, top + words + 1);
    const { found } = this;
    for (let word = 0; word < words; word++) found[top + word] = holding[depth * words + word];
    for (let at = depth * x.length, end = at + cut; at < end; at++) {
      const disc = cutting[at];
      const square = (x[disc] - across) * (x[disc] - across) + (y[disc] - up) * (y[disc] - up);
      found[top + (disc >> 5)] |= Number(square <= radius) << disc;
    }
    found[top + words] = site;
    this.top += words + 1;
    this.work += words + 3 * cut;
  }

  /** Whether one of the records from `start` to `end` has all of the set. */
  private isBettered(sets: Int32Array, set: number, start: number, end: number): boolean {
    const { found, words } = this;
    let telltale = 0;
    this.work += (2 * (end - start)) / (words + 1) + words;
    for (let record = start; record < end; record += words + 1) {
      if (words > 0 && (sets[set + telltale] & ~found[record + telltale]) !== 0) continue;
      let word = 0;
      while (word < words && (sets[set + word] & ~found[record + word]) === 0) word++;
      if (word === words) return true;
      telltale = word;
    }
    return false;
  }

  private move(from: number, to: number): number {
    const { found, words } = this;
    if (from !== to) for (let word = 0; word <= words; word++) found[to + word] = found[from + word];
    return to + words + 1;
  }

  /** Drops the records from `start` to `middle` that a later one betters. */
  private keepUnbettered(start: number, middle: number, union = -1): void {
    const { words, top } = this;
    let next = start;
    for (let record = start; record < top; record += words + 1) {
      const mayLose = record < middle && (union < 0 || this.liesIn(record, union));
      if (!(mayLose && this.isBettered(this.found, record, middle, top))) next = this.move(record, next);
    }
    this.top = next;
  }

  /** Two halves of a box. Only a site on the border between them can be bettered from the other half. */
  private merge(start: number, middle: number, depth: number): void {
    const { words, top } = this;
    if (start === middle || middle === top) return;
    const union = (depth + 1) * words;
    this.unite(start, middle, union);
    let next = middle;
    for (let record = middle; record < top; record += words + 1) {
      const loses = this.liesIn(record, union) && this.isBettered(this.found, record, start, middle);
      if (!loses) next = this.move(record, next);
    }
    this.top = next;
    this.unite(middle, next, union);
    this.keepUnbettered(start, middle, union);
  }

  private unite(start: number, end: number, union: number): void {
    const { found, words, touching } = this;
    for (let word = 0; word < words; word++) touching[union + word] = 0;
    for (let record = start; record < end; record += words + 1) {
      for (let word = 0; word < words; word++) touching[union + word] |= found[record + word];
    }
    this.work += 2 * (end - start);
  }

  private liesIn(record: number, union: number): boolean {
    const { found, words, touching } = this;
    for (let word = 0; word < words; word++)
      if ((found[record + word] & ~touching[union + word]) !== 0) return false;
    return true;
  }

  private columns(): Columns {
    const { found, words } = this;
    const count = this.top / (words + 1);
    const sites = new Int32Array(count);
    const starts = new Int32Array(count + 1);
    let items = new Int32Array(32 * count + 32);
    let size = 0;
    for (let column = 0; column < count; column++) {
      const record = column * (words + 1);
      if (size + 32 * words > items.length) items = doubled(items, size + 32 * words);
      for (let word = 0; word < words; word++) {
        for (let bits = found[record + word]; bits !== 0; bits &= bits - 1) {
          items[size++] = 32 * word + 31 - Math.clz32(bits & -bits);
        }
      }
      sites[column] = found[record + words];
      starts[column + 1] = size;
    }
    return { sites, lists: { count, starts, items, coefficients: undefined }, effort: this.work / 500 };
  }
}
