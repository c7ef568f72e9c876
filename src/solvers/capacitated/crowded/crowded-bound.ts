import { radiusToProve } from "../../../engines/radius-to-prove";
import { allowedSites } from "../../../problems/allowed-sites";
import type { SpecWithP } from "../../../problems/variant";
import { withinEffort } from "../../../runtime/interleave";
import type { Steps } from "../../../runtime/method";
import type { Run } from "../../../runtime/run";
import { countedAmounts } from "../counted-amounts";
import { offerAssignment, ruleOut } from "../offer-assignment";
import { Catchments } from "./catchments";
import { emptySet, include } from "./client-sets";
import { DemandCuts, type Subject } from "./demand-cuts";
import { PooledPlan } from "./pooled-plan";
import { RegionTree } from "./region-tree";

/** A bit for each pair must fit in memory. */
export const MOST_PAIRS_AS_BITS = 1.2e9;
/** Rough microseconds for the tree of one radius, in the first bisection. Each further one allows four times more. */
const FIRST_EFFORT = 500_000;
/** The share of the radius to which a bisection narrows down its limit. */
const PRECISION = 0.004;
/** A radius far above the bound is dear to ask, and most likely has a plan. */
const LONGEST_RISE = 1.15;

/** Bisects with the clients taken as divisible. It ends where only their being whole can raise the bound further. */
export function* raiseCrowdedBound(run: Run<SpecWithP>): Steps {
  const { distances, spec } = run;
  const amounts = countedAmounts(distances.geometry);
  const sites = allowedSites(distances.siteCount, spec.forbidden);
  const catchments = new Catchments(distances, run.random);
  const [nobody, everybody] = [emptySet(distances.clientCount), emptySet(distances.clientCount)];
  for (const client of amounts.demand.keys()) include(everybody, client);
  let subjects: readonly Subject[] = [{ set: everybody, rounded: false }];

  function* decide(radius: number, effort: number): Steps<readonly number[] | "none" | "unknown"> {
    catchments.setRadius(radius);
    const reach = new Array(distances.siteCount).fill(nobody);
    for (const site of sites) {
      const before = catchments.effort;
      reach[site] = catchments.of(site).bits;
      yield catchments.effort - before;
      if (run.upperBound <= radius) return "unknown";
    }
    const tree = new RegionTree(new DemandCuts(reach, amounts), spec, subjects);
    const verdict = yield* withinEffort(effort, (spent) =>
      tree.decide(sites, () => spent() || run.upperBound <= radius),
    );
    subjects = tree.subjects;
    return verdict;
  }

  /** The least radius that is known to have a plan for divisible clients. */
  let divisible = Infinity;
  for (let effort = FIRST_EFFORT, undecided = true; undecided; effort *= 4) {
    undecided = false;
    for (let ceiling = divisible; run.lowerBound < run.upperBound; ) {
      const top = Math.min(ceiling, run.upperBound);
      if (top < run.upperBound && run.lowerBound >= (1 - PRECISION) * top) break;
      const radius = Math.min(radiusToProve(run, top, PRECISION), LONGEST_RISE * run.lowerBound);
      const verdict = yield* decide(radius, effort);
      if (verdict === "none") ruleOut(run, radius);
      else if (run.upperBound > radius) ceiling = radius;
      undecided ||= verdict === "unknown";
      if (typeof verdict === "string") continue;
      divisible = radius;
      const packed = new PooledPlan([...verdict], catchments, amounts).pack();
      if (typeof packed !== "number") offerAssignment(run, packed);
    }
  }
}
