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
  /** Whether that plan is likely to be optimal. */
  readonly hopeful?: boolean;
  /** Clients that are likely to decide the problem. */
  readonly clients?: readonly number[];
}

export interface Proved extends Optimum {
  /** Clients that alone force the radius, unless the floor did. */
  readonly witness?: readonly number[];
}

/** Solves an inner p-center problem exactly. Without a plan the radius is Infinity. */
export function* leastRadius(run: Run, rule: CoverRule, hints: Hints = {}): Steps<Proved> {
  const { floor = 0, start = rule.forced, hopeful, clients } = hints;
  let best: Optimum = { radius: Infinity, centers: [] };
  const finder = new CoverFinder(rule, run.random, (centers, radius) => {
    if (radius < best.radius) best = { radius, centers };
  });
  if (clients) finder.focusOn(clients);
  finder.verify(start, Infinity);
  for (let failed = floor, asked = 0; best.radius > floor; asked++) {
    const guessing =
      !(hopeful && asked < 2) && best.radius < Infinity && failed < (1 - NARROW_GAP) * best.radius;
    const radius = guessing ? (failed + best.radius) / 2 : justBelow(best.radius);
    const verdict = yield* decide(finder, radius, {
      upTo: guessing ? "packing" : "milp",
      abandon: run.isOver,
    });
    if (verdict.kind === "none" && !guessing) return { ...best, witness: verdict.witness };
    if (verdict.kind !== "cover" && guessing) failed = radius;
    yield 50;
  }
  return best;
}
