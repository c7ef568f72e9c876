import { range } from "../../../common/numbers";
import type { SpecWithP } from "../../../problems/variant";
import type { Run } from "../../../runtime/run";

/** The sites that a search may open and close. */
export function freeSites({ distances, spec }: Run): number[] {
  const settled = new Set([...spec.open, ...spec.forbidden]);
  return range(distances.siteCount).filter((site) => !settled.has(site));
}

export function randomPlan(run: Run<SpecWithP>): number[] {
  const { open, p } = run.spec;
  return [...open, ...run.random.shuffle(freeSites(run)).slice(0, p - open.length)];
}

/** The user's `start`, or else a random plan. */
export function firstPlan(run: Run<SpecWithP>): readonly number[] {
  return run.settings.start?.plan.centers ?? randomPlan(run);
}

export function without(sites: readonly number[], others: readonly number[]): number[] {
  const excluded = new Set(others);
  return sites.filter((site) => !excluded.has(site));
}
