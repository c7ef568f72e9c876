import type { MethodSettings as Settings } from "../papers/toolkit/method-parameters";
import type { SolverOptions } from "../solve/options";
import type { TieBreakOption } from "../solve/tie-break-option";
import type { PlanArgument } from "./plan-argument";
import type { Result } from "./result";

/** The settings of the papers' methods. Each method takes only those that name it. */
export type MethodSettings = { [Name in keyof Settings]: Settings[Name] };

export interface SolveOptions extends Omit<SolverOptions, "start" | "parameters">, TieBreakOption {
  /** The settings of a named method. They default to its paper's values. */
  parameters?: MethodSettings;
  /** A plan to improve on: its centers' ids, an object with `centers` and its other parts, or a result. */
  start?: PlanArgument;
}

export interface Saturation {
  readonly p: number;
  /** The objective from that p on. */
  readonly objective: number;
  /** Whether it is proved that no smaller p reaches that objective, and that no larger one beats it. */
  readonly proved: boolean;
  readonly result: Result;
}

export type SaturationOptions = Omit<SolveOptions, "tieBreak">;
