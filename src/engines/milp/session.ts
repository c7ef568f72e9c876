import type { HighsCallbackMap, InterruptCallbackEvent, Model } from "highs";
import { ConditionedRows, scaleFor } from "./conditioning";
import { dualBound } from "./dual-bound";
import { highs } from "./highs";
import { passModel, passRows, runGuarded } from "./highs-model";
import type { LinearModel } from "./linear-model";
import type { Answer, MilpOptions } from "./milp-answer";
import { cutOverload } from "./overload-cut";

export type { Answer, MilpOptions };

// HiGHS takes only finite options.
const NO_CUTOFF = 1e100;
const NO_NODE_LIMIT = 2 ** 31 - 1;
const SMALL_LP_ENTRIES = 10_000;
/** What HiGHS may be off by where the costs had to be scaled, in its own units. */
const COST_MARGIN = 1e-4;

const nothing = (status: Answer["status"], bound: number, effort: number): Answer => ({
  status,
  objective: Infinity,
  bound,
  effort,
});

/**
 * A model inside HiGHS, which solves a well-scaled relaxation of it; answers are in the model's own units. Rows
 * added to the `LinearModel` afterwards join at the next solve, and an LP restarts from its last basis. Call
 * `dispose` in a finally block: WebAssembly memory is not collected.
 */
export class Session {
  /** For what this class does not wrap. Until the first solve it holds the model exactly as it is. */
  readonly native: Model;
  private readonly rows: ConditionedRows;
  private readonly bounds: { lower: number[]; upper: number[] };
  private readonly costScale: number;
  private rowsPassed: number;
  private conditioned = false;
  private integral = false;

  constructor(readonly model: LinearModel) {
    this.rows = new ConditionedRows(model);
    this.bounds = { lower: [...model.columnLower], upper: [...model.columnUpper] };
    this.costScale = scaleFor(model.costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0));
    this.rowsPassed = model.rowCount;
    this.native = highs().createModel();
    this.native.options.set({ output_flag: false, mip_rel_gap: 0, large_matrix_value: NO_CUTOFF });
    passModel(this.native, model);
  }

  /** They must lie within the column's bounds in the model. */
  setBounds(column: number, lower: number, upper: number): void {
    this.update(this.integral);
    this.bounds.lower[column] = lower;
    this.bounds.upper[column] = upper;
    this.native.changeColBounds(column, lower, upper);
  }

  /** Solves the relaxation, or shows that it has nothing within the cutoff. */
  solveLp(shouldStop?: () => boolean, cutoff = Infinity): Answer {
    if (shouldStop?.()) return nothing("stopped", -Infinity, 0);
    const { native, costScale } = this;
    this.update(false);
    native.options.set("objective_bound", NO_CUTOFF);
    const { callbackType } = highs().constants;
    const poll = (event: InterruptCallbackEvent): undefined => void (shouldStop?.() && event.interrupt());
    // The callback fires at every pivot, which a small LP is better off without.
    const watched = shouldStop && this.model.columns.length > SMALL_LP_ENTRIES;
    const status = this.run(watched ? { [callbackType.simplexInterrupt]: poll } : undefined);
    const effort = this.effort(0);
    if (status === "infeasible" && !this.rows.doubtful) return nothing(status, cutoff, effort);
    if (status !== "optimal") return nothing("stopped", -Infinity, effort);
    const { colValue: values, rowDual, colDual } = native.getSolution();
    const rowDuals = rowDual.map((price, row) => (price * this.rows.scales[row]) / costScale);
    const bound = dualBound(this.model, this.bounds, rowDuals);
    if (bound > cutoff) return nothing("infeasible", cutoff, effort);
    const reducedCosts = colDual.map((cost) => cost / costScale);
    const objective = native.getObjectiveValue() / costScale;
    return { status, values, objective, bound, rowDuals, reducedCosts, effort };
  }

  /** A solution keeps every one-sided row of large whole numbers exactly, if its columns are binary. */
  solveMilp(options: MilpOptions = {}): Answer {
    if (!this.model.integer.includes(true)) return this.solveLp(options.shouldStop, options.cutoff);
    for (let spent = 0; ; ) {
      const effortLimit = (options.effortLimit ?? Infinity) - spent;
      const { answer, cut } = this.branch({ ...options, effortLimit });
      spent += answer.effort;
      const over = !cut || answer.effort > effortLimit || options.shouldStop?.();
      if (over || (answer.values && options.firstSolution)) return { ...answer, effort: spent };
    }
  }

  dispose(): void {
    this.native.dispose();
  }

  /** One run of HiGHS. It ends early at a solution that only the rounding of a row let in, which is then `cut`. */
  private branch(options: MilpOptions): { answer: Answer; cut: boolean } {
    const { native, costScale, model, rows } = this;
    const { cutoff = Infinity, nodeLimit = NO_NODE_LIMIT } = options;
    const { callbackType, solutionStatus } = highs().constants;
    const margin = costScale === 1 ? 0 : COST_MARGIN;
    const ceiling = costScale * cutoff + margin;
    const boundOf = (claimed: number): number =>
      rows.doubtful ? -Infinity : Math.min((claimed - margin) / costScale, cutoff);
    let best: { values: Float64Array; objective: number } | undefined;
    let cut = false;
    const admit = (values: Float64Array, scaled: number): boolean => {
      if (scaled > ceiling) return false;
      const broken = rows.coarsened.filter((row) => cutOverload(model, row, values)).length > 0;
      cut ||= broken;
      if (!broken) best = { values: values.slice(), objective: scaled / costScale };
      return !broken;
    };
    this.update(true);
    // HiGHS would take the last solution as a start, and complete it by a restricted MILP whose bounds reach the
    // callbacks as if they held for the whole model.
    native.clearSolver();
    native.options.set({
      objective_bound: Math.min(ceiling, NO_CUTOFF),
      mip_max_nodes: Math.min(nodeLimit, NO_NODE_LIMIT),
      ...options.highsOptions,
    });
    if (options.start) native.setSolution({ colValue: options.start });
    const status = this.run({
      [callbackType.mipImprovingSolution]: ({ data }): undefined => {
        const { mip_solution: values, objective_function_value: scaled = Infinity } = data;
        if (values && admit(values, scaled)) options.onSolution?.(values, scaled / costScale);
      },
      [callbackType.mipInterrupt]: (event): undefined => {
        const { mip_dual_bound, mip_total_lp_iterations, mip_node_count } = event.data;
        options.onBound?.(boundOf(mip_dual_bound ?? -Infinity));
        const effort = this.effortOf(Number(mip_total_lp_iterations), Number(mip_node_count));
        const spent = effort > (options.effortLimit ?? Infinity);
        if (cut || (best && options.firstSolution) || spent || options.shouldStop?.()) event.interrupt();
      },
    });
    const effort = 5000 + this.effort(Number(native.info.get("mip_node_count")));
    const bound = status === "failed" ? -Infinity : boundOf(Number(native.info.get("mip_dual_bound")));
    const solved = native.info.get("primal_solution_status") === solutionStatus.feasible;
    if (solved && !cut) admit(native.getSolution().colValue, native.getObjectiveValue());
    const ended = !cut && !rows.doubtful && (status === "optimal" || status === "infeasible");
    // With nothing under the cutoff, HiGHS can call a worse solution optimal, and give it as the bound.
    if (!best)
      return {
        answer: ended ? nothing("infeasible", cutoff, effort) : nothing("stopped", bound, effort),
        cut,
      };
    // A solution refutes the verdict that there is none, and with it the bound.
    if (status === "infeasible")
      return { answer: { ...nothing("stopped", -Infinity, effort), ...best }, cut };
    return { answer: { status: ended ? "optimal" : "stopped", ...best, bound, effort }, cut };
  }

  private run(callbacks: HighsCallbackMap | undefined): Answer["status"] | "failed" {
    const codes = highs().constants.modelStatus;
    const status = runGuarded(this.native, callbacks);
    if (status === codes.optimal) return "optimal";
    if (status === codes.infeasible || status === codes.unboundedOrInfeasible) return "infeasible";
    if (status === codes.solveError) return "failed";
    if (status !== codes.empty) return "stopped";
    const { rowLower, rowUpper } = this.model;
    return rowLower.every((lower, row) => lower <= 0 && rowUpper[row] >= 0) ? "optimal" : "infeasible";
  }

  private update(integral: boolean): void {
    const { model, native, rowsPassed, costScale } = this;
    const changed = this.rows.takeNew();
    if (!this.conditioned && (changed || costScale !== 1)) passModel(native, model, changed, costScale);
    else if (changed) passRows(native, changed, 0, model.columnCount);
    else if (model.rowCount > rowsPassed) passRows(native, model, rowsPassed, model.columnCount);
    this.conditioned = true;
    this.rowsPassed = model.rowCount;
    if (integral === this.integral) return;
    this.integral = integral;
    const all = { kind: "range", from: 0, to: model.columnCount - 1 } as const;
    if (integral) native.changeColsIntegrality(all, Int32Array.from(model.integer, Number));
    else native.clearIntegrality();
  }

  private effort(nodes: number): number {
    return this.effortOf(Number(this.native.info.get("simplex_iteration_count")), nodes);
  }

  private effortOf(pivots: number, nodes: number): number {
    const size = this.model.columns.length;
    return 500 + size / 5 + Math.max(0, pivots) * (20 + size / 400) + 200 * Math.max(0, nodes);
  }
}

/** Lends a session of the model to `use`, and frees it afterwards. */
export function withSession<Result>(model: LinearModel, use: (session: Session) => Result): Result {
  const session = new Session(model);
  try {
    return use(session);
  } finally {
    session.dispose();
  }
}
