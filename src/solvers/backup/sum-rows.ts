import { justBelow } from "../../common/numbers";
import { LEAST_VIOLATION, type Row } from "../../engines/branch/row";
import { countWithin } from "../../space/found";
import type { Vicinity } from "./near-sites";

/** The row on the client's `count` nearest sites, if the openings break it. */
function ifBroken(
  { sites }: Vicinity,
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
export function brokenCountRow(vicinity: Vicinity, values: Float64Array, demand: number): Row | undefined {
  return ifBroken(
    vicinity,
    values,
    { count: vicinity.sites.length, demand },
    (rank) => 1 - vicinity.lengths[rank],
  );
}

/**
 * The covering model for alpha = 2. For each length t up to half the limit, there is a center nearer than t,
 * or two within limit − t. The most broken row has its t at a site in use, or beyond all of them.
 */
function brokenPairRow(vicinity: Vicinity, values: Float64Array): Row | undefined {
  const { sites, lengths, limit } = vicinity;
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
  if (2 * doubled <= worst.met) return ifBroken(vicinity, values, { count: half, demand: 1 }, () => 1);
  const nearer = countWithin(lengths, justBelow(lengths[worst.nearer]));
  return ifBroken(vicinity, values, { count: worst.count, demand: 2 }, (rank) => (rank < nearer ? 2 : 1));
}

/** For alpha = 2, no site can be its own partner: besides one at t up to half the limit, a center is within limit − t. */
function brokenPartnerRow({ sites, lengths, limit }: Vicinity, values: Float64Array): Row | undefined {
  let within = 0;
  for (let rank = 0; rank < sites.length; rank++) within += values[sites[rank]];
  let worst = { met: 1 - LEAST_VIOLATION, site: -1, count: 0 };
  for (let rank = 0, count = sites.length; lengths[rank] <= limit / 2; rank++) {
    const site = sites[rank];
    if (values[site] === 0) continue;
    while (lengths[rank] + lengths[count - 1] > limit) within -= values[sites[--count]];
    if (within - values[site] < worst.met) worst = { met: within - values[site], site, count };
  }
  if (worst.site < 0) return undefined;
  const columns = sites.subarray(0, worst.count).filter((site) => site !== worst.site);
  return { columns, coefficients: new Float64Array(columns.length).fill(1), demand: 1 };
}

/**
 * The same idea for any alpha. If no center is nearer than t, the k-th nearest must leave room for k − 1 at t
 * and for the rest to be as far as it is.
 */
function brokenRankRow(vicinity: Vicinity, values: Float64Array, alpha: number): Row | undefined {
  const { sites, lengths } = vicinity;
  const limit = vicinity.limit * (1 + 1e-12);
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
  return ifBroken(vicinity, values, worst, (rank) => (rank < worst.nearer ? worst.demand : 1));
}

/** Σ (t − length)⁺ × opening ≥ alpha × t − limit, with t where the openings add up to alpha. */
function brokenThresholdRow(vicinity: Vicinity, values: Float64Array, alpha: number): Row | undefined {
  const { sites, lengths, limit } = vicinity;
  let count = 0;
  for (let filled = values[sites[0]]; filled < alpha - 1e-9 && count < sites.length - 1; ) {
    filled += values[sites[++count]];
  }
  const threshold = lengths[count];
  const demand = alpha * threshold * (1 - 1e-12) - limit;
  if (!(demand > 0)) return undefined;
  return ifBroken(vicinity, values, { count, demand: 1 }, (rank) =>
    Math.min(1, (threshold - lengths[rank]) / demand),
  );
}

/** Whole openings that miss the limit by a hair need a new site nearer than their alpha-th. */
function brokenByHair(
  { sites, lengths, limit }: Vicinity,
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
export function brokenSumRow(vicinity: Vicinity, values: Float64Array, alpha: number): Row | undefined {
  if (alpha === 2) return brokenPairRow(vicinity, values) ?? brokenPartnerRow(vicinity, values);
  return (
    brokenRankRow(vicinity, values, alpha) ??
    brokenThresholdRow(vicinity, values, alpha) ??
    brokenByHair(vicinity, values, alpha)
  );
}
