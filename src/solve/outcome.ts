import type { Plan } from "../problems/variant";
import type { MethodParameters } from "../runtime/run";

/** What was found. "optimal" and "infeasible" are proved. */
export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

/** Why the run ended. A method that runs to its own end without a proof reports "iterations". */
export type StoppedBy = "proof" | "time" | "target" | "iterations" | "interrupt";

export interface Progress {
  readonly seconds: number;
  /** Infinity until there is a plan. */
  readonly objective: number;
  readonly lowerBound: number;
  readonly gap: number;
}

/** The settings that a solve ran with, defaults filled in. */
export interface Settings {
  readonly method: string;
  readonly parameters: MethodParameters;
  readonly timeLimit: number;
  /** −Infinity for none. */
  readonly target: number;
  /** Infinity for no limit. */
  readonly iterations: number;
  readonly seed: number;
  readonly threads: number;
}

/** The result of a solve, as plain data by position. */
export interface Outcome extends Progress {
  readonly status: Status;
  readonly stoppedBy: StoppedBy;
  /** Its lists of sites are in rising order. */
  readonly plan?: Plan;
  readonly secondsToBest: number;
  /** Why there is no plan. */
  readonly reason?: string;
  /** Clients that alone force the lower bound, where a covering proof gave it. */
  readonly witness?: readonly number[];
  /** An entry for each better plan or bound, and one for the end. */
  readonly history: readonly Progress[];
  readonly settings: Settings;
  /** Mishaps that did not end the solve, such as the death of a thread. */
  readonly warnings: readonly string[];
}

/** (objective − bound) / objective: 0 once proved, 1 while there is no plan. */
export function gapOf(objective: number, lowerBound: number): number {
  if (lowerBound >= objective) return 0;
  return objective === Infinity ? 1 : (objective - lowerBound) / objective;
}
