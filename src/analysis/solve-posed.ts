import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { SolverOptions } from "../solver/options";
import type { Outcome } from "../solver/outcome";
import { solve } from "../solver/solve";

export interface PosedProblem {
  readonly instance: InstanceData;
  readonly spec: Spec;
}

export function solvePosed({ instance, spec }: PosedProblem, options: SolverOptions): Promise<Outcome> {
  return solve(instance, spec, options);
}
