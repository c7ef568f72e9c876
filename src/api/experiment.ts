import { checkPaths, conduct, type RunOptions } from "../experiments/conduct";
import { mergeLogs } from "../experiments/run-book";
import { type ExperimentSettings, type Setup, setUp } from "../experiments/setup";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import { bestKnownTable, designSummary } from "../frames/experiment-tables";
import { ExperimentResults } from "./experiment-results";
import { type Pending, pending } from "./pending";
import { checkProblem, type Problem } from "./problem";
import { Summarised } from "./summarised";

export interface ExperimentOptions extends ExperimentSettings {
  /** A list, or an object that names each problem. */
  problems: readonly Problem[] | Readonly<Record<string, Problem>>;
}

const RESULT_METHODS = ["table", "summary", "significance", "plot", "plotTimeToTarget"] as const;

export type PendingExperiment = Pending<ExperimentResults, (typeof RESULT_METHODS)[number]>;

/** Every method on every problem with every seed, yet to be run. */
export class Experiment extends Summarised<Setup> {
  /** Does the runs that the log lacks or has as failed. A failed run is a row, and an interrupt keeps the finished runs. */
  run(options: RunOptions = {}): PendingExperiment {
    return pending(
      conduct(this.data, options).then((data) => new ExperimentResults(data)),
      RESULT_METHODS,
    );
  }

  protected summarise(): Summary {
    return designSummary(this.data.design);
  }
}

/** Compares algorithms: `await experiment({ problems, methods: ["vns", "vwts"], seeds: 10, timeLimit: 5 }).run()`. */
export function experiment(options: ExperimentOptions): Experiment {
  return new Experiment(setUp(options, (value, place) => checkProblem(value, `${place} must be`)));
}

/** Reads a log, or merges those of one experiment's shards. It needs no instances, and runs nothing. */
export function loadExperiment(logs: string | readonly string[]): ExperimentResults {
  return new ExperimentResults(mergeLogs(checkPaths("Each log of loadExperiment()", logs)));
}

/** The best published value of each benchmark case, with its source. */
export function bestKnown(): DataFrame {
  return toFrame(bestKnownTable());
}
