// How a row (`objective`, `lowerBound`, `status`) stands against the published case that it holds.

/** Published real values have two decimals. */
export const TOLERANCE = 0.011;

/** A log holds null for Infinity. */
export const objectiveOf = (row) => row.objective ?? Infinity;

export const isProved = (row) => row.status === "optimal";
export const isOpen = (row) => !row.publishedProved;
export const isMissed = (row) => objectiveOf(row) > row.published + TOLERANCE;
export const isImproved = (row) => !row.incomparable && objectiveOf(row) < row.published - TOLERANCE;
export const isMatched = (row) => !isMissed(row) && !isImproved(row);
export const isNewlyProved = (row) => isProved(row) && isOpen(row);
export const isLost = (row) => !isProved(row) && !isOpen(row);

/** The values of `--retry`. */
export const RETRIES = {
  missed: isMissed,
  unproved: (row) => !isProved(row),
  open: (row) => !isProved(row) && isOpen(row),
};

/** Why the row and the literature cannot both be right, if so. */
export function contradictionOf(row) {
  const { lowerBound, published, publishedBound } = row;
  const objective = objectiveOf(row);
  if (row.publishedProved && isImproved(row)) {
    return `our plan of ${objective} is below the proved value ${published}`;
  }
  if (objective < (publishedBound ?? -Infinity) - TOLERANCE) {
    return `our plan of ${objective} is below the published bound ${publishedBound}`;
  }
  if (row.status === "infeasible") return `we call it infeasible, but ${published} is published`;
  if (lowerBound > published + TOLERANCE) return `our bound of ${lowerBound} is above the value ${published}`;
  if (lowerBound > (row.record ?? Infinity) + TOLERANCE) {
    return `our bound of ${lowerBound} is above the stored plan of ${row.record}`;
  }
  return undefined;
}

/** A second run replaces the first, but keeps a plan that beat both it and the literature. */
export function replacing(earlier, later) {
  if (!earlier || !isImproved(earlier) || objectiveOf(later) <= earlier.objective) return later;
  const { objective, secondsToBest, planFromLimit = earlier.limit } = earlier;
  return { ...later, objective, secondsToBest, planFromLimit };
}
