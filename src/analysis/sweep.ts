import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solver/outcome";

export type SweepValue = number | string | boolean;

export interface SweepRunData {
  /** One value for each of the sweep's `parameters`, in their order. */
  readonly values: readonly SweepValue[];
  readonly instance: InstanceData;
  readonly spec: Spec;
  readonly outcome: Outcome;
}

/** A problem solved for each combination of some parameters. */
export interface SweepData {
  readonly parameters: readonly string[];
  /** The last parameter changes fastest. */
  readonly runs: readonly SweepRunData[];
  readonly seconds: number;
}
