import type { BoxTree } from "../box-tree";

/** Finds the site that misses the least weight of some clients, by branch and bound on the tree of sites. */
export class BestSite {
  /** The rank in the tree of the best site so far, and what it misses. Set `least` to look only below it. */
  rank = -1;
  least = 0;
  /** Clients tested against a box or a site. */
  work = 0;
  /** A stack of x, y and weight. Above a box's clients lie those that it leaves undecided. */
  private stack = new Float64Array(0);
  private size = 0;
  private radius = 0;
  private homeX = 0;
  private homeY = 0;

  constructor(private readonly tree: BoxTree) {}

  /** Starts a list of up to `most` clients. The radius is squared. */
  clear(most: number, radius: number): void {
    const room = 3 * most * (2 * Math.log2(this.tree.firstLeaf) + 4);
    if (room > this.stack.length) this.stack = new Float64Array(2 * room);
    this.size = 0;
    this.radius = radius;
  }

  add(x: number, y: number, weight: number): void {
    const { stack } = this;
    stack[this.size++] = x;
    stack[this.size++] = y;
    stack[this.size++] = weight;
  }

  /** Whether a site beats `least`, with `missed` lost anyway. Among equals it leans to the one near home. */
  improve(missed: number, homeX: number, homeY: number): boolean {
    const before = this.least;
    this.homeX = homeX;
    this.homeY = homeY;
    this.visit(1, 0, this.size, this.size, missed);
    return this.least < before;
  }

  private visit(node: number, start: number, end: number, top: number, missed: number): void {
    const { tree } = this;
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
      leftMissed === rightMissed
        ? tree.nearest(left, this.homeX, this.homeY) <= tree.nearest(left + 1, this.homeX, this.homeY)
        : leftMissed < rightMissed;
    if (leftFirst && leftMissed < this.least) this.visit(left, top, leftEnd, rightEnd, leftMissed);
    if (rightMissed < this.least) this.visit(left + 1, leftEnd, rightEnd, rightEnd, rightMissed);
    if (!leftFirst && leftMissed < this.least) this.visit(left, top, leftEnd, rightEnd, leftMissed);
  }

  /** Pushes the clients that some of the box may reach and some not, and adds up those that none reaches. */
  private sift(node: number, start: number, end: number, top: number, before: number): number {
    const { stack, radius, least } = this;
    const { boxes } = this.tree;
    const middleX = (boxes[4 * node] + boxes[4 * node + 1]) / 2;
    const middleY = (boxes[4 * node + 2] + boxes[4 * node + 3]) / 2;
    // A little wide, so that rounding never settles a client wrongly.
    const halfWidth = (boxes[4 * node + 1] - middleX) * 1.0001 + Math.abs(middleX) * 1e-12;
    const halfHeight = (boxes[4 * node + 3] - middleY) * 1.0001 + Math.abs(middleY) * 1e-12;
    let missed = before;
    let next = top;
    let at = start;
    for (; at < end && missed < least; at += 3) {
      const x = stack[at];
      const y = stack[at + 1];
      const weight = stack[at + 2];
      const across = Math.abs(x - middleX);
      const up = Math.abs(y - middleY);
      // Twice the gap to the box, or 0: there is no branch in this loop to mispredict.
      const gapX = across - halfWidth + Math.abs(across - halfWidth);
      const gapY = up - halfHeight + Math.abs(up - halfHeight);
      const out = +(gapX * gapX + gapY * gapY > 4 * radius);
      const open = +(
        (across + halfWidth) * (across + halfWidth) + (up + halfHeight) * (up + halfHeight) >
        radius
      );
      missed += out * weight;
      stack[next] = x;
      stack[next + 1] = y;
      stack[next + 2] = weight;
      next += 3 * (open - out);
    }
    this.work += (at - start) / 3 + 4;
    this.size = next;
    return missed;
  }

  private scan(node: number, start: number, end: number, before: number): void {
    const { tree, stack, radius } = this;
    let nearest = -1;
    for (let rank = tree.starts[node]; rank < tree.ends[node]; rank++) {
      const x = tree.x[rank];
      const y = tree.y[rank];
      let missed = before;
      for (let at = start; at < end; at += 3) {
        missed +=
          stack[at + 2] *
          +((x - stack[at]) * (x - stack[at]) + (y - stack[at + 1]) * (y - stack[at + 1]) > radius);
      }
      if (missed > this.least) continue;
      const away = tree.between(rank, this.homeX, this.homeY);
      if (missed === this.least && away >= nearest) continue;
      this.least = missed;
      this.rank = rank;
      nearest = away;
    }
    this.work += (end - start) * 1.2;
  }
}
