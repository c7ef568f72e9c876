import { InputError, PCenterError } from "../common/errors";
import { withProgressLine } from "../common/progress-line";
import type { InstanceData } from "../instance/instance-data";
import { faultOf } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import type { Plan } from "../problems/variant";
import type { CrewEnding } from "../runtime/crew";
import type { SolverOptions } from "../solve/options";
import { gapOf, type Settings, type StoppedBy } from "../solve/outcome";
import { ruleOf } from "../solvers/rules";
import { Distances } from "../space/distances";
import { AuditReserve } from "./audit-reserve";
import { type Axes, isParameter, scoreAgainst } from "./axes";
import { traceByPaper } from "./by-paper";
import { FrontBySolving } from "./by-solving";
import { type FrontJob, reachedTarget, traceByOracle } from "./coordinator";
import { Ledger } from "./ledger";

/** One search for a front, and what it has established. */
export class FrontSearch {
  readonly ledger: Ledger;
  readonly warnings: string[] = [];
  stoppedBy: StoppedBy = "proof";
  /** About what scoring the points anew will take. */
  auditSeconds = 0;
  private bySolving: FrontBySolving | undefined;

  constructor(
    readonly instance: InstanceData,
    readonly axes: Axes,
    readonly settings: Settings,
    readonly options: SolverOptions,
  ) {
    this.ledger = new Ledger(axes.window);
  }

  /** A bound on the objective alone: at this value of a parameter, and otherwise with no cap on the other axis. */
  lowerBound(against: number): number {
    if (!isParameter(this.axes.against)) return this.ledger.lowerBound();
    return this.bySolving?.boundAt(against) ?? this.ledger.lowerBound(against);
  }

  async addStart(plan: Plan): Promise<void> {
    const { instance, axes } = this;
    const fault = faultOf(instance, axes.spec, plan);
    if (fault) throw new InputError(`The start plan cannot be used: ${fault}.`);
    const distances = new Distances(instance.geometry);
    const objective = await evaluateInTurns(distances, axes.spec, plan);
    this.ledger.addPlan(plan, { objective, against: await scoreAgainst(distances, axes, plan) });
  }

  /** Leaves time to score the points anew. */
  async trace(timeLimit = this.settings.timeLimit): Promise<void> {
    const reserve = new AuditReserve(this.instance, this.axes, this.ledger, timeLimit);
    try {
      const { signal } = this.options;
      const ending = await this.fillLedger(
        timeLimit,
        signal ? AbortSignal.any([signal, reserve.signal]) : reserve.signal,
      );
      this.end(
        ending.cause === "interrupt" && reserve.signal.aborted ? { ...ending, cause: "time" } : ending,
      );
    } finally {
      this.auditSeconds = reserve.seconds;
      reserve.dispose();
    }
  }

  private fillLedger(timeLimit: number, signal: AbortSignal): Promise<CrewEnding> {
    const { instance, ledger, settings } = this;
    const { spec, against } = this.axes;
    const job: FrontJob = {
      geometry: instance.geometry,
      spec,
      against,
      settings: { ...settings, timeLimit },
      parameters: this.options.parameters,
      signal,
      onNews: () => this.reportProgress(),
    };
    const byPaper = traceByPaper(ledger, job);
    if (byPaper) return byPaper;
    const named = settings.method !== "auto" && settings.method !== "search";
    if (named && against !== "p") {
      throw new InputError(
        `Method "${settings.method}" solves for one objective, so it can trace only a front against "p". ` +
          'Use "auto" or "search".',
      );
    }
    if (against === "p" && (named || !ruleOf(spec)))
      this.bySolving = new FrontBySolving(instance, ledger, job);
    return this.bySolving?.trace() ?? traceByOracle(ledger, job);
  }

  /** Shows one progress line during the work, unless the options ask for none. */
  async withProgressLine<Result>(work: () => Promise<Result>): Promise<Result> {
    const { ledger, options } = this;
    const report = (): [string, number] => {
      const { points, seconds } = ledger;
      const proved = points.filter((point) => ledger.isProved(point)).length;
      const gaps = ledger.openCorners().length;
      const text = `front points ${points.length}, proved ${proved}, open gaps ${gaps}, ${seconds.toFixed(0)} s`;
      return [text, seconds / this.settings.timeLimit];
    };
    return withProgressLine(options.quiet || options.onProgress, report, work);
  }

  private reportProgress(): void {
    const { points, seconds } = this.ledger;
    const objective = points.at(-1)?.objective ?? Infinity;
    const lowerBound = Math.min(this.ledger.lowerBound(), objective);
    this.options.onProgress?.({ seconds, objective, lowerBound, gap: gapOf(objective, lowerBound) });
  }

  private end({ cause, failures }: CrewEnding): void {
    const { ledger } = this;
    const cutShort = cause === "time" || cause === "interrupt";
    if (failures.length > 0 && !cutShort && ledger.points.length === 0 && !ledger.complete) {
      throw new PCenterError(`A solver thread died before it had a plan: ${failures[0].message}`, {
        cause: failures[0],
      });
    }
    for (const { message } of failures) this.warnings.push(`A solver thread died: ${message}`);
    for (const warning of this.warnings) process.emitWarning(warning, "PCenterWarning");
    if (ledger.complete) this.stoppedBy = "proof";
    else if (reachedTarget(ledger, this.settings)) this.stoppedBy = "target";
    else this.stoppedBy = cutShort ? cause : failures.length > 0 ? "interrupt" : "iterations";
  }
}
