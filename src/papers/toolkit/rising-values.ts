import { justBelow } from "../../common/numbers";

/** How many of the rising values are at most `limit`. */
export function countUpTo(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = values.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function countBelow(values: ArrayLike<number>, limit: number): number {
  return countUpTo(values, justBelow(limit));
}

/** The different values, rising. Sorts its argument. */
export function distinct(values: Float64Array): Float64Array {
  values.sort();
  let count = 0;
  for (const value of values) if (count === 0 || value > values[count - 1]) values[count++] = value;
  return values.slice(0, count);
}

/** The finite values, each once, in rising order. */
export function distinctLevels(values: ArrayLike<number>): Float64Array {
  return distinct(Float64Array.from(values)).filter((value) => value < Infinity);
}
