import type { Subproblem } from "./partial-matrix";

/** Values this close to 0 or 1 count as whole. */
const WHOLE = 0.02;
/** The most of a center that a region holds. */
const MOST_HELD = 0.65;

/**
 * The columns most like a fractional one, up to about half a center. To ask for one of them, or for none, splits
 * a problem far better than one column does, whose neighbour would stand in for it.
 */
export function regionToSplit({ matrix, values, prices }: Subproblem): { seed: number; region: Uint8Array } {
  const { starts, items, count } = matrix.columns;
  const promise = values.map((value) => Math.min(value, 1 - value));
  const seed = promise.indexOf(promise.reduce((most, each) => Math.max(most, each)));
  const sign = new Float64Array(prices.length).fill(-1);
  for (const row of items.subarray(starts[seed], starts[seed + 1])) sign[row] = 1;
  const likeness = values.map((_, column) => {
    let sum = 0;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      sum += sign[items[entry]] * (prices[items[entry]] + 1e-9);
    }
    return column === seed ? Infinity : sum;
  });
  const region = new Uint8Array(count);
  let held = 0;
  for (const column of [...values.keys()].sort((a, b) => likeness[b] - likeness[a])) {
    const full = values[column] > WHOLE / 20 && held + values[column] > MOST_HELD;
    if (column !== seed && (full || likeness[column] <= 0)) break;
    held += values[column];
    region[column] = 1;
  }
  return { seed, region: promise[seed] > WHOLE ? region : region.fill(0) };
}
