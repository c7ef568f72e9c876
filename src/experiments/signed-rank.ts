/** Beyond this many pairs, counting takes too long and the normal approximation is close. */
const MOST_EXACT = 500;

/** Twice each rank, which is whole even where ties share their mean rank. */
function doubledRanks(risingSizes: readonly number[]): number[] {
  const ranks = new Array<number>(risingSizes.length);
  for (let first = 0, end = 0; first < risingSizes.length; first = end) {
    while (risingSizes[end] === risingSizes[first]) end++;
    ranks.fill(first + end + 1, first, end);
  }
  return ranks;
}

/** The chance that the ranks picked by fair coins add up to at most `total`. */
function exactTail(ranks: readonly number[], total: number): number {
  const chances = new Float64Array(total + 1);
  chances[0] = 1;
  for (const rank of ranks) {
    for (let sum = total; sum >= 0; sum--)
      chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
  }
  return chances.reduce((tail, chance) => tail + chance, 0);
}

/** The same by the normal approximation, whose density is integrated by the midpoint rule. */
function normalTail(ranks: readonly number[], total: number): number {
  const centre = ranks.reduce((sum, rank) => sum + rank, 0) / 2;
  const deviations = (centre - total) / Math.sqrt(ranks.reduce((sum, rank) => sum + rank * rank, 0) / 4);
  const step = 1e-3;
  let area = 0;
  for (let at = deviations + step / 2; at < deviations + 10; at += step)
    area += step * Math.exp((-at * at) / 2);
  return area / Math.sqrt(2 * Math.PI);
}

/**
 * Wilcoxon's two-sided signed-rank test, and the sign that has the greater ranks. Zeros are dropped. It stays exact
 * under ties, which are the rule among objectives, and where statistics packages fall back on the normal approximation.
 */
export function signedRankTest(differences: readonly number[]): { pValue: number; direction: number } {
  const signed = differences.filter((value) => value !== 0).sort((a, b) => Math.abs(a) - Math.abs(b));
  const ranks = doubledRanks(signed.map(Math.abs));
  const positive = ranks.reduce((sum, rank, place) => (signed[place] > 0 ? sum + rank : sum), 0);
  const negative = signed.length * (signed.length + 1) - positive;
  const tail = (signed.length <= MOST_EXACT ? exactTail : normalTail)(ranks, Math.min(positive, negative));
  return { pValue: Math.min(1, 2 * tail), direction: Math.sign(positive - negative) };
}

/** Holm's correction, so that the chance of any false finding among several tests stays within the level. */
export function holm(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let floor = 0;
  for (const [rank, place] of [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]).entries()) {
    floor = Math.max(floor, Math.min(1, (pValues.length - rank) * pValues[place]));
    adjusted[place] = floor;
  }
  return adjusted;
}
