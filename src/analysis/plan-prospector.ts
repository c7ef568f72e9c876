import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import { restrict } from "../problems/constraints";
import type { Spec } from "../problems/variant";
import { interruptSignals } from "../runtime/crew";
import type { SolverOptions } from "../solve/options";
import type { Outcome } from "../solve/outcome";
import { solve } from "../solve/solve";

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
    readonly threshold: number,
    private readonly options: SolverOptions,
    private readonly deadline: number,
  ) {}

  get secondsLeft(): number {
    const interrupted = interruptSignals(this.options.signal).some(({ aborted }) => aborted);
    return interrupted ? 0 : (this.deadline - performance.now()) / 1000;
  }

  /** "none" is proved. */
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
    if (outcome.objective <= threshold) return outcome;
    return outcome.lowerBound > threshold ? "none" : "unknown";
  }

  /** Undefined where the sites alone leave no plan. */
  private restricted(part: Part): Spec | undefined {
    try {
      return restrict(this.instance, this.spec, part);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
