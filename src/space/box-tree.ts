import { type Positions, squareOf } from "./chords";

const LEAF_SIZE = 8;

/**
 * Points halved again and again along their longest side. Node k has the children 2k and 2k + 1, and the root
 * is 1. All distances here are squared, and rounded exactly as those between two points are.
 */
export class BoxTree {
  /** The points in the tree's order, which keeps neighbours together. */
  readonly ids: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** On a sphere only. */
  readonly z: Float64Array | undefined;
  /** Per node: its range of that order. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly firstLeaf: number;
  /** Per node: its least and greatest x, then y, then z. */
  readonly boxes: Float64Array;
  /** What `span` found: no point of the node is nearer, and none farther. */
  near = 0.5;
  far = 0.5;

  constructor(
    ids: Int32Array,
    { x, y, z }: Positions,
    readonly cross: number,
  ) {
    this.ids = ids;
    this.x = new Float64Array(ids.length);
    this.y = new Float64Array(ids.length);
    this.z = z && new Float64Array(ids.length);
    for (let rank = 0; rank < ids.length; rank++) {
      this.x[rank] = x[ids[rank]];
      this.y[rank] = y[ids[rank]];
      if (z && this.z) this.z[rank] = z[ids[rank]];
    }
    this.firstLeaf = 2 ** Math.max(0, Math.ceil(Math.log2(ids.length / LEAF_SIZE)));
    this.starts = new Int32Array(2 * this.firstLeaf);
    this.ends = new Int32Array(2 * this.firstLeaf);
    this.boxes = new Float64Array(12 * this.firstLeaf);
    this.split(1, 0, ids.length);
  }

  /** From a point of the tree to the position at `at` in `place`, as x, y and z. */
  between(rank: number, place: Float64Array, at: number): number {
    const deep = this.z === undefined ? 0 : this.z[rank] - place[at + 2];
    return squareOf(this.x[rank] - place[at], this.y[rank] - place[at + 1], deep, this.cross);
  }

  /** Sets `near` and `far`. It takes and returns no fraction, since V8 would allocate each. */
  span(node: number, place: Float64Array, at: number): void {
    const { boxes, cross } = this;
    const box = 6 * node;
    const left = boxes[box] - place[at];
    const right = place[at] - boxes[box + 1];
    const bottom = boxes[box + 2] - place[at + 1];
    const top = place[at + 1] - boxes[box + 3];
    const front = boxes[box + 4] - place[at + 2];
    const back = place[at + 2] - boxes[box + 5];
    this.near = squareOf(gap(left, right), gap(bottom, top), gap(front, back), cross);
    this.far = squareOf(Math.min(left, right), Math.min(bottom, top), Math.min(front, back), cross);
  }

  /** The child of the node that lies nearer to the position, the first of equals. */
  nearerChild(node: number, place: Float64Array, at: number): number {
    this.span(2 * node, place, at);
    const first = this.near;
    this.span(2 * node + 1, place, at);
    return 2 * node + Number(this.near < first);
  }

  private split(node: number, start: number, end: number): void {
    const { x, y, z, boxes } = this;
    let [left, right, bottom, top] = [x[start], x[start], y[start], y[start]];
    for (let rank = start + 1; rank < end; rank++) {
      if (x[rank] < left) left = x[rank];
      if (x[rank] > right) right = x[rank];
      if (y[rank] < bottom) bottom = y[rank];
      if (y[rank] > top) top = y[rank];
    }
    let [front, back] = z ? [z[start], z[start]] : [0, 0];
    for (let rank = start + 1; z && rank < end; rank++) {
      if (z[rank] < front) front = z[rank];
      if (z[rank] > back) back = z[rank];
    }
    boxes.set([left, right, bottom, top, front, back], 6 * node);
    this.starts[node] = start;
    this.ends[node] = end;
    if (node >= this.firstLeaf) return;
    const middle = (start + end) >> 1;
    const flat = right - left >= top - bottom ? x : y;
    this.select(z && back - front > Math.max(right - left, top - bottom) ? z : flat, start, end - 1, middle);
    this.split(2 * node, start, middle);
    this.split(2 * node + 1, middle, end);
  }

  /** Hoare's selection: afterwards no key before `middle` is above one after it. */
  private select(keys: Float64Array, first: number, last: number, middle: number): void {
    for (let low = first, high = last; low < high; ) {
      // A scattered pivot, since files list their points in every kind of regular order.
      const pivot = keys[low + ((Math.imul(low + high, 0x9e3779b1) >>> 1) % (high - low + 1))];
      let up = low;
      let down = high;
      while (up <= down) {
        while (keys[up] < pivot) up++;
        while (keys[down] > pivot) down--;
        if (up <= down) this.swap(up++, down--);
      }
      if (down < middle) low = up;
      if (middle < up) high = down;
    }
  }

  private swap(one: number, other: number): void {
    const { ids, x, y, z } = this;
    const id = ids[one];
    const across = x[one];
    const up = y[one];
    ids[one] = ids[other];
    x[one] = x[other];
    y[one] = y[other];
    ids[other] = id;
    x[other] = across;
    y[other] = up;
    if (!z) return;
    const deep = z[one];
    z[one] = z[other];
    z[other] = deep;
  }
}

/** Whichever of the two is positive, or 0, exactly and without a branch. They cannot both be. */
function gap(before: number, after: number): number {
  return (before + Math.abs(before) + (after + Math.abs(after))) / 2;
}
