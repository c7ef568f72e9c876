import { justBelow } from "../../common/numbers";
import { countWithin } from "../../space/found";

/** How many of the rising values are below `limit`. */
export function countBelow(values: Float64Array, limit: number): number {
  return countWithin(values, justBelow(limit));
}

/** The finite values, each once, in rising order. A typed array is sorted in place. */
export function distinctLevels(given: Float64Array | readonly number[]): Float64Array {
  const values = (given instanceof Float64Array ? given : Float64Array.from(given)).sort();
  let count = 0;
  for (const value of values) if (value < Infinity && value !== values[count - 1]) values[count++] = value;
  return values.slice(0, count);
}
