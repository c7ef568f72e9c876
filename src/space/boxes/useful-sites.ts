import { doubled } from "../../common/doubled";
import { indices } from "../../common/numbers";
import type { Reaches, Sieve, Sifted } from "../sieve";
import type { Embedding } from "./embedding";
import { SiteRecords } from "./site-records";

/** A box is skipped if the last few sites found, this many per copy, reach all that it could. */
const RECENT = 6;
/** A box that more discs touch is sifted as two, to keep the sets short, if each half has at most this share. */
const MOST_DISCS = 256;
const MOST_SHARE = 0.85;

/** A disc's fields: x, y and z, and the squares up to which a site surely lies in it, and may do. */
const INNER = 3;
const OUTER = 4;
const FIELDS = 5;

/**
 * Finds the sites that no others better, by the clients' discs that they lie in. It descends only into boxes that
 * the rim of a disc cuts, so its work follows the number of discs far more than the number of sites.
 */
export class UsefulSites implements Sieve {
  private readonly records: SiteRecords;
  /** Per site: its rank in the tree, or −1. */
  private readonly rankOf: Int32Array;
  private reaches: Reaches = { clients: [], limits: [] };
  private discs = new Float64Array(0);
  /** The discs that touch the part of the tree in hand. Bits and `cutting` go by positions in this list. */
  private near: Int32Array = new Int32Array(0);
  /** Per depth: the discs that hold the whole box, and those that touch it. */
  private holding = new Int32Array(0);
  private touching = new Int32Array(0);
  /** Per depth: the discs whose rims cut the box. */
  private cutting = new Int32Array(0);
  private sites: number[] = [];
  private starts: number[] = [];
  private items = new Int32Array(4096);

  constructor(
    private readonly embedding: Embedding,
    private readonly copies: number,
    private readonly length: (client: number, site: number) => number,
  ) {
    const { ids } = embedding.tree;
    this.records = new SiteRecords(copies);
    this.rankOf = new Int32Array(embedding.sites.x.length).fill(-1);
    for (let rank = 0; rank < ids.length; rank++) this.rankOf[ids[rank]] = rank;
  }

  sift(reaches: Reaches, kept: readonly number[]): Sifted {
    const { clients, chords } = this.embedding;
    this.reaches = reaches;
    this.discs = new Float64Array(FIELDS * reaches.clients.length);
    for (const [disc, client] of reaches.clients.entries()) {
      const limit = reaches.limits[disc];
      const position = [clients.x[client], clients.y[client], clients.z?.[client] ?? 0];
      this.discs.set([...position, chords.inner(limit), chords.outer(limit)], FIELDS * disc);
    }
    this.sites = [];
    this.starts = [0];
    this.records.work = 0;
    const ranks = [...new Set(kept)].map((site) => this.rankOf[site]).filter((rank) => rank >= 0);
    this.divide(1, indices(reaches.clients.length), ranks);
    const [sites, starts] = [Int32Array.from(this.sites), Int32Array.from(this.starts)];
    return { sites, starts, items: this.items, effort: this.records.work / 500 };
  }

  private divide(node: number, near: Int32Array, keptRanks: readonly number[]): void {
    const { discs } = this;
    const { tree } = this.embedding;
    if (near.length > MOST_DISCS && node < tree.firstLeaf) {
      const [left, right] = [2 * node, 2 * node + 1].map((half) =>
        near.filter((disc) => {
          tree.span(half, discs, FIELDS * disc);
          return tree.near <= discs[FIELDS * disc + OUTER];
        }),
      );
      this.records.work += 20 * near.length;
      if (left.length + right.length <= 2 * MOST_SHARE * near.length) {
        const middle = tree.ends[2 * node];
        this.divide(
          2 * node,
          left,
          keptRanks.filter((rank) => rank < middle),
        );
        this.divide(
          2 * node + 1,
          right,
          keptRanks.filter((rank) => rank >= middle),
        );
        return;
      }
    }
    this.siftPart(node, near, keptRanks);
  }

  private siftPart(node: number, near: Int32Array, keptRanks: readonly number[]): void {
    const { records, rankOf } = this;
    const depths = Math.log2(this.embedding.tree.firstLeaf) + 2;
    records.clear(near.length);
    this.near = near;
    this.holding = new Int32Array(depths * records.words);
    this.touching = new Int32Array(depths * records.words);
    if (this.cutting.length < depths * near.length) this.cutting = new Int32Array(2 * depths * near.length);
    this.cutting.set(indices(near.length));
    this.visit(node, 1, near.length);
    const missing = new Set(keptRanks);
    for (let at = records.words; at < records.top; at += records.width)
      missing.delete(rankOf[records.cells[at]]);
    for (const rank of missing) this.push(rank, 0, near.length);
    for (let record = 0; record < records.top; record += records.width) this.list(record);
  }

  private visit(node: number, depth: number, inherited: number): void {
    const { records, holding, touching, cutting, discs, near } = this;
    const { tree } = this.embedding;
    const { words } = records;
    const set = depth * words;
    for (let word = 0; word < words; word++)
      touching[set + word] = holding[set + word] = holding[set - words + word];
    let cut = 0;
    for (let at = (depth - 1) * near.length, end = at + inherited; at < end; at++) {
      const bit = cutting[at];
      const disc = FIELDS * near[bit];
      tree.span(node, discs, disc);
      if (tree.near > discs[disc + OUTER]) continue;
      touching[set + (bit >> 5)] |= 1 << bit;
      if (tree.far <= discs[disc + INNER]) holding[set + (bit >> 5)] |= 1 << bit;
      else cutting[depth * near.length + cut++] = bit;
    }
    records.work += 2 * words + 6 * inherited + 20;
    if (records.recentOnesBetter(touching, set, RECENT)) return;
    const start = records.top;
    if (cut > 0 && node < tree.firstLeaf) {
      this.visit(2 * node, depth + 1, cut);
      const middle = records.top;
      this.visit(2 * node + 1, depth + 1, cut);
      records.merge(start, middle);
      return;
    }
    const first = tree.starts[node];
    const end = cut > 0 ? tree.ends[node] : Math.min(tree.ends[node], first + this.copies);
    for (let rank = first; rank < end; rank++) records.merge(start, this.push(rank, depth, cut));
  }

  private push(rank: number, depth: number, cut: number): number {
    const { records, cutting, discs, near, reaches } = this;
    const { tree } = this.embedding;
    const record = records.push(tree.ids[rank], this.holding, depth * records.words);
    const { cells } = records;
    for (let at = depth * near.length, end = at + cut; at < end; at++) {
      const bit = cutting[at];
      const disc = FIELDS * near[bit];
      const square = tree.between(rank, discs, disc);
      let inside = Number(square <= discs[disc + INNER]);
      if (inside !== Number(square <= discs[disc + OUTER]))
        inside = Number(this.length(reaches.clients[near[bit]], tree.ids[rank]) <= reaches.limits[near[bit]]);
      cells[record + (bit >> 5)] |= inside << bit;
    }
    records.work += records.words + 3 * cut;
    return record;
  }

  private list(record: number): void {
    const { cells, words } = this.records;
    let size = this.starts[this.sites.length];
    if (size + 32 * words > this.items.length) this.items = doubled(this.items, size + 32 * words);
    const { items, near } = this;
    for (let word = 0; word < words; word++) {
      for (let bits = cells[record + word]; bits !== 0; bits &= bits - 1)
        items[size++] = near[32 * word + 31 - Math.clz32(bits & -bits)];
    }
    this.sites.push(cells[record + words]);
    this.starts.push(size);
  }
}
