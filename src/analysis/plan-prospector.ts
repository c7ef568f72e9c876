import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import { restrictSites } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import { variantOf } from "../problems/registry";
import type { RobustPlan } from "../problems/robust/hindsight";
import type { Spec } from "../problems/variant";
import { interruptSignals } from "../runtime/crew";
import type { SolverOptions } from "../solve/options";
import type { Outcome } from "../solve/outcome";
import { solve } from "../solve/solve";
import { Distances } from "../space/distances";

/** The plans that have all of some sites and none of some others. */
export interface Part {
  readonly open: readonly number[];
  readonly forbidden: readonly number[];
}

/** Asks any variant's own solver whether a part of its plans has one that is good enough. */
export class Prospector {
  constructor(
    private readonly instance: InstanceData,
    private readonly spec: Spec,
    private readonly first: Outcome,
    readonly threshold: number,
    private readonly options: SolverOptions,
    private readonly deadline: number,
  ) {}

  get secondsLeft(): number {
    const interrupted = interruptSignals(this.options.signal).some(({ aborted }) => aborted);
    return interrupted ? 0 : (this.deadline - performance.now()) / 1000;
  }

  /** "none" is proved. Only under regret may the plan be above the threshold. */
  async find(part: Part, timeLimit = Infinity): Promise<Outcome | "none" | "unknown"> {
    const { instance, threshold, options } = this;
    if (this.secondsLeft <= 0) return "unknown";
    const spec = this.restricted(part);
    if (!spec) return "none";
    const hopeless = new AbortController();
    const outcome = await solve(instance, spec, {
      ...options,
      target: threshold,
      timeLimit: Math.max(0, Math.min(timeLimit, this.secondsLeft)),
      signal: options.signal ? AbortSignal.any([options.signal, hopeless.signal]) : hopeless.signal,
      // The solve is in the middle of a message, so it ends after that.
      onProgress: ({ lowerBound }) => void (lowerBound > threshold && queueMicrotask(() => hopeless.abort())),
    });
    if (outcome.objective <= threshold) return variantOf(spec).regret ? this.rescored(outcome) : outcome;
    return outcome.lowerBound > threshold ? "none" : "unknown";
  }

  /** Open and forbidden sites bind the rivals in hindsight too, so a part's own regret is only a lower bound. */
  private async rescored(outcome: Outcome): Promise<Outcome> {
    const plan: RobustPlan = { ...this.first.plan, centers: outcome.plan?.centers ?? [] };
    return {
      ...outcome,
      plan,
      objective: await evaluateInTurns(new Distances(this.instance.geometry), this.spec, plan),
    };
  }

  /** Undefined where the sites alone leave no plan. */
  private restricted(part: Part): Spec | undefined {
    try {
      return restrictSites(this.instance, this.spec, part);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
