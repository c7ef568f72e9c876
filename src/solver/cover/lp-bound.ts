import { withSession } from "../milp/session";
import { coverModel } from "./cover-model";
import { budgetSlack, type CoverMatrix } from "./matrix";

export interface LpBound {
  /** How far the budget is above the bound. Negative proves that no cover exists. */
  readonly headroom: number;
  /** The rows that the bound rests on. */
  readonly support: readonly number[];
  /** Taking a column, or leaving one whose value here is negative, raises the bound by that much. */
  readonly reducedCosts: Float64Array;
  readonly effort: number;
}

/** Recomputed from the LP's duals, so that it holds whatever the solver's tolerances did to them. */
export function lpBound(matrix: CoverMatrix, shouldStop?: () => boolean): LpBound {
  const { rows, demands, budget } = matrix;
  const { rowDuals = [], effort } = withSession(coverModel(matrix), (session) => session.solveLp(shouldStop));
  const reducedCosts = matrix.costs.slice();
  const support: number[] = [];
  let bound = 0;
  for (const [row, price] of rowDuals.entries()) {
    if (price <= 1e-11) continue;
    support.push(row);
    bound += price * demands[row];
    for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
      reducedCosts[rows.items[entry]] -= price * (rows.coefficients?.[entry] ?? 1);
    }
  }
  for (const reducedCost of reducedCosts) bound += Math.min(0, reducedCost);
  return { headroom: budget + 10 * budgetSlack(budget) - bound, support, reducedCosts, effort };
}
