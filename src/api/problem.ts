import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { Summary } from "../frames/display";
import { problemSummary } from "../frames/summaries";
import { Distances } from "../instance/distances";
import { sitePositions } from "../instance/ids";
import type { Id, InstanceData } from "../instance/instance-data";
import { restrict } from "../problems/constraints";
import { evaluate } from "../problems/evaluate";
import type { Plan, Spec, VariantName } from "../problems/variant";
import { methodNames, SOLVER_OPTION_NAMES, type SolverOptions } from "../solver/options";
import { solve } from "../solver/solve";
import { type Pending, pending } from "./pending";
import { PART_OF, type PlanByIds, type PlanParts, readPlan } from "./plan-input";
import { Result } from "./result";
import { Summarised } from "./summarised";

export interface ProblemData {
  readonly instance: InstanceData;
  readonly spec: Spec;
}

export interface SolveOptions extends Omit<SolverOptions, "start"> {
  /** A plan to improve on: its centers' ids, an object with `centers` and its other parts, or a result. */
  start?: readonly Id[] | PlanByIds;
}

const RESULT_METHODS = [
  "assignments",
  "facilities",
  "history",
  "plot",
  "plotProgress",
  "toGeoJSON",
  "save",
] as const;

export type PendingResult = Pending<Result, (typeof RESULT_METHODS)[number]>;

/** An instance, an objective and its parameters. It is immutable: every method returns something new. */
export class Problem extends Summarised<ProblemData> {
  /** Such as "center" or "allNeighbor". */
  get variant(): VariantName {
    return this.data.spec.variant;
  }

  /** The number of centers. A hardening problem has a budget in its place. */
  get p(): number | undefined {
    return this.data.spec.p;
  }

  /** The names that `solve({ method })` accepts. */
  get methods(): string[] {
    return methodNames(this.data.spec);
  }

  /** The same problem with these sites already built. They count towards p. */
  open(ids: readonly Id[]): Problem {
    const { instance, spec } = this.data;
    const open = sitePositions(instance.sites, ids, "open()");
    return new Problem({ ...this.data, spec: restrict(instance, spec, { open }) });
  }

  /** The same problem without these sites. They remain clients. */
  forbid(ids: readonly Id[]): Problem {
    const { instance, spec } = this.data;
    const forbidden = sitePositions(instance.sites, ids, "forbid()");
    return new Problem({ ...this.data, spec: restrict(instance, spec, { forbidden }) });
  }

  /**
   * The objective of any plan, whatever its size and whether or not it heeds `open` and `forbid`.
   * It is Infinity if a client is left unserved.
   */
  evaluate(plan: readonly Id[] | PlanByIds, parts?: PlanParts): number {
    const { instance, spec } = this.data;
    return evaluate(new Distances(instance.geometry), spec, this.readPlan(plan, parts, "evaluate()"));
  }

  /** Searches and proves on worker threads. A limit or an interrupt is a status, never an exception. */
  solve(options: SolveOptions = {}): PendingResult {
    return pending(this.solved(options), RESULT_METHODS);
  }

  protected summarise(): Summary {
    return problemSummary(this.data.instance, this.data.spec);
  }

  private async solved(options: SolveOptions): Promise<Result> {
    checkKeys("solve()", options, SOLVER_OPTION_NAMES);
    const { instance, spec } = this.data;
    const start = options.start === undefined ? undefined : this.readPlan(options.start, undefined, "start");
    return new Result({ instance, spec, outcome: await solve(instance, spec, { ...options, start }) });
  }

  private readPlan(plan: readonly Id[] | PlanByIds, given: PlanParts | undefined, call: string): Plan {
    const { instance, spec } = this.data;
    const part = PART_OF[spec.variant];
    // A result may come from another variant, whose parts do not matter here.
    const own = (parts: PlanParts): PlanParts =>
      (parts instanceof Result ? part && { [part]: parts[part] } : parts) ?? {};
    if (Array.isArray(plan)) return readPlan(instance, spec, plan, own(given ?? {}), call);
    if (typeof plan !== "object" || plan === null || !("centers" in plan)) {
      throw new InputError(
        `${call} takes an array of site ids, an object with centers, or a result, not ${quote(plan)}.`,
      );
    }
    const { centers, ...parts } = plan;
    return readPlan(
      instance,
      spec,
      centers,
      { ...own(plan instanceof Result ? plan : parts), ...given },
      call,
    );
  }
}

/** `demand` starts the error's sentence, as in "against must be". */
export function checkProblem(value: unknown, demand: string): ProblemData {
  if (value instanceof Problem) return value.data;
  const given = value instanceof Summarised ? `this ${value.constructor.name}` : quote(value);
  throw new InputError(`${demand} a problem such as cities.center({ p: 5 }), not ${given}.`);
}
