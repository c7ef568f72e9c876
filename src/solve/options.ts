import { availableParallelism } from "node:os";
import { checkInteger, checkKeys, checkNumber, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import { namedMethods } from "../papers/registry";
import { variantOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
import type { MethodParameters } from "../runtime/run";
import type { Progress, Settings } from "./outcome";

const MOST_THREADS = 256;

export interface SolverOptions {
  /** `"auto"` (default) searches and proves, `"search"` only searches; or a name from `problem.methods`. */
  method?: string;
  /** The settings of a named method. They default to its paper's values. */
  parameters?: MethodParameters;
  /** Seconds. Default 60. */
  timeLimit?: number;
  /** Stop at an objective of at most this. */
  target?: number;
  /** Stop after this many search moves per thread. */
  iterations?: number;
  /** Default 0. With `threads: 1` a seed gives the same plan each time, unless time or an interrupt ends the run. */
  seed?: number;
  /** Default: the number of cores. */
  threads?: number;
  /** Aborting it ends the run, which still returns its best plan. */
  signal?: AbortSignal;
  /** Called for each better plan or bound. It replaces the progress line. */
  onProgress?: (progress: Progress) => void;
  /** A plan to improve on. */
  start?: Plan;
  /** Hides the progress line. */
  quiet?: boolean;
}

export const SOLVER_OPTION_NAMES: readonly (keyof SolverOptions)[] = [
  "method",
  "parameters",
  "timeLimit",
  "target",
  "iterations",
  "seed",
  "threads",
  "signal",
  "onProgress",
  "start",
  "quiet",
];

export function methodNames(spec: Spec): string[] {
  return ["auto", "search", ...Object.keys(namedMethods(spec.variant))];
}

/** Checks the options and fills in the defaults. */
export function settle(instance: InstanceData, spec: Spec, options: SolverOptions): Settings {
  checkKeys("solve()", options, SOLVER_OPTION_NAMES);
  const { method = "auto", parameters = {}, iterations = Infinity, signal, onProgress } = options;
  const names = methodNames(spec);
  if (!names.includes(method)) {
    throw new InputError(
      `Unknown method ${quote(method)} for ${variantOf(spec).title}. Use one of: ${names.join(", ")}.`,
    );
  }
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw new InputError(`signal must be an AbortSignal, not ${quote(signal)}.`);
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new InputError(`onProgress must be a function, not ${quote(onProgress)}.`);
  }
  const named = namedMethods(spec.variant)[method];
  named?.check?.(instance, spec);
  if (!named?.parameters) checkKeys(`the parameters of method "${method}"`, parameters, []);
  return {
    method,
    parameters: named?.parameters?.(parameters, instance, spec) ?? {},
    timeLimit: checkNumber("timeLimit", options.timeLimit ?? 60, 0),
    target: checkNumber("target", options.target ?? -Infinity),
    iterations: iterations === Infinity ? iterations : checkInteger("iterations", iterations, 0),
    seed: checkInteger("seed", options.seed ?? 0, 0, Number.MAX_SAFE_INTEGER),
    threads: checkInteger("threads", options.threads ?? availableParallelism(), 1, MOST_THREADS),
  };
}
