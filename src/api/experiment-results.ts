import { checkChoice, checkKeys } from "../common/checks";
import { runCount } from "../experiments/design";
import type { ExperimentData } from "../experiments/run-book";
import type { ExperimentRun } from "../experiments/run-record";
import { checkMeasure, type Measure, type ScoredRun, scoreRuns } from "../experiments/scores";
import { type Pairing, pairTests } from "../experiments/significance";
import { profileFigure, timeToTargetFigure } from "../figures/experiment-figures";
import type { Figure } from "../figures/figure";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import {
  experimentSummary,
  methodSummaryTable,
  problemSummaryTable,
  runTable,
  significanceTable,
} from "../frames/experiment-tables";
import { Summarised } from "./summarised";

export interface ProblemFilter {
  /** The name of the one problem to use. Default: all. */
  problem?: string;
}

export interface SummaryOptions {
  /** `"problem"` (default) gives a row per problem and method, `"method"` a row per method. */
  by?: "problem" | "method";
}

export interface SignificanceOptions extends ProblemFilter {
  /** `"objective"` (default), `"secondsToTarget"` or `"secondsToProof"`. */
  measure?: Measure;
  /** `"problems"` makes a pair of each problem, and is the default with several; `"runs"` of each problem and seed. */
  over?: Pairing;
}

export interface ProfileOptions extends ProblemFilter {
  /** `"secondsToTarget"` (default), `"secondsToProof"` or `"objective"`. */
  measure?: Measure;
}

/** The finished runs of an experiment. */
export class ExperimentResults extends Summarised<ExperimentData> {
  /** By problem, then method, then seed. */
  readonly runs: ExperimentRun[];
  /** False after an interrupt, and for one shard of several. */
  readonly complete: boolean;

  constructor(data: ExperimentData) {
    super(data);
    this.runs = [...data.runs];
    this.complete = data.runs.length === runCount(data.design);
  }

  /** A row per run. */
  table(): DataFrame {
    return toFrame(runTable(this.scored()));
  }

  /** Best, mean, gaps, hit rate, time to target and a test against the leading method. */
  summary(options: SummaryOptions = {}): DataFrame {
    checkKeys("summary()", options, ["by"]);
    const by = checkChoice("by", options.by ?? "problem", ["problem", "method"]);
    return toFrame((by === "problem" ? problemSummaryTable : methodSummaryTable)(this.scored()));
  }

  /** Wilcoxon's signed-rank test between every two methods, with Holm's correction. */
  significance(options: SignificanceOptions = {}): DataFrame {
    checkKeys("significance()", options, ["measure", "over", "problem"]);
    const { measure = "objective", over, problem } = options;
    if (over !== undefined) checkChoice("over", over, ["problems", "runs"]);
    return toFrame(significanceTable(pairTests(this.scored(problem), checkMeasure(measure), over)));
  }

  /** A performance profile: how often each method came within a factor of the best one. */
  plot(options: ProfileOptions = {}): Figure {
    checkKeys("plot()", options, ["measure", "problem"]);
    const measure = checkMeasure(options.measure ?? "secondsToTarget");
    return profileFigure(this.data.design, this.scored(options.problem), measure);
  }

  /** The share of each method's runs that had reached their target by each time. */
  plotTimeToTarget(options: ProblemFilter = {}): Figure {
    checkKeys("plotTimeToTarget()", options, ["problem"]);
    return timeToTargetFigure(this.data.design, this.scored(options.problem));
  }

  protected summarise(): Summary {
    return experimentSummary(this.data);
  }

  private scored(only?: string): ScoredRun[] {
    if (only !== undefined)
      checkChoice(
        "problem",
        only,
        this.data.design.problems.map(({ name }) => name),
      );
    return scoreRuns(this.data).filter(({ problem }) => only === undefined || problem === only);
  }
}
