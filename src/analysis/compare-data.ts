import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solve/outcome";

/** Which plan stands for a problem in the cross-table: the one found, or the best of its optima per cell. */
export type Ties = "found" | "best";

export interface ComparedProblem {
  readonly name: string;
  /** The problems of a comparison may differ in being weighted. */
  readonly instance: InstanceData;
  readonly spec: Spec;
  readonly outcome: Outcome;
}

/** The plan of a row's problem under the objective of a column's problem. */
export interface CrossCell {
  /** Absent where the plan cannot be scored. Infinity where it leaves a client unserved. */
  readonly value?: number;
  /** (value − the column's objective) / the column's objective, so 0.25 is 25%. May be absent or Infinity. */
  readonly loss?: number;
  /** Whether `value` is exact and both problems are solved; with ties "best", also that no optimum does better. */
  readonly proved: boolean;
  /** Why there is no value, or what is not proved. */
  readonly note?: string;
}

export interface CrossTableData {
  /** The problems, in the order of both rows and columns. */
  readonly names: readonly string[];
  readonly ties: Ties;
  /** `cells[row][column]`. */
  readonly cells: readonly (readonly CrossCell[])[];
}

/** Several problems solved on one instance. */
export interface ComparisonData {
  readonly entries: readonly ComparedProblem[];
  readonly crossTable: CrossTableData;
  readonly seconds: number;
}
