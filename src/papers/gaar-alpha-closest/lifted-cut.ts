import { range } from "../../common/numbers";
import { LinearModel } from "../../engines/milp/linear-model";
import { withSession } from "../../engines/milp/session";
import { forEachSubset, subsetCount, sumOf } from "../toolkit/exact/distance-sums";
import type { Bracket } from "../toolkit/exact/model-setting";

/** A client whose cut would take more subsets than this to check gets none. */
const MOST_SUBSETS = 200_000;

/** Whether `liftedWeights` checks a client with this many sites, whatever its shares. */
export function isSeparable(siteCount: number, alpha: number): boolean {
  return subsetCount(siteCount + alpha, alpha) <= MOST_SUBSETS / 10;
}

/** The weights on the support that make the largest sum with the shares, by the paper's LP (25). */
function heaviest(
  lengths: Float64Array,
  shares: readonly number[],
  alpha: number,
  { lb, ub }: Bracket,
): Float64Array | undefined {
  const support = range(lengths.length).filter((rank) => shares[rank] > 1e-9);
  const inside = Float64Array.from(support, (rank) => lengths[rank]);
  const outside = lengths.filter((_, rank) => !support.includes(rank));
  if (!isSeparable(support.length, alpha)) return undefined;
  const model = new LinearModel();
  const upper = Math.max(lb, sumOf(lengths, lengths.length - alpha, alpha));
  for (const rank of support) model.addColumn({ cost: -shares[rank], upper, integer: false });
  for (let size = 1; size <= alpha; size++) {
    const completion = sumOf(outside, 0, alpha - size);
    if (completion === Infinity) continue;
    forEachSubset(inside, size, ub - completion, (subset, sum) =>
      model.terms(subset).atMost(Math.max(lb, sum + completion)),
    );
  }
  const { values } = withSession(model, (session) => session.solveLp());
  if (!values) return undefined;
  const weights = new Float64Array(lengths.length);
  for (const [column, rank] of support.entries()) weights[rank] = values[column];
  return weights;
}

/**
 * Weights for one client's sites such that no alpha of them within `ub` weigh more than their distance sum,
 * or than `lb`; so the weighted assignment is at most the objective. Undefined unless the shares violate that.
 */
export function liftedWeights(
  lengths: Float64Array,
  shares: readonly number[],
  alpha: number,
  bracket: Bracket,
  objective: number,
): Float64Array | undefined {
  if (subsetCount(lengths.length, alpha - 1) > MOST_SUBSETS) return undefined;
  // A little more than ub, so that no rounding hides a subset that the model admits.
  const { lb } = bracket;
  const ub = bracket.ub * (1 + 1e-12);
  const weights = heaviest(lengths, shares, alpha, { lb, ub });
  if (!weights || shares.reduce((sum, share, rank) => sum + share * weights[rank], 0) <= objective)
    return undefined;
  for (const [rank, length] of lengths.entries()) {
    if (shares[rank] > 1e-9) continue;
    let room = Infinity;
    forEachSubset(lengths, alpha - 1, ub - length, (others, sum) => {
      if (others.includes(rank)) return;
      const taken = others.reduce((total, other) => total + weights[other], 0);
      room = Math.min(room, Math.max(lb, sum + length) - taken);
    });
    if (room < Infinity) weights[rank] = Math.max(0, room);
  }
  return weights;
}
