import { justBelow } from "../../common/numbers";
import { LEAST_VIOLATION, type Row } from "../../engines/branch/row";
import { countWithin } from "../../space/found";
import type { Reach } from "./near-sites";

/** The row on the client's `count` nearest sites, if the openings break it. */
function ifBroken(
  { sites }: Reach,
  values: Float64Array,
  { count, demand }: { count: number; demand: number },
  coefficientAt: (rank: number) => number,
): Row | undefined {
  let met = 0;
  for (let rank = 0; rank < count; rank++) met += values[sites[rank]] * coefficientAt(rank);
  if (met >= demand * (1 - LEAST_VIOLATION)) return undefined;
  const coefficients = new Float64Array(count).map((_, rank) => coefficientAt(rank));
  return { columns: sites.subarray(0, count), coefficients, demand };
}

/** `demand` centers in reach. A length below 0 marks a site that counts for 1 − length of them. */
export function brokenCountRow(reach: Reach, values: Float64Array, demand: number): Row | undefined {
  return ifBroken(reach, values, { count: reach.sites.length, demand }, (rank) => 1 - reach.lengths[rank]);
}

/**
 * The covering model for alpha = 2. For each length t up to half the limit, there is a center nearer than t,
 * or two within limit − t. The most broken row has its t at a site in use, or beyond all of them.
 */
function brokenPairRow(reach: Reach, values: Float64Array): Row | undefined {
  const { sites, lengths, limit } = reach;
  const half = countWithin(lengths, limit / 2);
  let within = 0;
  for (let rank = 0; rank < sites.length; rank++) within += values[sites[rank]];
  let worst = { met: Infinity, nearer: 0, count: 0 };
  let doubled = 0;
  let count = sites.length;
  for (let rank = 0; rank < half && doubled < 1; rank++) {
    if (values[sites[rank]] === 0) continue;
    while (lengths[rank] + lengths[count - 1] > limit) within -= values[sites[--count]];
    if (within + doubled < worst.met) worst = { met: within + doubled, nearer: rank, count };
    doubled += values[sites[rank]];
  }
  if (2 * doubled <= worst.met) return ifBroken(reach, values, { count: half, demand: 1 }, () => 1);
  const nearer = countWithin(lengths, justBelow(lengths[worst.nearer]));
  return ifBroken(reach, values, { count: worst.count, demand: 2 }, (rank) => (rank < nearer ? 2 : 1));
}

/**
 * The same idea for any alpha. If no center is nearer than t, the k-th nearest must leave room for k − 1 at t
 * and for the rest to be as far as it is.
 */
function brokenRankRow(reach: Reach, values: Float64Array, alpha: number): Row | undefined {
  const { sites, lengths } = reach;
  const limit = reach.limit * (1 + 1e-12);
  const filled = new Float64Array(sites.length + 1);
  for (let rank = 0; rank < sites.length; rank++) filled[rank + 1] = filled[rank] + values[sites[rank]];
  const near = countWithin(lengths, limit / alpha);
  let worst = { share: filled[near], nearer: 0, count: near, demand: 1 };
  for (let nearer = 0; nearer < near && filled[nearer] < 1; nearer++) {
    if (values[sites[nearer]] === 0) continue;
    for (let demand = 2; demand <= alpha; demand++) {
      const count = Math.max(
        near,
        countWithin(lengths, (limit - (demand - 1) * lengths[nearer]) / (alpha - demand + 1)),
      );
      const share = filled[nearer] + (filled[count] - filled[nearer]) / demand;
      if (share < worst.share) worst = { share, nearer, count, demand };
    }
  }
  return ifBroken(reach, values, worst, (rank) => (rank < worst.nearer ? worst.demand : 1));
}

/** Σ (t − length)⁺ × opening ≥ alpha × t − limit, with t where the openings add up to alpha. */
function brokenThresholdRow(reach: Reach, values: Float64Array, alpha: number): Row | undefined {
  const { sites, lengths, limit } = reach;
  let count = 0;
  for (let filled = values[sites[0]]; filled < alpha - 1e-9 && count < sites.length - 1; ) {
    filled += values[sites[++count]];
  }
  const threshold = lengths[count];
  const demand = alpha * threshold * (1 - 1e-12) - limit;
  if (!(demand > 0)) return undefined;
  return ifBroken(reach, values, { count, demand: 1 }, (rank) =>
    Math.min(1, (threshold - lengths[rank]) / demand),
  );
}

/** Whole openings that miss the limit by a hair need a new site nearer than their alpha-th. */
function brokenByHair(
  { sites, lengths, limit }: Reach,
  values: Float64Array,
  alpha: number,
): Row | undefined {
  let sum = 0;
  let rank = 0;
  for (let found = 0; found < alpha; rank++) {
    if (values[sites[rank]] === 0) continue;
    if (values[sites[rank]] !== 1) return undefined;
    sum += lengths[rank];
    found++;
  }
  if (sum <= limit) return undefined;
  const nearer = countWithin(lengths, justBelow(lengths[rank - 1]));
  const columns = sites.subarray(0, nearer).filter((site) => values[site] === 0);
  return { columns, coefficients: new Float64Array(columns.length).fill(1), demand: 1 };
}

/** A row that keeps the sum of a client's alpha nearest lengths within its limit. */
export function brokenSumRow(reach: Reach, values: Float64Array, alpha: number): Row | undefined {
  if (alpha === 2) return brokenPairRow(reach, values);
  return (
    brokenRankRow(reach, values, alpha) ??
    brokenThresholdRow(reach, values, alpha) ??
    brokenByHair(reach, values, alpha)
  );
}
