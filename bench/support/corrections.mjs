import { caseOf, keyOf } from "./records.mjs";

/**
 * Published as proved at one more. instances/records.json has the plans, and docs/benchmarks/scoreboard.md
 * the evidence.
 */
const TRUE_OPTIMA = new Map([
  ["center pla7397 n=7397 euclidean-rounded p=20", 78816],
  ["center pla33810 n=33810 euclidean-rounded p=10", 136516],
  ["center pla85900 n=85900 euclidean-rounded p=10", 180496],
]);

/** The optimum of a row of best-known.csv whose value is refuted, else undefined. */
export const correctionOf = (published) => TRUE_OPTIMA.get(keyOf(caseOf(published)));
