import { justBelow } from "../../../common/numbers";
import { evaluate } from "../../../problems/evaluate";
import type { Plan, Spec } from "../../../problems/variant";
import { Run, type RunSettings } from "../../../runtime/run";
import type { Distances } from "../../../space/distances";
import type { Bracket, Setting } from "./model-setting";
import { Reach } from "./sorted-reach";
import { tabulated } from "./tabulated";

/** Sums of the same distances in another order differ by this much. */
export const ROUNDING = 1e-13;

export interface ProofTraits {
  /** Whether the method does without a table of the distances. */
  readonly onDemand?: boolean;
  /** Whether the objective adds distances, and so is subject to rounding. */
  readonly adds?: boolean;
}

/** An exact method's view of its run: it offers plans and raises the bound until the two meet. */
export class Proof<S extends Spec = Spec> implements Setting<S> {
  readonly distances: Distances;
  readonly spec: S;
  readonly isOver: () => boolean;

  constructor(
    readonly name: string,
    readonly run: Run<S>,
    private readonly traits: ProofTraits = {},
  ) {
    this.distances = traits.onDemand ? run.distances : tabulated(run.distances);
    this.spec = run.spec;
    this.isOver = run.isOver;
  }

  /** The values still in question: from the bound to just below the best plan. */
  get bracket(): Bracket {
    const { lowerBound, upperBound } = this.run;
    return { lb: lowerBound, ub: upperBound < Infinity ? justBelow(upperBound) : Infinity };
  }

  /** The pairs that the best plan, or a better one, can use. */
  reach(): Reach<S> {
    return new Reach(this, this.run.upperBound);
  }

  /** Returns whether the plan is the best so far. */
  offer(plan: Plan): boolean {
    return this.run.offer(plan, evaluate(this.distances, this.spec, plan));
  }

  /** Reports that no plan better than the best is below `bound`. Infinity says that there is none at all. */
  raise(bound: number): void {
    const { run } = this;
    if (bound < run.upperBound * (this.traits.adds ? 1 - ROUNDING : 1)) run.raiseBound(bound);
    else if (run.upperBound < Infinity) run.raiseBound(run.upperBound);
    else run.proveInfeasible({ reason: "No plan serves every client." });
  }
}

/** A proof on a run of its own, which reports to nobody. */
export function privateProof(
  name: string,
  { geometry, spec }: Pick<RunSettings, "geometry" | "spec">,
  stopped: () => boolean,
): Proof {
  const limits = { target: -Infinity, iterations: Infinity };
  const settings = { geometry, spec, seed: 0, thread: 0, threadCount: 1, parameters: {}, ...limits };
  const nothing = (): undefined => undefined;
  return new Proof(name, new Run(settings, { stopped, send: nothing, receive: nothing, wait: nothing }));
}
