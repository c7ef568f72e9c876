import { type CompareOptions, runComparison } from "../analysis/compare";
import type { ComparisonData, CrossCell } from "../analysis/compare-data";
import { type NamedProblem, SOLVE_ALL_OPTION_NAMES } from "../analysis/solve-all";
import { checkChoice, checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { crossTableFigure } from "../figures/cross-table-figure";
import type { Figure } from "../figures/figure";
import { checkMapOptions, type MapOptions } from "../figures/map/map-options";
import { plansFigure } from "../figures/plans-figure";
import { comparisonSummary, comparisonTable, crossTable, overlapTable } from "../frames/comparison-tables";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import type { InstanceData } from "../instance/instance-data";
import { type Pending, pending } from "./pending";
import { checkProblem, type Problem } from "./problem";
import { Result } from "./result";
import { Summarised } from "./summarised";

export interface CrossTableOptions {
  /** The objectives' values, their losses in percent against each optimum, or "both" (default). */
  show?: "value" | "loss" | "both";
}

/** Several problems solved on one instance. */
export class Comparison<Name extends string = string> extends Summarised<
  ComparisonData & { instance: InstanceData }
> {
  readonly results: Readonly<Record<Name, Result>>;
  /** How long the whole comparison took. */
  readonly seconds: number;

  constructor(instance: InstanceData, comparison: ComparisonData) {
    super({ ...comparison, instance });
    const results = comparison.entries.map(({ name, ...entry }) => [name, new Result(entry)]);
    this.results = Object.fromEntries(results);
    this.seconds = comparison.seconds;
  }

  /** A row per problem: objective, bound, status and time. */
  table(): DataFrame {
    return toFrame(comparisonTable(this.data));
  }

  /** Every plan (rows) under every objective (columns). `notes` says why a cell is missing or not proved. */
  crossTable(options: CrossTableOptions = {}): DataFrame {
    if (options && "ties" in options) {
      throw new InputError('ties needs more solving, so give it to compare(problems, { ties: "best" }).');
    }
    checkKeys("crossTable()", options, ["show"]);
    const show = checkChoice("show", options.show ?? "both", ["value", "loss", "both"] as const);
    return toFrame(crossTable(this.data.crossTable, show));
  }

  /** One cell of the cross-table: the plan of one problem under the objective of another. */
  cell(plan: Name, objective: Name): CrossCell {
    const { names, cells } = this.data.crossTable;
    const placeOf = (name: Name): number => names.indexOf(checkChoice("problem", name, names));
    return { ...cells[placeOf(plan)][placeOf(objective)] };
  }

  /** How many centers each pair of plans shares. */
  overlap(): DataFrame {
    return toFrame(overlapTable(this.data.instance, this.data));
  }

  /** The cross-table as a heat map. */
  plot(): Figure {
    return crossTableFigure(this.data.crossTable);
  }

  /** A small map per plan on shared axes, with their overlap. */
  plotPlans(options: MapOptions = {}): Figure {
    return plansFigure(this.data.instance, this.data, checkMapOptions("plotPlans()", options));
  }

  protected summarise(): Summary {
    return comparisonSummary(this.data.instance, this.data);
  }
}

const COMPARISON_METHODS = ["table", "crossTable", "overlap", "plot", "plotPlans"] as const;

export type PendingComparison<Name extends string = string> = Pending<
  Comparison<Name>,
  (typeof COMPARISON_METHODS)[number]
>;

function namedProblems(problems: object): NamedProblem[] {
  const plain = typeof problems === "object" && !Array.isArray(problems) && !(problems instanceof Summarised);
  if (!plain || Object.keys(problems ?? {}).length === 0) {
    const given =
      problems instanceof Summarised
        ? "one without a name"
        : Array.isArray(problems)
          ? "an array"
          : quote(problems);
    throw new InputError(
      `compare() takes problems by name, such as { classic: cities.center({ p: 5 }) }, not ${given}.`,
    );
  }
  return Object.entries(problems).map(([name, problem]) => ({
    ...checkProblem(problem, `${quote(name)} in compare() must be`),
    name,
  }));
}

/** Solves several problems on one instance in parallel, and scores every plan under every objective. */
export function compare<Name extends string>(
  problems: Readonly<Record<Name, Problem>>,
  options: CompareOptions = {},
): PendingComparison<Name> {
  const run = async (): Promise<Comparison<Name>> => {
    const named = namedProblems(problems);
    checkKeys("compare()", options, [...SOLVE_ALL_OPTION_NAMES, "ties"]);
    return new Comparison(named[0].instance, await runComparison(named, options));
  };
  return pending(run(), COMPARISON_METHODS);
}
