import type { LinearModel } from "./linear-model";

/** What rounding may add to a sum, as a share of the sizes of its terms. */
const ROUNDING = 2 ** -46;
/** A reduced cost just below 0 on a column without an upper bound proves nothing; slightly lower prices mend it. */
const DISCOUNTS = [0, 1e-13, 1e-10, 1e-7];

export interface ColumnBounds {
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
}

function boundAt(model: LinearModel, bounds: ColumnBounds, prices: Float64Array, share: number): number {
  const { rowStarts, columns, coefficients } = model;
  const reducedCosts = Float64Array.from(model.costs);
  const sizes = reducedCosts.map(Math.abs);
  let bound = model.offset;
  let size = Math.abs(bound);
  for (let row = 0; row < prices.length; row++) {
    const price = share * prices[row];
    const side = price > 0 ? model.rowLower[row] : model.rowUpper[row];
    if (price === 0 || !Number.isFinite(price * side)) continue;
    bound += price * side;
    size += Math.abs(price * side);
    for (let entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      reducedCosts[columns[entry]] -= price * coefficients[entry];
      sizes[columns[entry]] += Math.abs(price * coefficients[entry]);
    }
  }
  for (let column = 0; column < reducedCosts.length; column++) {
    const cost = reducedCosts[column];
    const width = Math.abs(bounds.lower[column]) + Math.abs(bounds.upper[column]);
    if (cost !== 0) bound += cost * (cost > 0 ? bounds.lower[column] : bounds.upper[column]);
    if (width < Infinity) size += sizes[column] * width;
  }
  return bound - ROUNDING * size;
}

/** The Lagrangean bound of a model at these prices of its rows. It holds for any prices, so they need no trust. */
export function dualBound(model: LinearModel, bounds: ColumnBounds, prices: Float64Array): number {
  for (const discount of DISCOUNTS) {
    const bound = boundAt(model, bounds, prices, 1 - discount);
    if (bound > -Infinity) return bound;
  }
  return -Infinity;
}
