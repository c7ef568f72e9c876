import { digestOf } from "../common/encoding";
import type { MethodParameters } from "../runtime/run";
import type { BestKnown } from "./best-known";

export interface ProblemEntry {
  readonly name: string;
  /** Of the instance and all parameters. */
  readonly digest: string;
  /** Such as "pmed1: p-center, n = 100, p = 5". */
  readonly description: string;
  readonly metric: string;
  readonly bestKnown?: BestKnown;
  /** The user's own. */
  readonly target?: number;
}

export interface MethodEntry {
  readonly name: string;
  readonly method: string;
  readonly parameters: MethodParameters;
}

export interface Limits {
  readonly timeLimit: number;
  readonly iterations: number;
  readonly threadsPerRun: number;
  readonly stopAtTarget: boolean;
}

/** What an experiment runs, without the instances' data. It heads a log. */
export interface Design {
  readonly problems: readonly ProblemEntry[];
  readonly methods: readonly MethodEntry[];
  readonly seeds: readonly number[];
  readonly limits: Limits;
}

/** Which run it is. */
export interface RunName {
  /** The problem's name in the experiment. */
  readonly problem: string;
  /** The method's name in the experiment. */
  readonly method: string;
  readonly seed: number;
}

export function keyOf({ problem, method, seed }: RunName): string {
  return JSON.stringify([problem, method, seed]);
}

export function labelOf({ problem, method, seed }: RunName): string {
  return `${method} on ${problem}, seed ${seed}`;
}

export function runCount({ problems, methods, seeds }: Design): number {
  return problems.length * methods.length * seeds.length;
}

export function named<Entry extends { name: string }>(
  entries: readonly Entry[],
  name: string,
): Entry | undefined {
  return entries.find((entry) => entry.name === name);
}

/** The greatest objective that counts as a hit, where one is known before any run. */
export function presetThreshold({ target, bestKnown }: ProblemEntry): number | undefined {
  return target ?? (bestKnown && bestKnown.value + bestKnown.tolerance);
}

/**
 * Seed by seed, so that an unfinished experiment is still balanced. The methods take turns to go first,
 * so that none always meets a cold thread or lands in the same shard.
 */
export function schedule({ problems, methods, seeds }: Design): RunName[] {
  const cases = seeds.flatMap((seed) => problems.map(({ name }) => ({ problem: name, seed })));
  return cases.flatMap(({ problem, seed }, turn) =>
    methods.map((_, place) => ({ problem, method: methods[(turn + place) % methods.length].name, seed })),
  );
}

/** Why a run made under one design is not a run of another. */
export function conflictOf(run: RunName, then: Design, now: Design): string | undefined {
  const [oldProblem, problem] = [then, now].map(({ problems }) => named(problems, run.problem));
  const [oldMethod, method] = [then, now].map(({ methods }) => named(methods, run.method));
  if (!problem || !oldProblem) return `the problem "${run.problem}", which this experiment lacks`;
  if (!method || !oldMethod) return `the method "${run.method}", which this experiment lacks`;
  if (!now.seeds.includes(run.seed)) return `seed ${run.seed}, which this experiment lacks`;
  if (oldProblem.digest !== problem.digest) {
    return `another problem named "${run.problem}": its data or parameters differ (it was ${oldProblem.description})`;
  }
  if (digestOf(oldMethod) !== digestOf(method)) return `other settings of the method "${run.method}"`;
  for (const limit of Object.keys(now.limits) as (keyof Limits)[]) {
    if (then.limits[limit] !== now.limits[limit])
      return `${limit} ${then.limits[limit]}, not ${now.limits[limit]}`;
  }
  const retargeted = now.limits.stopAtTarget && presetThreshold(oldProblem) !== presetThreshold(problem);
  return retargeted ? `another target for "${run.problem}"` : undefined;
}
