import type { Steps } from "../../runtime/method";
import { needMilpSolver } from "../milp/highs";
import { withSession } from "../milp/session";
import { coverModel } from "./cover-model";
import type { CoverMatrix } from "./matrix";
import { LaneLp, type Point } from "./tree/lane-lp";
import { priceBound } from "./tree/price-bound";

const SWEEPS_PER_ROUND = 50;
const MOST_ROUNDS = 12;
/** With larger demands the prices gather on a few rows, and coordinate descent takes too long to find them. */
const MOST_DEMAND_FOR_DESCENT = 3;

export interface Relaxation {
  /** The rows that prove that no cover exists, if the relaxation does. */
  readonly refutingRows?: readonly number[];
  readonly point: Point;
  readonly effort: number;
}

function originOf({ rows, columns }: CoverMatrix): Point {
  return { values: new Float64Array(columns.count), prices: new Float64Array(rows.count) };
}

/** The bound is recomputed from the prices, so that it holds whatever tolerances did to them. */
function judge(matrix: CoverMatrix, point: Point, effort: number): Relaxation {
  if (!(priceBound(matrix, point.prices).headroom < 0)) return { point, effort };
  return { point, effort, refutingRows: [...matrix.demands.keys()].filter((row) => point.prices[row] > 0) };
}

/** Approaches the LP bound, until it is clear on which side of the budget it lies. */
export function relaxByDescent(matrix: CoverMatrix, abandon?: () => boolean): Relaxation {
  const limit = matrix.budget;
  const lp = new LaneLp(matrix, originOf(matrix), []);
  for (let round = 1; ; round++) {
    lp.advance(SWEEPS_PER_ROUND);
    const settled = round > 1 && 5 * Math.abs(lp.estimate(0) - lp.bound(0)) < limit - lp.bound(0);
    const last = settled || round === MOST_ROUNDS || abandon?.();
    if (!last && !(lp.bound(0) > limit)) continue;
    const relaxation = judge(matrix, lp.point(0), lp.effort);
    if (last || relaxation.refutingRows) return relaxation;
  }
}

function relaxBySimplex(matrix: CoverMatrix, abandon?: () => boolean): Relaxation {
  const { values, rowDuals, effort } = withSession(coverModel(matrix), (session) => session.solveLp(abandon));
  if (!values || !rowDuals) return { point: originOf(matrix), effort };
  return judge(matrix, { values, prices: rowDuals.map((price) => (price > 1e-11 ? price : 0)) }, effort);
}

export function* relax(matrix: CoverMatrix, abandon?: () => boolean): Steps<Relaxation> {
  const small = matrix.demands.every((demand) => demand <= MOST_DEMAND_FOR_DESCENT);
  if (!small) yield* needMilpSolver();
  const relaxation = small ? relaxByDescent(matrix, abandon) : relaxBySimplex(matrix, abandon);
  yield relaxation.effort;
  return relaxation;
}
