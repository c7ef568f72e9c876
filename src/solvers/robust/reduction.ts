import { range } from "../../common/numbers";
import type { CoverRule } from "../../engines/cover/rule";
import { needMilpSolver } from "../../engines/milp/highs";
import { Box, type RobustSpec } from "../../problems/robust/box";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { asDistances } from "./cost-matrix";
import { hindsightTable } from "./hindsight-table";
import { OneStageRule, type RegretData, type Rival, TwoStageRule } from "./regret-rules";

export const NO_PLAN_REACHES_ALL = { reason: "No plan has a center in reach of every client." };

/**
 * In its own worst scenario a client has its high demand, and all others are low. Served there from a site at the
 * low distance, the best radius is that cost or the low optimum with that site, whichever is larger.
 */
function* regretData(run: Run<RobustSpec>): Steps<RegretData | undefined> {
  const { distances, spec } = run;
  const box = new Box(distances, spec);
  const lowCosts = box.costs("low", "low");
  const table = yield* hindsightTable(run, asDistances(distances, lowCosts));
  const possible = range(distances.siteCount).filter((site) => table[site].radius < Infinity);
  if (possible.length === 0) return undefined;
  const luckyCosts = asDistances(distances, box.costs("high", "low"));
  const rivals: Rival[][] = [];
  for (let client = 0; client < distances.clientCount; client++) {
    const all = possible.map((site) => ({
      site,
      radius: Math.max(table[site].radius, luckyCosts.between(client, site)),
    }));
    const reachable = all.filter(({ radius }) => radius < Infinity);
    rivals.push(reachable.sort((a, b) => a.radius - b.radius).slice(0, spec.p + 1));
    yield possible.length / 4;
  }
  return {
    worstCosts: asDistances(distances, box.costs("high", "high")),
    rivals,
    hindsight: { key: box.hindsightKey(lowCosts), bySite: table.map(({ centers }) => centers) },
  };
}

/** Search and proof on one thread advance the same computation. */
const shared = new WeakMap<Run, { steps: Steps<RegretData | undefined>; done: boolean; data?: RegretData }>();

/** Reduces the problem to covering, and hands the rule to the covering engine's search or proof. */
export function* onCover(run: Run<RobustSpec>, engine: (run: Run, rule: CoverRule) => Steps): Steps {
  yield* needMilpSolver();
  const work = shared.get(run) ?? { steps: regretData(run), done: false };
  shared.set(run, work);
  while (!work.done) {
    const step = work.steps.next();
    if (step.done) Object.assign(work, { done: true, data: step.value });
    else yield step.value;
  }
  const Rule = run.spec.stages === 2 ? TwoStageRule : OneStageRule;
  if (work.data) yield* engine(run, new Rule(work.data, run.spec));
  else run.proveInfeasible(NO_PLAN_REACHES_ALL);
}
