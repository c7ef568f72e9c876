import { checkChoice } from "../common/checks";
import { type ProblemEntry, presetThreshold } from "./design";
import type { ExperimentData } from "./run-book";
import type { ExperimentRun } from "./run-record";

/** Sums of the same distances in another order differ by this share. */
export const ROUNDING = 1e-11;

const MEASURES = ["objective", "secondsToTarget", "secondsToProof"] as const;

/** What methods are compared by. Less is better, and Infinity is never. */
export type Measure = (typeof MEASURES)[number];

export function checkMeasure(measure: unknown): Measure {
  return checkChoice("measure", measure, MEASURES);
}

/** A run, set against its problem's target and best-known value. */
export interface ScoredRun extends ExperimentRun {
  /** NaN where none is published. */
  readonly bestKnown: number;
  readonly source: string;
  readonly target: number;
  /** The objective's excess over the best-known value, or else over the target, as a fraction. */
  readonly gap: number;
  readonly secondsToTarget: number;
  readonly secondsToProof: number;
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

export function least(values: readonly number[]): number {
  return values.reduce((best, value) => Math.min(best, value), Infinity);
}

/** Equal values give that very value. */
export function mean(values: readonly number[]): number {
  if (values.every((value) => value === values[0])) return values[0] ?? Number.NaN;
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function scoreProblem(problem: ProblemEntry, runs: readonly ExperimentRun[]): ScoredRun[] {
  const { bestKnown } = problem;
  const target = problem.target ?? bestKnown?.value ?? least(runs.map(({ objective }) => objective));
  const threshold = (presetThreshold(problem) ?? target) * (1 + ROUNDING);
  const reference = bestKnown?.value ?? target;
  const tolerance = (bestKnown?.tolerance ?? 0) + ROUNDING * reference;
  const gapOf = (objective: number): number => {
    if (reference === Infinity) return Number.NaN;
    return Math.abs(objective - reference) <= tolerance ? 0 : (objective - reference) / reference;
  };
  return runs.map((run) => ({
    ...run,
    bestKnown: bestKnown?.value ?? Number.NaN,
    source: bestKnown?.source ?? "",
    target,
    gap: gapOf(run.objective),
    secondsToTarget: run.improvements.find(([, objective]) => objective <= threshold)?.[0] ?? Infinity,
    secondsToProof: run.stoppedBy === "proof" ? run.seconds : Infinity,
  }));
}

export function scoreRuns({ design, runs }: ExperimentData): ScoredRun[] {
  const byProblem = groupBy(runs, ({ problem }) => problem);
  return design.problems.flatMap((problem) => scoreProblem(problem, byProblem.get(problem.name) ?? []));
}
