import { type Arcs, arcOnward } from "./arcs";
import { Frontier } from "./frontier";

/** Dijkstra's algorithm from one node up to a limit, in ticks. It can go on from there to a longer limit. */
export class PathSearch {
  /** Per node. They are final up to the `horizon`. */
  readonly ticks: Float64Array;
  /** The first `count` are the nodes with finite ticks, some of them beyond the horizon. */
  readonly reached: Int32Array;
  count = 0;
  source = -1;
  private readonly frontier = new Frontier();

  constructor(
    readonly arcs: Arcs,
    private readonly isJunction: Uint8Array,
  ) {
    this.ticks = new Float64Array(isJunction.length).fill(Infinity);
    this.reached = new Int32Array(isJunction.length);
  }

  /** All ticks up to this are final. It is Infinity once the sweep is complete. */
  get horizon(): number {
    return this.frontier.size > 0 ? this.frontier.least : Infinity;
  }

  run(source: number, limit: number): this {
    if (source !== this.source) this.restart(source);
    const { arcs, frontier, ticks, reached, isJunction } = this;
    let { count } = this;
    while (frontier.size > 0 && frontier.least <= limit) {
      const start = frontier.least;
      const junction = frontier.pop();
      if (start > ticks[junction]) continue;
      for (let first = arcs.starts[junction], end = arcs.starts[junction + 1]; first < end; first++) {
        for (let arc = first, previous = junction, total = start; arc >= 0; ) {
          const node = arcs.heads[arc];
          total += arcs.ticks[arc];
          if (total >= ticks[node]) break;
          if (ticks[node] === Infinity) reached[count++] = node;
          ticks[node] = total;
          if (isJunction[node] === 1 || total > limit) {
            frontier.push(node, total);
            break;
          }
          arc = arcOnward(arcs, node, previous);
          previous = node;
        }
      }
    }
    this.count = count;
    return this;
  }

  /** Goes some way farther. Returns false if there is nothing left to reach. */
  widen(): boolean {
    if (this.horizon === Infinity) return false;
    this.run(this.source, Math.floor(1.125 * this.horizon));
    return true;
  }

  /** Goes on until the ticks to the node are final. */
  ticksTo(node: number): number {
    while (this.ticks[node] > this.horizon) this.widen();
    return this.ticks[node];
  }

  private restart(source: number): void {
    const { ticks, reached, frontier } = this;
    if (4 * this.count > ticks.length) ticks.fill(Infinity);
    else for (let at = 0; at < this.count; at++) ticks[reached[at]] = Infinity;
    this.source = reached[0] = source;
    this.count = 1;
    ticks[source] = frontier.size = 0;
    frontier.push(source, 0);
  }
}
