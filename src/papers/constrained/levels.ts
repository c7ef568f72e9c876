import { distinct } from "../toolkit/rising-values";

/** The finite values, each once, in rising order. */
export function distinctLevels(values: ArrayLike<number>): Float64Array {
  return distinct(Float64Array.from(values)).filter((value) => value < Infinity);
}
