/** A plan with the costs that rank it: one per client, or the one total. */
export interface Candidate {
  readonly centers: readonly number[];
  readonly costs: Float64Array;
}

/** What the search needs of its problem. */
export interface Landscape {
  /** Makes the plan the present one, and offers it. */
  moveTo(centers: readonly number[]): Candidate;
  /** The best improvement by a swap that opens a site of this share. */
  bestNeighbor(isMine: (site: number) => boolean): Candidate | undefined;
}

/**
 * Compares costs from the largest down. Returns the cost that decides, negated if the first plan is the
 * better one; and 0 for equals.
 */
export function compareCosts(first: Float64Array, second: Float64Array): number {
  const ones: number[] = [];
  const others: number[] = [];
  for (let client = 0; client < first.length; client++) {
    if (first[client] === second[client]) continue;
    ones.push(first[client]);
    others.push(second[client]);
  }
  const [one, other] = [Float64Array.from(ones).sort(), Float64Array.from(others).sort()];
  for (let rank = one.length - 1; rank >= 0; rank--) {
    if (one[rank] !== other[rank]) return one[rank] < other[rank] ? -other[rank] : one[rank];
  }
  return 0;
}

export function swapped(centers: ArrayLike<number>, leaving: number, entering: number): number[] {
  return Array.from(centers, (center) => (center === leaving ? entering : center));
}
