import { indices } from "../common/numbers";
import { BoxTree } from "./box-tree";
import { CHORDS, type Chords, type Coordinates, type Positions } from "./chords";
import type { Found } from "./found";
import { BY_SQUARE, MEASURES, type Measure, type PointMetric } from "./metrics";
import type { NearestCenters } from "./nearest-centers";

/** Places by their coordinates, and by the positions that a box tree takes. */
export class PointList {
  private lazyPositions: Positions | undefined;

  constructor(
    readonly metric: PointMetric,
    readonly x: Float64Array,
    readonly y: Float64Array,
    /** Lists that meet in a question must share it. */
    private readonly top: Coordinates = [0, 90],
  ) {}

  get positions(): Positions {
    this.lazyPositions ??= CHORDS[this.metric].positionsOf(this.x, this.y, this.top);
    return this.lazyPositions;
  }

  /** These places, in this order. */
  select(places: ArrayLike<number>): PointList {
    const pick = (values: Float64Array): Float64Array => Float64Array.from(places, (place) => values[place]);
    return new PointList(this.metric, pick(this.x), pick(this.y), this.top);
  }
}

/** Finds a list's points around a place. The tree only narrows the candidates, and the metric decides. */
export class PointIndex {
  readonly tree: BoxTree;
  private readonly measure: Measure;
  /** Where the square alone gives the length. */
  private readonly lengthOf: ((square: number) => number) | undefined;
  private readonly chords: Chords;
  /** The place that is asked about: its coordinates, then its position. */
  private readonly origin = new Float64Array(5);
  /** The nodes that a walk has yet to visit. */
  private readonly stack = new Int32Array(64);
  private height = 0;

  constructor(private readonly points: PointList) {
    this.measure = MEASURES[points.metric];
    this.lengthOf = BY_SQUARE[points.metric as keyof typeof BY_SQUARE];
    this.chords = CHORDS[points.metric];
    this.tree = new BoxTree(indices(points.x.length), points.positions, this.chords.cross);
  }

  /** Sets the place for the next question. */
  from(list: PointList, place: number): this {
    const { origin } = this;
    const { x, y, z } = list.positions;
    origin[0] = list.x[place];
    origin[1] = list.y[place];
    origin[2] = x[place];
    origin[3] = y[place];
    origin[4] = z ? z[place] : 0;
    this.stack[0] = this.height = 1;
    return this;
  }

  within(limit: number, found: Found): void {
    const { tree, origin, measure, lengthOf } = this;
    // Such lengths are so cheap that four leaves are sooner scanned than bounded.
    const firstScanned = lengthOf ? tree.firstLeaf / 4 : tree.firstLeaf;
    const { ids, starts, ends } = tree;
    const { x, y } = this.points;
    const { places, lengths } = found;
    const outer = this.chords.outer(limit);
    const inner = this.chords.inner(limit);
    let { count } = found;
    // The order does not matter, so the walk needs no stack: from a last child it climbs to the next box.
    for (let node = 1; ; ) {
      tree.span(node, origin, 2);
      if (tree.near <= outer && tree.far > inner && node < firstScanned) {
        node *= 2;
        continue;
      }
      for (let rank = starts[node], end = tree.near > outer ? 0 : ends[node]; rank < end; rank++) {
        const square = tree.between(rank, origin, 2);
        if (!lengthOf && square > outer) continue;
        const length = lengthOf
          ? lengthOf(square)
          : measure(origin[0], origin[1], x[ids[rank]], y[ids[rank]]);
        places[count] = ids[rank];
        lengths[count] = length;
        count += Number(length <= limit);
      }
      while ((node & 1) === 1) node >>= 1;
      if (node++ === 0) break;
    }
    found.count = count;
  }

  /** A limit within which there are at least `count` points, of which the list has more. */
  limitHolding(count: number): number {
    const { starts, ends, firstLeaf } = this.tree;
    let node = 1;
    while (node < firstLeaf && (ends[node] - starts[node]) >> 1 >= count)
      node = this.tree.nearerChild(node, this.origin, 2);
    const lengths = new Float64Array(ends[node] - starts[node]);
    for (let at = 0; at < lengths.length; at++) lengths[at] = this.lengthUpTo(starts[node] + at, Infinity);
    return lengths.sort()[count - 1];
  }

  nextLength(limit: number): number {
    const { tree, chords } = this;
    const inner = chords.inner(limit);
    let next = Infinity;
    let outer = Infinity;
    for (let node = this.nextBox(outer, inner); node > 0; node = this.nextBox(outer, inner)) {
      for (let rank = tree.starts[node]; rank < tree.ends[node]; rank++) {
        const length = this.lengthUpTo(rank, outer);
        if (length <= limit || length >= next) continue;
        next = length;
        outer = chords.outer(next);
      }
    }
    return next;
  }

  /** The list holds the table's centers. Fills one row. */
  rank(table: NearestCenters, row: number): void {
    const { ids, starts, ends } = this.tree;
    let outer = Infinity;
    for (let node = this.nextBox(outer, -1); node > 0; node = this.nextBox(outer, -1)) {
      for (let rank = starts[node]; rank < ends[node]; rank++) {
        const length = this.lengthUpTo(rank, outer);
        if (length < Infinity && table.offer(row, ids[rank], length))
          outer = this.chords.outer(table.farthest(row));
      }
    }
  }

  /** The walk's next leaf that is neither beyond `outer` nor wholly within `inner`, nearer halves first; 0 at the end. */
  private nextBox(outer: number, inner: number): number {
    const { tree, stack, origin } = this;
    while (this.height > 0) {
      const node = stack[--this.height];
      tree.span(node, origin, 2);
      if (tree.near > outer || tree.far <= inner) continue;
      if (node >= tree.firstLeaf) return node;
      const nearer = tree.nearerChild(node, origin, 2);
      stack[this.height++] = nearer ^ 1;
      stack[this.height++] = nearer;
    }
    return 0;
  }

  /** The length to a point of the tree, or Infinity if its square is above `outer`. */
  private lengthUpTo(rank: number, outer: number): number {
    const { tree, origin, points } = this;
    if (tree.between(rank, origin, 2) > outer) return Infinity;
    return this.measure(origin[0], origin[1], points.x[tree.ids[rank]], points.y[tree.ids[rank]]);
  }
}
