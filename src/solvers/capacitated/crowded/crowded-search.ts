import type { Attempt } from "../../../engines/stride-down";
import type { SpecWithP } from "../../../problems/variant";
import type { Steps } from "../../../runtime/method";
import type { Run } from "../../../runtime/run";
import { Annealing } from "./annealing";

/** After the strides, a plan must be better by this share, until the bound is nearer than that. */
const LEAST_GAIN = 0.002;
const MOVES_PER_CENTER = { striding: 200, first: 1000, most: 10_000 };
const CYCLE_GROWTH = 1.2;

/**
 * The search for many clients to a center, which lists no pairs. A stride gets one short cycle. `repack` gets the
 * centers on which a tight packing failed.
 */
export function attemptByAnnealing(
  run: Run<SpecWithP>,
  centers: readonly number[],
  repack?: (radius: number, centers: readonly number[]) => Steps,
): Attempt {
  const annealing = new Annealing(run, [...centers]);
  let moves = MOVES_PER_CENTER.first;
  return function* (radius, striding) {
    if (striding) annealing.reheat(MOVES_PER_CENTER.striding * centers.length);
    else if (annealing.isCold) {
      annealing.reheat(moves * centers.length, run.random.below(2) === 0 ? run.best?.centers : undefined);
      moves = Math.min(CYCLE_GROWTH * moves, MOVES_PER_CENTER.most);
    }
    const aim = Math.max(run.lowerBound, Math.min(radius, (1 - LEAST_GAIN) * run.upperBound));
    yield* annealing.cool(aim);
    if (repack && annealing.unpacked && run.upperBound > aim) yield* repack(aim, annealing.unpacked);
  };
}
