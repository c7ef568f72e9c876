import type { Layout } from "./swap-layout";

/** Numbers that rank a plan, the weightiest first. */
export type Key = readonly number[];

/** Negative if the first key is the better one. */
export function compareKeys(first: Key, second: Key): number {
  for (let rank = 0; rank < first.length; rank++) {
    if (first[rank] !== second[rank]) return first[rank] < second[rank] ? -1 : 1;
  }
  return 0;
}

/** Mousavi's h_K: the largest costs, falling, of the plan or of its neighbor by a swap. */
export function largestCosts(
  layout: Layout,
  count: number,
  leaving = layout.none,
  entering = layout.none,
): Key {
  const { clientCount } = layout.run.distances;
  const largest = new Array<number>(Math.min(count, clientCount)).fill(0);
  for (let client = 0; client < clientCount; client++) {
    const cost = layout.costAfter(client, leaving, entering);
    let rank = largest.length - 1;
    if (cost <= largest[rank]) continue;
    for (; rank > 0 && largest[rank - 1] < cost; rank--) largest[rank] = largest[rank - 1];
    largest[rank] = cost;
  }
  return largest;
}

/** One number for the two sites of a swap, in either direction. */
export function pairOf({ none }: Layout, one: number, other: number): number {
  return one < other ? one * none + other : other * none + one;
}
