import { BOUND_ROUNDING, type CoverMatrix } from "../matrix";

export interface PriceBound {
  /** How far the budget is above the bound. Negative proves that no cover exists. */
  readonly headroom: number;
  /** Taking a column, or leaving one whose value here is negative, raises the bound by that much. */
  readonly reducedCosts: Float64Array;
}

/** One side of a split: some column of the region is chosen, or none is. */
export interface Side {
  readonly region: readonly number[];
  readonly taken: boolean;
}

/**
 * The Lagrangean bound, which holds for any prices: every proof of the tree rests on this function alone.
 * A taken region's price comes after those of the rows.
 */
export function priceBound(matrix: CoverMatrix, prices: Float64Array, side?: Side): PriceBound {
  const { starts, items, coefficients, count } = matrix.rows;
  const reducedCosts = matrix.costs.slice();
  let bound = 0;
  for (let row = 0; row < count; row++) {
    const price = prices[row];
    if (!(price > 0)) continue;
    bound += price * matrix.demands[row];
    for (let entry = starts[row], end = starts[row + 1]; entry < end; entry++) {
      reducedCosts[items[entry]] -= coefficients ? price * coefficients[entry] : price;
    }
  }
  if (side) {
    const price = side.taken ? Math.max(0, prices[count]) : 0;
    bound += price;
    for (const column of side.region)
      reducedCosts[column] = side.taken ? reducedCosts[column] - price : Infinity;
  }
  const margin = BOUND_ROUNDING * (1 + bound);
  for (let column = 0; column < reducedCosts.length; column++) bound += Math.min(0, reducedCosts[column]);
  return { headroom: matrix.budget + margin - bound, reducedCosts };
}
