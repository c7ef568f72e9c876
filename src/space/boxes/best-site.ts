import type { BoxTree } from "../box-tree";
import { squareOf } from "../chords";

/** A client's fields: x, y, z, the square up to which a site reaches it, and its weight. */
const FIELDS = 5;

/** Finds the site that misses the least weight of some clients, by branch and bound on the tree of sites. */
export class BestSite {
  /** The rank in the tree of the best site so far, and what it misses. Set `least` to look only below it. */
  rank = -1;
  least = 0;
  /** Clients tested against a box or a site. */
  work = 0;
  private clients = new Float64Array(0);
  /** Where clients begin in `clients`. Above a box's own lie those that it leaves undecided. */
  private stack = new Int32Array(0);
  private size = 0;

  constructor(private readonly tree: BoxTree) {}

  /** Starts a list of up to `most` clients. */
  clear(most: number): void {
    if (FIELDS * most > this.clients.length) {
      this.clients = new Float64Array(2 * FIELDS * most);
      this.stack = new Int32Array(2 * most * (2 * Math.log2(this.tree.firstLeaf) + 4));
    }
    this.size = 0;
  }

  add(x: number, y: number, z: number, square: number, weight: number): void {
    const { clients } = this;
    const client = FIELDS * this.size;
    this.stack[this.size++] = client;
    clients[client] = x;
    clients[client + 1] = y;
    clients[client + 2] = z;
    clients[client + 3] = square;
    clients[client + 4] = weight;
  }

  /** Whether a site beats `least`, with `missed` lost anyway. Among equals it leans to the one near the first client. */
  improve(missed: number): boolean {
    const before = this.least;
    this.visit(1, 0, this.size, this.size, missed);
    return this.least < before;
  }

  private visit(node: number, start: number, end: number, top: number, missed: number): void {
    const { tree, clients } = this;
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
      leftMissed === rightMissed ? tree.nearerChild(node, clients, 0) === left : leftMissed < rightMissed;
    if (leftFirst && leftMissed < this.least) this.visit(left, top, leftEnd, rightEnd, leftMissed);
    if (rightMissed < this.least) this.visit(left + 1, leftEnd, rightEnd, rightEnd, rightMissed);
    if (!leftFirst && leftMissed < this.least) this.visit(left, top, leftEnd, rightEnd, leftMissed);
  }

  /** Pushes the clients that some of the box may reach and some not, and adds up those that none reaches. */
  private sift(node: number, start: number, end: number, top: number, before: number): number {
    const { stack, clients, least } = this;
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
    const flat = this.tree.z === undefined && cross === 0;
    for (; at < end && missed < least; at++) {
      const client = stack[at];
      const across = Math.abs(clients[client] - middleX);
      const up = Math.abs(clients[client + 1] - middleY);
      // Twice the gap to the box, or 0: there is no branch in this loop to mispredict.
      const gapX = across - halfWidth + Math.abs(across - halfWidth);
      const gapY = up - halfHeight + Math.abs(up - halfHeight);
      let near = gapX * gapX + gapY * gapY;
      let far = (across + halfWidth) * (across + halfWidth) + (up + halfHeight) * (up + halfHeight);
      if (!flat) {
        const deep = Math.abs(clients[client + 2] - middleZ);
        near = squareOf(gapX, gapY, deep - halfDepth + Math.abs(deep - halfDepth), cross);
        far = squareOf(across + halfWidth, up + halfHeight, deep + halfDepth, cross);
      }
      const out = +(near > 4 * clients[client + 3]);
      missed += out * clients[client + 4];
      stack[next] = client;
      next += +(far > clients[client + 3]) - out;
    }
    this.work += at - start + 4;
    this.size = next;
    return missed;
  }

  private scan(node: number, start: number, end: number, before: number): void {
    const { tree, stack, clients } = this;
    const { cross } = tree;
    let nearest = -1;
    for (let rank = tree.starts[node]; rank < tree.ends[node]; rank++) {
      const x = tree.x[rank];
      const y = tree.y[rank];
      const z = tree.z ? tree.z[rank] : 0;
      let missed = before;
      for (let at = start, { least } = this; at < end && missed <= least; at++) {
        const client = stack[at];
        const square = squareOf(x - clients[client], y - clients[client + 1], z - clients[client + 2], cross);
        missed += clients[client + 4] * +(square > clients[client + 3]);
      }
      if (missed > this.least) continue;
      const away = tree.between(rank, clients, 0);
      if (missed === this.least && away >= nearest) continue;
      this.least = missed;
      this.rank = rank;
      nearest = away;
    }
    this.work += 3.6 * (end - start);
  }
}
