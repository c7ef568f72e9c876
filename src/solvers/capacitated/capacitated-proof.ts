import { needMilpSolver } from "../../engines/milp/highs";
import { radiusToProve } from "../../engines/radius-to-prove";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { raiseToClassicBound } from "../center/classic-bound";
import { MOST_PAIRS_AS_BITS, raiseCrowdedBound } from "./crowded/crowded-bound";
import { isCrowded, MOST_LISTED_PAIRS } from "./crowded/crowding";
import { offerAssignment, ruleOut } from "./offer-assignment";
import { type PairsInReach, reachWithin } from "./pairs-in-reach";
import { RadiusQuestion } from "./radius-question";

/** The share of the radius to which the Lagrangean bound is bisected. */
const PRECISION = 0.005;
const FIRST_NODE_LIMIT = 500;
const HEAD_START = 100_000;
const HEAD_START_PER_CLIENT = 200;

type CapacitatedRun = Run<SpecWithP>;

function* relaxed(run: CapacitatedRun, radius: number): Steps<RadiusQuestion> {
  const question = new RadiusQuestion(yield* reachWithin(run.distances, run.spec, radius));
  yield 100 + question.reach.pairCount / 20;
  yield* question.relax(() => run.upperBound <= radius);
  if (question.verdict === "none") ruleOut(run, radius);
  return question;
}

/** The least radius with the same pairs in reach. */
function longestPair({ distances }: CapacitatedRun, { sitesOf }: PairsInReach): number {
  let longest = 0;
  for (const [client, sites] of sitesOf.entries()) {
    for (const site of sites) longest = Math.max(longest, distances.between(client, site));
  }
  return longest;
}

/** Bisects with the Lagrangean bound as far as it carries, and then with the MILP. */
export function* proveCapacitated(run: CapacitatedRun): Steps {
  yield* raiseToClassicBound(run);
  yield* needMilpSolver();
  const { clientCount, siteCount } = run.distances;
  if (isCrowded(clientCount, run.spec)) {
    if (clientCount * siteCount <= MOST_PAIRS_AS_BITS) yield* raiseCrowdedBound(run);
    if (clientCount * siteCount > MOST_LISTED_PAIRS) return;
  }
  // The search narrows the radius first, and with it every model.
  yield HEAD_START_PER_CLIENT * clientCount;
  for (let ceiling = Infinity; run.lowerBound < run.upperBound; ) {
    const top = Math.min(ceiling, run.upperBound);
    if (top < run.upperBound && run.lowerBound >= (1 - PRECISION) * top) break;
    const radius = radiusToProve(run, top);
    const { verdict, reach } = yield* relaxed(run, radius);
    if (verdict === "none") continue;
    if (top === Infinity && run.upperBound === Infinity) break;
    ceiling = longestPair(run, reach);
  }
  while (run.lowerBound < run.upperBound) {
    const radius = radiusToProve(run);
    const question = yield* relaxed(run, radius);
    if (question.verdict === "none") continue;
    if (!question.fitsMilp) return;
    // The search's turn comes first: a MILP is slow at finding plans, and cannot pause.
    yield HEAD_START + question.reach.pairCount ** 1.5;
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
