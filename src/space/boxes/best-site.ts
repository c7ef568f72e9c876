import type { BoxTree } from "../box-tree";
import { squareOf } from "../chords";

/** A client on the stack: x, y, z, the square up to which a site reaches it, and its weight. */
const FIELDS = 5;

/** Finds the site that misses the least weight of some clients, by branch and bound on the tree of sites. */
export class BestSite {
  /** The rank in the tree of the best site so far, and what it misses. Set `least` to look only below it. */
  rank = -1;
  least = 0;
  /** Clients tested against a box or a site. */
  work = 0;
  /** Above a box's clients lie those that it leaves undecided. */
  private stack = new Float64Array(0);
  private size = 0;

  constructor(private readonly tree: BoxTree) {}

  /** Starts a list of up to `most` clients. */
  clear(most: number): void {
    const room = FIELDS * most * (2 * Math.log2(this.tree.firstLeaf) + 4);
    if (room > this.stack.length) this.stack = new Float64Array(2 * room);
    this.size = 0;
  }

  add(x: number, y: number, z: number, square: number, weight: number): void {
    const { stack } = this;
    stack[this.size++] = x;
    stack[this.size++] = y;
    stack[this.size++] = z;
    stack[this.size++] = square;
    stack[this.size++] = weight;
  }

  /** Whether a site beats `least`, with `missed` lost anyway. Among equals it leans to the one near the first client. */
  improve(missed: number): boolean {
    const before = this.least;
    this.visit(1, 0, this.size, this.size, missed);
    return this.least < before;
  }

  private visit(node: number, start: number, end: number, top: number, missed: number): void {
    const { tree, stack } = this;
    if (node >= tree.firstLeaf) {
      this.scan(node, start, end, missed);
      return;
    }
    const left = 2 * node;
    const leftMissed = this.sift(left, start, end, top, missed);
    const leftEnd = this.size;
    const rightMissed = this.sift(left + 1, start, end, leftEnd, missed);
    const rightEnd = this.size;
    const leftFirst =
      leftMissed === rightMissed ? tree.nearerChild(node, stack, 0) === left : leftMissed < rightMissed;
    if (leftFirst && leftMissed < this.least) this.visit(left, top, leftEnd, rightEnd, leftMissed);
    if (rightMissed < this.least) this.visit(left + 1, leftEnd, rightEnd, rightEnd, rightMissed);
    if (!leftFirst && leftMissed < this.least) this.visit(left, top, leftEnd, rightEnd, leftMissed);
  }

  /** Pushes the clients that some of the box may reach and some not, and adds up those that none reaches. */
  private sift(node: number, start: number, end: number, top: number, before: number): number {
    const { stack, least } = this;
    const { boxes, cross } = this.tree;
    const middleX = (boxes[6 * node] + boxes[6 * node + 1]) / 2;
    const middleY = (boxes[6 * node + 2] + boxes[6 * node + 3]) / 2;
    const middleZ = (boxes[6 * node + 4] + boxes[6 * node + 5]) / 2;
    // A little wide, so that rounding never settles a client wrongly.
    const halfWidth = (boxes[6 * node + 1] - middleX) * 1.0001 + Math.abs(middleX) * 1e-12;
    const halfHeight = (boxes[6 * node + 3] - middleY) * 1.0001 + Math.abs(middleY) * 1e-12;
    const halfDepth = (boxes[6 * node + 5] - middleZ) * 1.0001 + Math.abs(middleZ) * 1e-12;
    let missed = before;
    let next = top;
    let at = start;
    for (; at < end && missed < least; at += FIELDS) {
      const x = stack[at];
      const y = stack[at + 1];
      const z = stack[at + 2];
      const square = stack[at + 3];
      const weight = stack[at + 4];
      const across = Math.abs(x - middleX);
      const up = Math.abs(y - middleY);
      const deep = Math.abs(z - middleZ);
      // Twice the gap to the box, or 0: there is no branch in this loop to mispredict.
      const gapX = across - halfWidth + Math.abs(across - halfWidth);
      const gapY = up - halfHeight + Math.abs(up - halfHeight);
      const gapZ = deep - halfDepth + Math.abs(deep - halfDepth);
      const out = +(squareOf(gapX, gapY, gapZ, cross) > 4 * square);
      const open = +(squareOf(across + halfWidth, up + halfHeight, deep + halfDepth, cross) > square);
      missed += out * weight;
      stack[next] = x;
      stack[next + 1] = y;
      stack[next + 2] = z;
      stack[next + 3] = square;
      stack[next + 4] = weight;
      next += FIELDS * (open - out);
    }
    this.work += (at - start) / FIELDS + 4;
    this.size = next;
    return missed;
  }

  private scan(node: number, start: number, end: number, before: number): void {
    const { tree, stack } = this;
    const { cross } = tree;
    let nearest = -1;
    for (let rank = tree.starts[node]; rank < tree.ends[node]; rank++) {
      const x = tree.x[rank];
      const y = tree.y[rank];
      const z = tree.z ? tree.z[rank] : 0;
      let missed = before;
      for (let at = start; at < end; at += FIELDS)
        missed +=
          stack[at + 4] *
          +(squareOf(x - stack[at], y - stack[at + 1], z - stack[at + 2], cross) > stack[at + 3]);
      if (missed > this.least) continue;
      const away = tree.between(rank, stack, 0);
      if (missed === this.least && away >= nearest) continue;
      this.least = missed;
      this.rank = rank;
      nearest = away;
    }
    this.work += (3.6 * (end - start)) / FIELDS;
  }
}
