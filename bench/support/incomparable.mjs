import { caseOf, keyOf } from "./records.mjs";

/** The optima under rounding to the nearest. The published values, one more, are those under rounding up. */
const NEAREST_OPTIMA = new Map([
  ["center pla7397 n=7397 euclidean-rounded p=20", 78816],
  ["center pla33810 n=33810 euclidean-rounded p=10", 136516],
  ["center pla85900 n=85900 euclidean-rounded p=10", 180496],
]);

/** The strongest paper has this case, but its value cannot be read in our copy. */
const UNREAD = "alphaNeighbor rat783 n=783 euclidean p=100 alpha=3";

/** The optimum of a row of best-known.csv that was probably rounded by another rule, else undefined. */
export const nearestOptimumOf = (published) => NEAREST_OPTIMA.get(keyOf(caseOf(published)));

/** Whether a lower value than this row's would really beat the papers. docs/benchmarks/scoreboard.md says why not. */
export const isComparable = (published) =>
  !nearestOptimumOf(published) && keyOf(caseOf(published)) !== UNREAD;
