import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../method";
import { radiusToProve } from "../radius-to-prove";
import type { Run } from "../run";
import { offerAssignment, ruleOut } from "./plans";
import { RadiusQuestion } from "./radius-question";
import { reachWithin } from "./reach";

/** The share of the radius to which the Lagrangean bound is bisected. */
const PRECISION = 0.005;
const FIRST_NODE_LIMIT = 500;
/** The search's turn before a MILP, which is slow at finding plans and cannot pause. */
const HEAD_START = 200_000;

type CapacitatedRun = Run<SpecWithP>;

function* relaxed(run: CapacitatedRun, radius: number): Steps<RadiusQuestion> {
  const question = new RadiusQuestion(yield* reachWithin(run.distances, run.spec, radius));
  yield 100 + question.reach.pairCount / 20;
  yield* question.relax(() => run.upperBound <= radius);
  if (question.verdict === "none") ruleOut(run, radius);
  return question;
}

/** Bisects with the Lagrangean bound as far as it carries, and then with the MILP. */
export function* proveCapacitated(run: CapacitatedRun): Steps {
  // A first plan narrows the radius, and with it every model.
  yield HEAD_START / 10;
  for (let ceiling = Infinity; run.lowerBound < run.upperBound; ) {
    const top = Math.min(ceiling, run.upperBound);
    if (top < run.upperBound && run.lowerBound >= (1 - PRECISION) * top) break;
    const radius = radiusToProve(run, top);
    if ((yield* relaxed(run, radius)).verdict === "none") continue;
    if (top === Infinity && run.upperBound === Infinity) break;
    ceiling = radius;
  }
  while (run.lowerBound < run.upperBound) {
    yield HEAD_START;
    const radius = radiusToProve(run);
    const question = yield* relaxed(run, radius);
    if (question.verdict === "none") continue;
    if (!question.fitsMilp) return;
    const abandon = (): boolean => run.isOver() || run.upperBound <= radius || run.lowerBound > radius;
    // Alone on a thread, the limit is what lets the search have its turns.
    const alone = run.settings.threadCount === 1;
    for (let nodes = alone ? FIRST_NODE_LIMIT : Infinity; !abandon(); nodes *= 8) {
      yield* question.branch(nodes, abandon);
      const verdict: string = question.verdict;
      if (verdict === "none") ruleOut(run, radius);
      // Rounding alone can refuse the plan. Then neither side is proved, and the search goes on by itself.
      if (verdict === "plan" && !offerAssignment(run, question.assignment)) return;
    }
  }
}
