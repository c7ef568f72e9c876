import type { AlphaClosestSpec } from "../../../problems/alpha-closest";
import { countBelow } from "../rising-values";
import type { Reach } from "./sorted-reach";

/** The search for the next sum gives up after this many steps. */
const MOST_STEPS = 2_000_000;

export function sumOf(lengths: Float64Array, first: number, count: number): number {
  let sum = 0;
  for (let rank = first; rank < first + count; rank++) sum += lengths[rank] ?? Infinity;
  return sum;
}

/** The number of ways to choose `size` of `count`. */
export function subsetCount(count: number, size: number): number {
  let ways = 1;
  for (let taken = 0; taken < size; taken++) ways *= Math.max(0, count - taken) / (taken + 1);
  return ways;
}

/** Visits each set of `size` ranks whose rising lengths add up to at most `limit`. The array is reused. */
export function forEachSubset(
  lengths: Float64Array,
  size: number,
  limit: number,
  visit: (ranks: readonly number[], sum: number) => void,
): void {
  const ranks: number[] = [];
  const extend = (first: number, sum: number): void => {
    const left = size - ranks.length;
    if (left === 0) visit(ranks, sum);
    for (let rank = first; left > 0 && rank + left <= lengths.length; rank++) {
      if (sum + sumOf(lengths, rank, left) > limit) return;
      ranks.push(rank);
      extend(rank + 1, sum + lengths[rank]);
      ranks.pop();
    }
  };
  extend(0, 0);
}

/**
 * The lengths to the sites that can be among a client's alpha nearest centers: not those that make even the least
 * sum exceed `ub`, nor in a `wholePlan` its p − alpha farthest.
 */
export function usableLengths(
  reach: Reach<AlphaClosestSpec>,
  client: number,
  ub: number,
  wholePlan = true,
): Float64Array {
  const { p, alpha } = reach.spec;
  const lengths = reach.lengths[client].subarray(0, reach.sites.length - (wholePlan ? p - alpha : 0));
  const others = sumOf(lengths, 0, alpha - 1);
  let count = alpha - 1;
  while (count < lengths.length && others + lengths[count] <= ub) count++;
  return lengths.subarray(0, count < alpha ? 0 : count);
}

/** The largest sum with every site open. */
export function allOpenSum(reach: Reach<AlphaClosestSpec>): number {
  const least = (client: number): number => sumOf(reach.lengths[client], 0, reach.spec.alpha);
  return reach.clients.reduce((bound, client) => Math.max(bound, least(client)), 0);
}

/** The least sum of alpha distances of one client that is at least `value`. */
export function nextSum(reach: Reach<AlphaClosestSpec>, value: number): number {
  const floor = reach.whole ? Math.ceil(value) : value;
  let [least, steps] = [Infinity, 0];
  const extend = (lengths: Float64Array, first: number, left: number, sum: number): void => {
    const start = left === 1 ? Math.max(first, countBelow(lengths, value - sum)) : first;
    for (let rank = start; least > floor && steps++ < MOST_STEPS; rank++) {
      const cheapest = sum + sumOf(lengths, rank, left);
      if (left === 1 || cheapest >= value) {
        least = Math.min(least, cheapest);
        return;
      }
      extend(lengths, rank + 1, left - 1, sum + lengths[rank]);
    }
  };
  for (const client of reach.clients) extend(reach.lengths[client], 0, reach.spec.alpha, 0);
  return steps < MOST_STEPS ? least : floor;
}
