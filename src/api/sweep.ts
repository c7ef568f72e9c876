import { SOLVE_ALL_OPTION_NAMES, type SolveAllOptions } from "../analysis/solve-all";
import type { PosedProblem } from "../analysis/solve-posed";
import { namedValues, runSweep, type SweepData, type SweepValue } from "../analysis/sweep";
import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { Figure } from "../figures/figure";
import { sweepFigure } from "../figures/sweep-figure";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import { sweepSummary, sweepTable } from "../frames/sweep-table";
import { type Pending, pending } from "./pending";
import { checkProblem, type Problem } from "./problem";
import { Result } from "./result";
import { Summarised } from "./summarised";

export type SweepOptions = SolveAllOptions;

export interface SweepRun {
  readonly parameters: Readonly<Record<string, SweepValue>>;
  readonly result: Result;
}

/** A problem solved for each combination of some parameters. */
export class Sweep extends Summarised<SweepData> {
  /** The last parameter changes fastest. */
  readonly runs: SweepRun[];
  /** How long the whole sweep took. */
  readonly seconds: number;

  constructor(data: SweepData) {
    super(data);
    this.runs = data.runs.map(({ values, ...run }) => ({
      parameters: namedValues(data.parameters, values),
      result: new Result(run),
    }));
    this.seconds = data.seconds;
  }

  /** A row per combination: its values, objective, bound, status and time. */
  table(): DataFrame {
    return toFrame(sweepTable(this.data));
  }

  /** The objective against the parameters. */
  plot(): Figure {
    return sweepFigure(this.data);
  }

  protected summarise(): Summary {
    return sweepSummary(this.data);
  }
}

export type PendingSweep = Pending<Sweep, "table" | "plot">;

/** Solves a problem for each combination of values, in parallel: `sweep({ p: [2, 4] }, ({ p }) => cities.center({ p }))`. */
export function sweep<Grid extends Record<string, readonly SweepValue[]>>(
  grid: Grid,
  problemFor: (values: { [Name in keyof Grid]: Grid[Name][number] }) => Problem,
  options: SweepOptions = {},
): PendingSweep {
  const pose = (values: Record<string, SweepValue>): PosedProblem =>
    checkProblem(
      problemFor(values as Parameters<typeof problemFor>[0]),
      "The function given to sweep() must return",
    );
  const run = async (): Promise<Sweep> => {
    if (typeof problemFor !== "function") {
      throw new InputError(
        `sweep() needs a function such as ({ p }) => cities.center({ p }), not ${quote(problemFor)}.`,
      );
    }
    checkKeys("sweep()", options, SOLVE_ALL_OPTION_NAMES);
    return new Sweep(await runSweep(grid, pose, options));
  };
  return pending(run(), ["table", "plot"]);
}
