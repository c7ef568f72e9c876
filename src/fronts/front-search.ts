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
import { type Axes, scoreAgainst } from "./axes";
import { traceByPaper } from "./by-paper";
import { FrontBySolving } from "./by-solving";
import { type FrontJob, reachedTarget, traceByOracle } from "./coordinator";
import { Ledger } from "./ledger";

/** One search for a front, and what it has established. */
export class FrontSearch {
  readonly ledger: Ledger;
  readonly warnings: string[] = [];
  stoppedBy: StoppedBy = "proof";
  private bySolving: FrontBySolving | undefined;

  constructor(
    readonly instance: InstanceData,
    readonly axes: Axes,
    readonly settings: Settings,
    readonly options: SolverOptions,
  ) {
    this.ledger = new Ledger(axes.window);
  }

  /** A bound on the objective alone: at this p against p, and otherwise with no cap on the other axis. */
  lowerBound(against: number): number {
    if (this.axes.against !== "p") return this.ledger.lowerBound();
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

  async trace(timeLimit = this.settings.timeLimit): Promise<void> {
    const { instance, ledger, settings } = this;
    const { spec, against } = this.axes;
    const job: FrontJob = {
      geometry: instance.geometry,
      spec,
      against,
      settings: { ...settings, timeLimit },
      parameters: this.options.parameters,
      signal: this.options.signal,
      onNews: () => this.reportProgress(),
    };
    const byPaper = traceByPaper(ledger, job);
    if (byPaper) return this.end(await byPaper);
    const named = settings.method !== "auto" && settings.method !== "search";
    if (named && against !== "p") {
      throw new InputError(
        `Method "${settings.method}" solves for one objective, so it can trace only a front against "p". ` +
          'Use "auto" or "search".',
      );
    }
    if (against === "p" && (named || !ruleOf(spec)))
      this.bySolving = new FrontBySolving(instance, ledger, job);
    this.end(await (this.bySolving?.trace() ?? traceByOracle(ledger, job)));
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
