import type { BoxTree } from "../box-tree";

export interface Survey {
  /** The longest way to a nearest center, squared. */
  readonly longest: number;
  /** Each center's worst client, where that is outside the radius; the worst of all first. */
  readonly clients: number[];
  readonly effort: number;
}

/** Measures centers on a tree of clients, skipping each box that cannot hold a worst one. The radius is squared. */
export function survey(tree: BoxTree, x: Float64Array, y: Float64Array, radius: number): Survey {
  const count = x.length;
  // A stack: above the centers that can be nearest in a box lie those for its child.
  const rivals = new Int32Array(count * (Math.log2(tree.firstLeaf) + 2));
  for (let center = 0; center < count; center++) rivals[center] = center;
  const worstSquare = new Float64Array(count).fill(radius);
  const worstClient = new Int32Array(count).fill(-1);
  let longest = 0;
  let work = 0;

  const scan = (node: number, start: number, end: number): void => {
    for (let rank = tree.starts[node]; rank < tree.ends[node]; rank++) {
      let least = Infinity;
      let nearest = 0;
      for (let at = start; at < end; at++) {
        const square = tree.between(rank, x[rivals[at]], y[rivals[at]]);
        if (square >= least) continue;
        least = square;
        nearest = rivals[at];
      }
      if (least > longest) longest = least;
      if (least <= worstSquare[nearest]) continue;
      worstSquare[nearest] = least;
      worstClient[nearest] = tree.ids[rank];
    }
  };

  const visit = (node: number, start: number, end: number): void => {
    let reach = Infinity;
    for (let at = start; at < end; at++) {
      const square = tree.farthest(node, x[rivals[at]], y[rivals[at]]);
      if (square < reach) reach = square;
    }
    work += 2 + end - start;
    let matters = reach > longest;
    if (!matters && reach <= radius) return;
    let next = end;
    for (let at = start; at < end; at++) {
      if (tree.nearest(node, x[rivals[at]], y[rivals[at]]) > reach) continue;
      rivals[next++] = rivals[at];
      if (reach > worstSquare[rivals[at]]) matters = true;
    }
    if (!matters) return;
    if (node >= tree.firstLeaf) scan(node, end, next);
    else {
      visit(2 * node, end, next);
      visit(2 * node + 1, end, next);
    }
  };

  visit(1, 0, count);
  const failing = [...worstClient.keys()].filter((center) => worstClient[center] >= 0);
  const clients = failing
    .sort((a, b) => worstSquare[b] - worstSquare[a])
    .map((center) => worstClient[center]);
  return { longest, clients, effort: work / 50 };
}
