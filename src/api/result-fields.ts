import type { AllSettings } from "../analysis/solve-posed";
import { idAt } from "../instance/ids";
import type { Id, InstanceData } from "../instance/instance-data";
import { coveredBy } from "../problems/covered";
import { type EdgeCenter, planByIds } from "../problems/plan-by-ids";
import type { Spec } from "../problems/variant";
import type { Outcome, Status, StoppedBy } from "../solve/outcome";
import { Summarised } from "./summarised";

export interface ResultData {
  readonly instance: InstanceData;
  readonly spec: Spec;
  readonly outcome: Outcome;
}

/** The fields of a result, with ids in place of positions. */
export abstract class ResultFields extends Summarised<ResultData> {
  /** "optimal" and "infeasible" are proved; "feasible" has a plan without a proof; "unknown" has neither. */
  readonly status: Status;
  /** Why the solve ended. */
  readonly stoppedBy: StoppedBy;
  /** Recomputed from the plan. Infinity without one. */
  readonly objective: number;
  /** No plan is below this. */
  readonly lowerBound: number;
  /** (objective − lowerBound) / objective: 0 once proved, 1 while there is no plan. */
  readonly gap: number;
  /** The ids of the open sites. Empty without a plan. */
  readonly centers: Id[];
  /** Hardening: the centers that cannot fail. */
  readonly hardened?: Id[];
  /** Capacitated: a center per client, in client order. */
  readonly assignment?: Id[];
  /** Absolute: the centers inside edges. Those on a vertex are in `centers`. */
  readonly edgePoints?: EdgeCenter[];
  /** Second-preferred with twins: the centers whose site holds a second one. */
  readonly twins?: Id[];
  /** Maximal cover and partial center: the demand, or the number of clients, within the radius. */
  declare readonly covered?: number;
  /** Why there is no plan. */
  readonly reason?: string;
  /** Clients that alone force the lower bound, where a covering proof gave it. */
  readonly witness?: Id[];
  /** How long the solve took. */
  readonly seconds: number;
  /** When it found its best plan. */
  readonly secondsToBest: number;
  readonly method: string;
  readonly seed: number;
  /** Every option that the solve ran with, defaults filled in. */
  readonly settings: AllSettings;
  /** Doubts about the data, and mishaps that did not end the solve, such as the death of a thread. */
  readonly warnings: string[];

  constructor(data: ResultData) {
    super(data);
    const { instance, outcome } = data;
    const plan = planByIds(instance, outcome.plan);
    this.status = outcome.status;
    this.stoppedBy = outcome.stoppedBy;
    this.objective = outcome.objective;
    this.lowerBound = outcome.lowerBound;
    this.gap = outcome.gap;
    this.centers = plan.centers;
    this.hardened = plan.hardened;
    this.assignment = plan.assignment;
    this.edgePoints = plan.edgePoints;
    this.twins = plan.twins;
    if ("by" in data.spec && outcome.plan) {
      // It takes a pass over the clients, which a front of many results should not wait for.
      let covered: number | undefined;
      const get = () => (covered ??= coveredBy(instance.geometry, data.spec, outcome)?.amount);
      Object.defineProperty(this, "covered", { get, enumerable: true });
    }
    this.reason = outcome.reason;
    this.witness = outcome.witness?.map((client) => idAt(instance.clients, client));
    this.seconds = outcome.seconds;
    this.secondsToBest = outcome.secondsToBest;
    this.method = outcome.settings.method;
    this.seed = outcome.settings.seed;
    this.settings = outcome.settings;
    this.warnings = [...(instance.warnings ?? []), ...outcome.warnings];
  }
}
