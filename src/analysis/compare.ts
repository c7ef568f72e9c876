import { checkChoice, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { fingerprint } from "../instance/fingerprint";
import type { InstanceData } from "../instance/instance-data";
import { Batch } from "./batch";
import type { ComparisonData, Ties } from "./compare-data";
import { crossTableOf } from "./cross-table";
import { type NamedProblem, type SolveAllOptions, solveAll } from "./solve-all";

export interface CompareOptions extends SolveAllOptions {
  /**
   * A problem has many optimal plans, and they differ under other objectives. "found" (default) puts the plan
   * found in the cross-table; "best" puts the least loss among all optimal plans in each cell, at one more
   * search per cell.
   */
  ties?: Ties;
}

function differenceBetween(one: InstanceData, other: InstanceData): string {
  const [first, second] = [one.geometry, other.geometry];
  if (one.name !== other.name) return `${one.name} and ${other.name}`;
  if (first.space.metric !== second.space.metric)
    return `metrics ${first.space.metric} and ${second.space.metric}`;
  return first.clientCount === second.clientCount
    ? "their ids or numbers differ"
    : `${first.clientCount} and ${second.clientCount} clients`;
}

function shareTheirData(one: InstanceData, other: InstanceData): boolean {
  const parts = ["space", "demand", "capacity", "cost"] as const;
  const places = one.clients === other.clients && one.sites === other.sites;
  return places && parts.every((part) => one.geometry[part] === other.geometry[part]);
}

function plainFingerprint(instance: InstanceData): string {
  const { geometry } = instance;
  return fingerprint(
    geometry.weighted ? { ...instance, geometry: { ...geometry, weighted: false } } : instance,
  );
}

/** An instance that was loaded twice is still one instance, and so is its weighted form. */
export function requireOneInstance(call: string, first: NamedProblem, other: NamedProblem): void {
  if (shareTheirData(first.instance, other.instance)) return;
  if (plainFingerprint(first.instance) === plainFingerprint(other.instance)) return;
  throw new InputError(
    `${call} needs problems on the same instance, but ${quote(first.name)} and ${quote(other.name)} are on ` +
      `different instances (${differenceBetween(first.instance, other.instance)}). To vary the instance, use sweep().`,
  );
}

/** Solves the problems side by side, then scores every plan under every objective. */
export async function runComparison(
  problems: readonly NamedProblem[],
  { ties = "found", ...options }: CompareOptions,
): Promise<ComparisonData> {
  checkChoice("ties", ties, ["found", "best"]);
  for (const problem of problems) requireOneInstance("compare()", problems[0], problem);
  const batch = new Batch(options);
  return batch.during(async () => {
    const outcomes = await solveAll(batch, problems, options);
    const entries = problems.map(({ name, instance, spec }, place) => ({
      name,
      instance,
      spec,
      outcome: outcomes[place],
    }));
    const crossTable = await crossTableOf(batch, entries, ties);
    return { entries, crossTable, seconds: batch.seconds };
  });
}
