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
  /** Per node: left, right, bottom, top. */
  readonly boxes: Float64Array;
  /** Per node: its least and greatest z. */
  readonly depths: Float64Array | undefined;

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
    this.boxes = new Float64Array(8 * this.firstLeaf);
    this.depths = z && new Float64Array(4 * this.firstLeaf);
    this.split(1, 0, ids.length);
  }

  between(rank: number, x: number, y: number, z = 0): number {
    const across = this.x[rank] - x;
    const up = this.y[rank] - y;
    const deep = this.z === undefined ? 0 : this.z[rank] - z;
    return squareOf(across, up, deep, this.cross);
  }

  /** No point of the node is nearer. */
  nearest(node: number, x: number, y: number, z = 0): number {
    const { boxes, depths } = this;
    const across = gap(boxes[4 * node] - x, x - boxes[4 * node + 1]);
    const up = gap(boxes[4 * node + 2] - y, y - boxes[4 * node + 3]);
    const deep = depths === undefined ? 0 : gap(depths[2 * node] - z, z - depths[2 * node + 1]);
    return squareOf(across, up, deep, this.cross);
  }

  /** No point of the node is farther. */
  farthest(node: number, x: number, y: number, z = 0): number {
    const { boxes, depths } = this;
    const across = Math.max(x - boxes[4 * node], boxes[4 * node + 1] - x);
    const up = Math.max(y - boxes[4 * node + 2], boxes[4 * node + 3] - y);
    const deep = depths === undefined ? 0 : Math.max(z - depths[2 * node], depths[2 * node + 1] - z);
    return squareOf(across, up, deep, this.cross);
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
    boxes.set([left, right, bottom, top], 4 * node);
    let [front, back] = z ? [z[start], z[start]] : [0, 0];
    for (let rank = start + 1; z && rank < end; rank++) {
      if (z[rank] < front) front = z[rank];
      if (z[rank] > back) back = z[rank];
    }
    this.depths?.set([front, back], 2 * node);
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
