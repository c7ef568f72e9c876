import { justBelow, range } from "../common/numbers";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { type CrewEnding, interruptSignals } from "../runtime/crew";
import type { Outcome } from "../solve/outcome";
import { solve } from "../solve/solve";
import { type FrontJob, reachedTarget } from "./coordinator";
import type { Ledger } from "./ledger";
import { NO_CAP } from "./oracle";
import { spreadOrder } from "./spread-order";

/** The seconds that each p gets in the first pass, and the factor from each pass to the next. */
const FIRST_SLICE = 1;
const SLICE_GROWTH = 4;
const LEAST_SLICE = 0.25;
/** A shorter slice would end before the first plan. */
const SECONDS_PER_CLIENT = 1.5e-5;

/** A front against p from one solve per p: for variants without a covering rule, and for named methods. */
export class FrontBySolving {
  private readonly outcomes = new Map<number, Outcome>();
  private readonly bounds = new Map<number, number>();

  constructor(
    private readonly instance: InstanceData,
    private readonly ledger: Ledger,
    private readonly job: FrontJob,
  ) {}

  /** No plan of exactly p centers is below this. */
  boundAt(p: number): number {
    return Math.max(this.bounds.get(p) ?? 0, this.ledger.lowerBound(p));
  }

  /** Passes over the values of p that are still open, with ever longer solves. */
  async trace(): Promise<CrewEnding> {
    const { ledger, job } = this;
    const end = (cause: CrewEnding["cause"]): CrewEnding => ({ cause, failures: [] });
    const { least, most } = ledger.window;
    let waiting = spreadOrder(least.against, most.against);
    const leastSlice = Math.max(LEAST_SLICE, SECONDS_PER_CLIENT * this.instance.clients.count);
    for (let slice = Math.max(FIRST_SLICE, leastSlice); waiting.length > 0; slice *= SLICE_GROWTH) {
      for (const [done, p] of waiting.entries()) {
        const left = job.settings.timeLimit - ledger.seconds;
        if (ledger.complete || reachedTarget(ledger, job.settings)) return end("dismissed");
        if (interruptSignals(job.signal).some(({ aborted }) => aborted)) return end("interrupt");
        if (left <= 0) return end("time");
        const share = Math.max(left / (waiting.length - done), leastSlice);
        if (this.isOpen(p)) await this.solveAt(p, Math.min(left, waiting.length > 1 ? slice : left, share));
        if (this.outcomes.get(p)?.stoppedBy === "interrupt") return end("interrupt");
      }
      waiting = waiting.filter((p) => this.isOpen(p));
    }
    return end("finished");
  }

  /** Whether more time at this p could give a new point. */
  private isOpen(p: number): boolean {
    const stoppedBy = this.outcomes.get(p)?.stoppedBy ?? "time";
    return stoppedBy === "time" && !this.ledger.hasPlanWithin({ objective: this.boundAt(p), against: p });
  }

  private async solveAt(p: number, timeLimit: number): Promise<void> {
    const { settings, parameters, signal } = this.job;
    const spec: Spec = { ...this.job.spec, p };
    // Where the clock cut an earlier pass short, its plan would make a one-thread run irreproducible.
    const start =
      settings.threads > 1 ? this.ledger.points.find(({ against }) => against === p)?.plan : undefined;
    const target = Math.max(settings.target, this.boundAt(p));
    const outcome = await solve(this.instance, spec, {
      ...settings,
      parameters,
      timeLimit,
      target,
      start,
      signal,
      quiet: true,
    });
    this.outcomes.set(p, outcome);
    this.bounds.set(p, Math.max(outcome.lowerBound, this.boundAt(p)));
    if (outcome.plan) this.ledger.addPlan(outcome.plan, { objective: outcome.objective, against: p });
    this.recordBounds();
    this.job.onNews?.();
  }

  private recordBounds(): void {
    const { least, most } = this.ledger.window;
    const monotone = !variantOf(this.job.spec).moreCanHurt;
    let bound = Infinity;
    for (const p of range(most.against + 1).slice(least.against)) {
      bound = Math.min(monotone ? Infinity : bound, this.bounds.get(p) ?? 0);
      if (bound > 0) this.ledger.refute({ objective: Math.min(justBelow(bound), NO_CAP), against: p });
    }
  }
}
