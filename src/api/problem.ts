import { type AlternativesOptions, findAlternatives } from "../analysis/alternatives";
import { requireOneInstance } from "../analysis/compare";
import { type AllSettings, type PosedProblem, solvePosed } from "../analysis/solve-posed";
import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import { problemSummary } from "../frames/summaries";
import { fieldTable } from "../frames/table";
import { saturationPoint } from "../fronts/saturation";
import { type Against, FRONT_OPTION_NAMES, traceFront } from "../fronts/trace-front";
import { sitePositions } from "../instance/ids";
import type { Id } from "../instance/instance-data";
import { type BoundsOptions, lowerBounds } from "../papers/lower-bounds";
import { modelNames } from "../papers/registry";
import { restrictSites } from "../problems/constraints";
import { evaluate } from "../problems/evaluate";
import { beside } from "../problems/own-weighting";
import type { PlanParts } from "../problems/plan-by-ids";
import { summedBy } from "../problems/registry";
import type { Plan, VariantName } from "../problems/variant";
import { methodNames, SOLVER_OPTION_NAMES } from "../solve/options";
import { Distances } from "../space/distances";
import { Alternatives, type PendingAlternatives } from "./alternatives";
import { Front } from "./front";
import { Model, type ModelOptions } from "./model";
import { type Pending, pending } from "./pending";
import { type PlanArgument, readPlanArgument } from "./plan-argument";
import type { Saturation, SaturationOptions, SolveOptions } from "./problem-options";
import { Result } from "./result";
import { Summarised } from "./summarised";

export interface ParetoOptions extends SolveOptions {
  /**
   * Another problem on the same instance with the same p, such as a median; "p"; "share" for partialCenter; or
   * "radius" for cover and maxCover. For allNeighbor, alphaNeighbor and hardening it defaults to "undisrupted", the
   * radius while nothing fails; for cover to "radius"; and otherwise to "p".
   */
  against?: Problem | Extract<Against, string>;
  /** Against p: go on past the problem's own p, until more centers no longer help. */
  upTo?: "saturation";
  /** Seconds for the whole front. Default 60. */
  timeLimit?: number;
}

export type PendingFront = Pending<Front, "table" | "plot" | "explore" | "save">;

const NAMED_AXES: readonly unknown[] = ["p", "undisrupted", "share", "radius"];

const RESULT_METHODS = [
  "assignments",
  "facilities",
  "history",
  "plot",
  "plotProgress",
  "worstCase",
  "toGeoJSON",
  "save",
] as const;

export type PendingResult = Pending<Result, (typeof RESULT_METHODS)[number]>;

/** An instance, an objective and its parameters. It is immutable: every method returns something new. */
export class Problem extends Summarised<PosedProblem> {
  /** Such as "center" or "allNeighbor". */
  get variant(): VariantName {
    return this.data.spec.variant;
  }

  /** The number of centers. A hardening problem has a budget in its place, and a cover finds it. */
  get p(): number | undefined {
    return this.data.spec.p;
  }

  /** The names that `solve({ method })` accepts. */
  get methods(): string[] {
    return methodNames(this.data.spec);
  }

  /** The names that `model` accepts. */
  get models(): string[] {
    return modelNames(this.data.spec);
  }

  /** The same problem with these sites already built. They count towards p. */
  open(ids: readonly Id[]): Problem {
    const { instance, spec } = this.data;
    const open = sitePositions(instance.sites, ids, "open()");
    return new Problem({ ...this.data, spec: restrictSites(instance, spec, { open }) });
  }

  /** The same problem without these sites. They remain clients. */
  forbid(ids: readonly Id[]): Problem {
    const { instance, spec } = this.data;
    const forbidden = sitePositions(instance.sites, ids, "forbid()");
    return new Problem({ ...this.data, spec: restrictSites(instance, spec, { forbidden }) });
  }

  /**
   * The objective of any plan, whatever its size and whether or not it heeds `open` and `forbid`.
   * It is Infinity if a client is left unserved.
   */
  evaluate(plan: PlanArgument, parts?: PlanParts): number {
    const { instance, spec } = this.data;
    return evaluate(
      new Distances(instance.geometry),
      spec,
      readPlanArgument(this.data, "evaluate()", plan, parts),
    );
  }

  /** Searches and proves on worker threads. A limit or an interrupt is a status, never an exception. */
  solve(options: SolveOptions = {}): PendingResult {
    return pending(this.solved(options), RESULT_METHODS);
  }

  /** Every plan that no other beats in both this objective and `against`. */
  pareto(options: ParetoOptions = {}): PendingFront {
    return pending(this.traced(options), ["table", "plot", "explore", "save"]);
  }

  /** Different plans that are as good as the best, or within a share of it, as unlike each other as is practical. */
  alternatives(options: AlternativesOptions = {}): PendingAlternatives {
    const { instance, spec } = this.data;
    const found = findAlternatives(instance, spec, options).then((data) => new Alternatives(instance, data));
    return pending(found, ["table", "sites", "plot"]);
  }

  /** The least p beyond which more centers do not help, whatever this problem's own p. */
  async saturation(options: SaturationOptions = {}): Promise<Saturation> {
    checkKeys("saturation()", options, SOLVER_OPTION_NAMES);
    const { instance, spec } = this.data;
    const { p, objective, proved, ...solved } = await saturationPoint(
      instance,
      spec,
      this.withStart(options),
    );
    return { p, objective, proved, result: new Result({ instance, ...solved }) };
  }

  /** The papers' lower bounds and LP relaxations, a row each. */
  async bounds(options: BoundsOptions = {}): Promise<DataFrame> {
    const rows = await lowerBounds(this.data.instance, this.data.spec, options);
    return toFrame(
      fieldTable(rows, ["bound", "source", "value", "lb", "ub", "columns", "rows", "seconds", "note"]),
    );
  }

  /** A formulation as LP or MPS, for another solver: `await problem.model("mip-cp1").save("cp1.lp")`. */
  model(name: string, options: ModelOptions = {}): Model {
    return new Model({ ...this.data, name, options });
  }

  protected summarise(): Summary {
    return problemSummary(this.data.instance, this.data.spec);
  }

  private async solved(options: SolveOptions): Promise<Result> {
    checkKeys("solve()", options, [...SOLVER_OPTION_NAMES, "tieBreak"]);
    const { instance, spec } = this.data;
    return new Result({ instance, spec, outcome: await solvePosed(this.data, this.withStart(options)) });
  }

  private async traced(options: ParetoOptions): Promise<Front> {
    checkKeys("pareto()", options, FRONT_OPTION_NAMES);
    const { instance, spec } = this.data;
    const against = this.againstOf(options.against);
    // Against a total distance there are no ties left to break.
    const byTotal = typeof against === "object" && summedBy(against, "sum");
    const { upTo, tieBreak = byTotal ? undefined : this.data.tieBreak } = options;
    const front = await traceFront(instance, spec, { ...this.withStart(options), against, tieBreak });
    const settings: AllSettings = { ...front.settings, ...(tieBreak && { tieBreak }), ...(upTo && { upTo }) };
    return new Front(instance, { ...front, settings });
  }

  private againstOf(against: ParetoOptions["against"]): Against | undefined {
    if (against === undefined || NAMED_AXES.includes(against)) return against as Against | undefined;
    const other = checkProblem(against, 'against must be "p", "undisrupted", "share", "radius" or');
    requireOneInstance("pareto()", { ...this.data, name: "this problem" }, { ...other, name: "against" });
    return beside(this.data.instance.geometry, other.instance.geometry, other.spec);
  }

  private withStart<Options extends SolveOptions>(
    options: Options,
  ): Omit<Options, "start"> & { start?: Plan } {
    const start =
      options.start === undefined ? undefined : readPlanArgument(this.data, "start", options.start);
    return { ...options, start };
  }
}

/** `demand` starts the error's sentence, as in "against must be". */
export function checkProblem(value: unknown, demand: string): PosedProblem {
  if (value instanceof Problem) return value.data;
  const given = value instanceof Summarised ? `this ${value.constructor.name}` : quote(value);
  throw new InputError(`${demand} a problem such as cities.center({ p: 5 }), not ${given}.`);
}
