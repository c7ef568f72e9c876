import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { Against } from "../solver/front/oracle";
import type { SolverOptions } from "../solver/options";
import type { Outcome, Settings, StoppedBy } from "../solver/outcome";

export type { Against };

export interface FrontPointData {
  readonly objective: number;
  readonly against: number;
  /** Whether no plan dominates this point. */
  readonly proved: boolean;
  /** The problem that `outcome` solves. Against p, it has this point's p. */
  readonly spec: Spec;
  /** "optimal" only if the plan is proved best for `spec` alone, with no cap on the other objective. */
  readonly outcome: Outcome;
}

export interface FrontData {
  readonly spec: Spec;
  readonly against: Against;
  /** By rising `against`. */
  readonly points: readonly FrontPointData[];
  /** Whether this is proved to be the whole front. */
  readonly complete: boolean;
  readonly stoppedBy: StoppedBy;
  readonly seconds: number;
  readonly settings: Settings;
  /** Why there is no point, if the problem is infeasible. */
  readonly reason?: string;
}

export interface FrontOptions extends SolverOptions {
  against?: Against;
  upTo?: "saturation";
  tieBreak?: "total-distance";
}

export function traceFront(_instance: InstanceData, _spec: Spec, _options: FrontOptions): Promise<FrontData> {
  throw new Error("traceFront");
}
