import { justBelow } from "../../common/numbers";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { PlanFinder } from "./plan-finder";

/** Shares of the best radius by which the search first aims below it, and below which it aims just below. */
const FIRST_STRIDE = 0.1;
const LEAST_STRIDE = 0.004;
const MOVES_PER_ROUND = 2000;

/** Searches for ever smaller radii: in strides while plans come easily, then one value at a time. */
export function* descend(run: Run<SpecWithP>, finder: PlanFinder): Steps {
  for (let stride = FIRST_STRIDE; run.iterationsLeft > 0 && run.lowerBound < run.upperBound; ) {
    const striding = stride >= LEAST_STRIDE && run.upperBound < Infinity;
    const aim = striding ? (1 - stride) * run.upperBound : justBelow(run.upperBound);
    const radius = Math.max(run.lowerBound, aim);
    const moves = Math.min(run.iterationsLeft, striding ? 30 + 2 * run.spec.p : MOVES_PER_ROUND);
    const before = finder.moves;
    const found = yield* finder.find([radius], moves, () => run.upperBound <= radius);
    run.iterationsLeft -= finder.moves - before;
    if (!found && run.upperBound > radius) stride /= 2;
    else if (!found && run.best) finder.moveTo(run.best.centers);
    yield 1;
  }
}
