import { hostname } from "node:os";
import { type PosedProblem, solvePosed } from "../analysis/solve-posed";
import type { Id } from "../instance/instance-data";
import { coveredBy } from "../problems/covered";
import { type PlanByIds, planByIds } from "../problems/plan-by-ids";
import type { SolverOptions } from "../solve/options";
import type { Outcome, Status, StoppedBy } from "../solve/outcome";
import {
  type Design,
  type MethodEntry,
  named,
  type ProblemEntry,
  presetThreshold,
  type RunName,
} from "./design";

/** One finished run, with its plan. */
export interface ExperimentRun extends RunName, PlanByIds {
  /** As in a result, or "failed". */
  readonly status: Status | "failed";
  readonly stoppedBy: StoppedBy | "error";
  /** Infinity without a plan. */
  readonly objective: number;
  readonly lowerBound: number;
  readonly centers: readonly Id[];
  /** As in a result of maxCover or partialCenter. */
  readonly covered?: number;
  readonly seconds: number;
  readonly secondsToBest: number;
  /** The time and the objective of each better plan. */
  readonly improvements: readonly (readonly [seconds: number, objective: number])[];
  /** The host name of the machine that ran it. */
  readonly machine: string;
  /** Why it failed. */
  readonly error?: string;
  /** Mishaps that did not end it. */
  readonly warnings?: readonly string[];
}

/** All that a run needs besides its problem. */
export interface Task extends RunName {
  readonly options: Pick<
    SolverOptions,
    "method" | "parameters" | "timeLimit" | "iterations" | "threads" | "target"
  >;
}

export function taskOf({ problems, methods, limits }: Design, name: RunName): Task {
  const { method, parameters } = named(methods, name.method) as MethodEntry;
  const { timeLimit, iterations, threadsPerRun: threads, stopAtTarget } = limits;
  const target = stopAtTarget ? presetThreshold(named(problems, name.problem) as ProblemEntry) : undefined;
  return { ...name, options: { method, parameters, timeLimit, iterations, threads, target } };
}

export function failedRun(
  { problem, method, seed }: RunName,
  error: string,
  machine = "",
  seconds = 0,
): ExperimentRun {
  const nothing = { objective: Infinity, lowerBound: 0, centers: [], secondsToBest: 0, improvements: [] };
  return { problem, method, seed, status: "failed", stoppedBy: "error", ...nothing, seconds, machine, error };
}

function recordOf(
  { problem, method, seed }: RunName,
  { instance, spec }: PosedProblem,
  outcome: Outcome,
): ExperimentRun {
  const { status, stoppedBy, objective, lowerBound, seconds, secondsToBest, history, warnings } = outcome;
  const better = history.filter(
    (entry, place) => entry.objective < (history[place - 1]?.objective ?? Infinity),
  );
  const covered = coveredBy(instance.geometry, spec, outcome);
  const parts = Object.entries(planByIds(instance, outcome.plan)).filter(([, part]) => part);
  return {
    ...{ problem, method, seed, status, stoppedBy, objective, lowerBound, seconds, secondsToBest },
    ...(Object.fromEntries(parts) as unknown as PlanByIds),
    ...(covered && { covered: covered.amount }),
    improvements: better.map((entry) => [entry.seconds, entry.objective]),
    machine: hostname(),
    ...(warnings.length > 0 && { warnings }),
  };
}

/** A failure is a run too. An interrupted run is none, as it did not have its time. */
export async function perform(
  task: Task,
  problem: PosedProblem,
  signal: AbortSignal,
): Promise<ExperimentRun | undefined> {
  if (signal.aborted) return undefined;
  const started = performance.now();
  const run = await solvePosed(problem, { ...task.options, seed: task.seed, signal, quiet: true }).then(
    (outcome) => recordOf(task, problem, outcome),
    (error: Error) => failedRun(task, error.message, hostname(), (performance.now() - started) / 1000),
  );
  return signal.aborted ? undefined : run;
}

const STATUSES = ["optimal", "feasible", "infeasible", "unknown", "failed"];

/** A run from its `readable` JSON, or undefined if that is no run. */
export function readRun(json: unknown): ExperimentRun | undefined {
  const given = (json ?? {}) as ExperimentRun;
  const revive = (value: unknown): number => (value === "Infinity" ? Infinity : (value as number));
  const run = { ...given, objective: revive(given.objective), lowerBound: revive(given.lowerBound) };
  const isStep = (step: unknown): boolean =>
    Array.isArray(step) && step.length === 2 && step.every(Number.isFinite);
  const valid =
    [run.problem, run.method, run.stoppedBy, run.machine].every((text) => typeof text === "string") &&
    [run.seed, run.objective, run.lowerBound, run.seconds, run.secondsToBest].every(
      (value) => typeof value === "number",
    ) &&
    STATUSES.includes(run.status) &&
    Array.isArray(run.centers) &&
    Array.isArray(run.improvements) &&
    run.improvements.every(isStep);
  return valid ? run : undefined;
}
