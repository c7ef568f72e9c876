import type { BoxTree } from "../box-tree";
import type { Chords } from "../chords";
import type { Survey } from "../survey";

/** Per tree and weights: the largest weight in each node. */
const heaviestByTree = new WeakMap<BoxTree, { weights: Float64Array; heaviest: Float64Array }>();

function heaviestIn(tree: BoxTree, weights: Float64Array): Float64Array {
  const known = heaviestByTree.get(tree);
  if (known?.weights === weights) return known.heaviest;
  const heaviest = new Float64Array(2 * tree.firstLeaf);
  for (let node = heaviest.length - 1; node > 0; node--) {
    for (let rank = tree.starts[node]; node >= tree.firstLeaf && rank < tree.ends[node]; rank++)
      heaviest[node] = Math.max(heaviest[node], weights[tree.ids[rank]]);
    heaviest[node >> 1] = Math.max(heaviest[node >> 1], heaviest[node]);
  }
  heaviestByTree.set(tree, { weights, heaviest });
  return heaviest;
}

/** Surveys a plan on a tree of the clients, skipping each box that cannot hold a worst one. */
export class BoxSurvey {
  /** A stack of slots: above the centers that can matter in a box lie those for its child. */
  private readonly rivals: Int32Array;
  /** Beside `rivals`: a square or a length for each. */
  private readonly values: Float64Array;
  /** Likewise, the square to the nearest corner or side of the box in hand. */
  private readonly nears: Float64Array;
  /** The least few values, in rising order. */
  private readonly least: Float64Array;
  private readonly heaviest: Float64Array | undefined;
  private readonly safeCount: number;
  /** Where in `rivals` the least value was. */
  private nearestAt = 0;
  private work = 0;

  /** `centers` holds x, y and z of each of the survey's centers, of which there is at least one. */
  constructor(
    private readonly survey: Survey,
    private readonly tree: BoxTree,
    private readonly chords: Chords,
    private readonly centers: Float64Array,
    private readonly length: (client: number, site: number) => number,
  ) {
    const { backing, weights } = survey;
    this.rivals = new Int32Array(backing.centers.length * (Math.log2(tree.firstLeaf) + 2));
    this.values = new Float64Array(this.rivals.length);
    this.nears = new Float64Array(this.rivals.length);
    this.least = new Float64Array(backing.depth);
    this.heaviest = weights && heaviestIn(tree, weights);
    this.safeCount = backing.safeCount ?? 0;
  }

  run(): void {
    const count = this.centers.length / 3;
    for (let slot = 0; slot < count; slot++) this.rivals[slot] = slot;
    this.visit(1, 0, count);
    this.survey.effort += this.work / 50;
  }

  private visit(node: number, start: number, end: number): void {
    const { tree, rivals, values, nears, survey, chords, centers } = this;
    for (let at = start; at < end; at++) {
      tree.span(node, centers, 3 * rivals[at]);
      nears[at] = tree.near;
      values[at] = tree.far;
    }
    this.work += 2 + end - start;
    const length = chords.longest(this.deciding(start, end));
    const cost = this.heaviest === undefined || length === Infinity ? length : this.heaviest[node] * length;
    let matters = cost > survey.longest;
    if (!matters && cost <= survey.radius) return;
    const outer = chords.outer(length);
    const mayBeNearest = this.least[0];
    let next = end;
    for (let at = start; at < end; at++) {
      const slot = rivals[at];
      const square = nears[at];
      if (square > outer) continue;
      rivals[next++] = slot;
      if (square <= mayBeNearest && cost > survey.worstCosts[slot]) matters = true;
    }
    if (!matters) return;
    if (node >= tree.firstLeaf) this.scan(node, end, next);
    else {
      this.visit(2 * node, end, next);
      this.visit(2 * node + 1, end, next);
    }
  }

  private scan(node: number, start: number, end: number): void {
    const { tree, rivals, values, survey, chords } = this;
    const { weights, backing } = survey;
    for (let rank = tree.starts[node]; rank < tree.ends[node]; rank++) {
      const client = tree.ids[rank];
      for (let at = start; at < end; at++) values[at] = tree.between(rank, this.centers, 3 * rivals[at]);
      const length = chords.longest(this.deciding(start, end));
      const nearest = rivals[this.nearestAt];
      const cost = weights === undefined ? length : weights[client] * length;
      if (cost <= survey.longest && (cost <= survey.radius || cost <= survey.worstCosts[nearest])) continue;
      const outer = chords.outer(length);
      for (let at = start; at < end; at++)
        values[at] = values[at] > outer ? Infinity : this.length(client, backing.centers[rivals[at]]);
      survey.record(client, nearest, this.deciding(start, end));
    }
    this.work += 4 * (end - start);
  }

  /** The value of the center that serves: the last of the nearest few, or a safe one before it. */
  private deciding(start: number, end: number): number {
    const { least, values, rivals, safeCount } = this;
    const last = least.length - 1;
    for (let place = 0; place <= last; place++) least[place] = Infinity;
    let safe = Infinity;
    this.nearestAt = start;
    for (let at = start; at < end; at++) {
      const value = values[at];
      if (value >= least[last]) continue;
      if (rivals[at] < safeCount && value < safe) safe = value;
      let place = last;
      for (; place > 0 && least[place - 1] > value; place--) least[place] = least[place - 1];
      least[place] = value;
      if (place === 0) this.nearestAt = at;
    }
    return Math.min(safe, least[last]);
  }
}
