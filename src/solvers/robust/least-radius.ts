import { justBelow } from "../../common/numbers";
import { decide } from "../../engines/cover/decide-cover";
import { CoverFinder } from "../../engines/cover/finder";
import type { CoverRule } from "../../engines/cover/rule";
import type { Optimum } from "../../problems/robust/hindsight";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";

/** Within this share of the best radius, guessing a lower one no longer pays. */
const NARROW_GAP = 0.03;

export interface Hints {
  /** No plan is below this. */
  readonly floor?: number;
  /** Sites of a good plan. It must keep the rule. */
  readonly start?: readonly number[];
  /** Sees the plans met on the way. */
  readonly onPlan?: (plan: Optimum) => void;
}

/** Solves an inner p-center problem exactly. Without a plan the radius is Infinity. */
export function* leastRadius(run: Run, rule: CoverRule, hints: Hints = {}): Steps<Optimum> {
  const { floor = 0, start = rule.forced, onPlan } = hints;
  let best: Optimum = { radius: Infinity, centers: [] };
  const finder = new CoverFinder(rule, run.random, (centers, radius) => {
    if (radius < best.radius) best = { radius, centers };
    onPlan?.({ radius, centers });
  });
  finder.verify(start, Infinity);
  for (let failed = floor; best.radius > floor; ) {
    const guessing = best.radius < Infinity && failed < (1 - NARROW_GAP) * best.radius;
    const radius = guessing ? (failed + best.radius) / 2 : justBelow(best.radius);
    const verdict = yield* decide(finder, radius, {
      upTo: guessing ? "packing" : "milp",
      abandon: run.isOver,
    });
    if (verdict.kind === "none" && !guessing) break;
    if (verdict.kind !== "cover" && guessing) failed = radius;
    yield 50;
  }
  return best;
}
