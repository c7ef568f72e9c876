import { strideDown } from "../../engines/stride-down";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import { cutShort } from "../side-run";
import type { Criterion } from "./criterion";
import { PlanFinder } from "./plan-finder";
import { narrowedTo } from "./site-pool";

const STRIDES = { first: 0.1, least: 0.004 };
const MOVES_PER_ROUND = 2000;
/** Rough microseconds on one pool of sites: in all, and more for each client. */
const POOL_EFFORT = { least: 200_000, perClient: 20 };

export type CriterionOf<S extends SpecWithP> = (distances: Distances, spec: S) => Criterion;

/** A finder on the run's best plan, which offers the plans it meets. */
export function finderOn<S extends SpecWithP>(
  run: Run<S>,
  criterionOf: CriterionOf<S>,
  spec = run.spec,
): PlanFinder {
  const offer = (centers: number[], [objective]: number[]): boolean => run.offer({ centers }, objective);
  const finder = new PlanFinder(
    [criterionOf(run.distances, spec)],
    spec,
    run.random,
    offer,
    run.best?.centers,
  );
  finder.verify([Infinity]);
  return finder;
}

export function searchRadii(run: Run<SpecWithP>, finder: PlanFinder, first = STRIDES.first): Steps {
  return strideDown(run, { ...STRIDES, first }, function* (radius, striding) {
    const moves = Math.min(run.iterationsLeft, striding ? 30 + 2 * run.spec.p : MOVES_PER_ROUND);
    const before = finder.moves;
    const found = yield* finder.find([radius], moves, () => run.upperBound <= radius);
    run.iterationsLeft -= Math.max(finder.moves - before, Number(!found));
    if (!found && run.upperBound <= radius && run.best) finder.moveTo(run.best.centers);
  });
}

/** Searches among a few of the sites at a time, drawn anew around the best plan. The watched clients stay. */
export function* searchPools<S extends SpecWithP>(run: Run<S>, criterionOf: CriterionOf<S>): Steps {
  const effort = POOL_EFFORT.least + POOL_EFFORT.perClient * run.distances.clientCount;
  let watched: readonly number[] = [];
  if (!run.best) finderOn(run, criterionOf);
  for (let stride = STRIDES.first; run.iterationsLeft > 0 && run.lowerBound < run.upperBound; ) {
    const before = run.upperBound;
    const finder = finderOn(run, criterionOf, run.best && narrowedTo(run, run.best.centers));
    for (const client of watched) finder.watchlists[0].add(client);
    yield* cutShort(searchRadii(run, finder, stride), effort);
    watched = finder.watchlists[0].clients.slice(-100 * run.spec.p);
    stride = Math.min(STRIDES.first, (1 - run.upperBound / before) / 2 || 0);
    run.iterationsLeft--;
  }
}
