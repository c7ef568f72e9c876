import type { HighsCallbackMap, InterruptCallbackEvent, Model, SparseMatrixInput } from "highs";
import { highs } from "./highs";
import type { LinearModel } from "./linear-model";

export interface Answer {
  /** "infeasible" includes "nothing within the cutoff". "stopped" means a limit, and proves only `bound`. */
  readonly status: "optimal" | "infeasible" | "stopped";
  /** The best solution, if there is one within the cutoff. */
  readonly values?: Float64Array;
  /** Of `values`, or Infinity. */
  readonly objective: number;
  /** No solution is below this, up to the solver's tolerances. Never above the cutoff. */
  readonly bound: number;
  /** Of an LP solved to optimality. */
  readonly rowDuals?: Float64Array;
  readonly reducedCosts?: Float64Array;
  /** For a task to yield. */
  readonly effort: number;
}

export interface MilpOptions {
  /** Polled during the solve. */
  shouldStop?: () => boolean;
  /** Only solutions with an objective of at most this are wanted. Leave it some slack. */
  cutoff?: number;
  /** Stop at the first solution within the cutoff. */
  firstSolution?: boolean;
  /** A reproducible limit, unlike time. */
  nodeLimit?: number;
  /** Another one, in the units of `Answer.effort`. */
  effortLimit?: number;
  start?: Float64Array;
  /** Sees each better solution within the cutoff. */
  onSolution?: (values: Float64Array, objective: number) => void;
  /** Sees the dual bound as it rises. */
  onBound?: (bound: number) => void;
  /** Further HiGHS options. They stay set for the session. */
  highsOptions?: Readonly<Record<string, boolean | number | string>>;
}

// HiGHS takes only finite options.
const NO_CUTOFF = 1e100;
const NO_NODE_LIMIT = 2 ** 31 - 1;
const SMALL_LP_ENTRIES = 10_000;

/**
 * A model inside HiGHS. Rows added to the `LinearModel` afterwards join at the next solve, and an LP
 * restarts from its last basis. Call `dispose` in a finally block: WebAssembly memory is not collected.
 */
export class Session {
  /** For what this class does not wrap. */
  readonly native: Model;
  private rowsPassed: number;
  private integral = false;

  constructor(readonly model: LinearModel) {
    this.rowsPassed = model.rowCount;
    this.native = highs().createModel();
    this.native.options.set({ output_flag: false, mip_rel_gap: 0 });
    this.native.passModel({
      numCols: model.columnCount,
      numRows: model.rowCount,
      offset: model.offset,
      colCost: model.costs,
      colLower: model.columnLower,
      colUpper: model.columnUpper,
      rowLower: model.rowLower,
      rowUpper: model.rowUpper,
      matrix: this.rowsFrom(0),
    });
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.native.changeColBounds(column, lower, upper);
  }

  /** Solves the relaxation, or shows that it has nothing within the cutoff. */
  solveLp(shouldStop?: () => boolean, cutoff = Infinity): Answer {
    if (shouldStop?.()) return { status: "stopped", objective: Infinity, bound: -Infinity, effort: 0 };
    this.update(false);
    this.native.options.set("objective_bound", Math.min(cutoff, NO_CUTOFF));
    const { callbackType } = highs().constants;
    const poll = (event: InterruptCallbackEvent): undefined => void (shouldStop?.() && event.interrupt());
    // The callback fires at every pivot, which a small LP is better off without.
    const watched = shouldStop && this.model.columns.length > SMALL_LP_ENTRIES;
    const status = this.run(watched ? { [callbackType.simplexInterrupt]: poll } : undefined);
    const effort = this.effort(0);
    if (status === "infeasible" || (status === "optimal" && this.native.getObjectiveValue() > cutoff)) {
      return { status: "infeasible", objective: Infinity, bound: cutoff, effort };
    }
    if (status === "stopped") return { status, objective: Infinity, bound: -Infinity, effort };
    const { colValue: values, rowDual: rowDuals, colDual: reducedCosts } = this.native.getSolution();
    const objective = this.native.getObjectiveValue();
    return { status, values, objective, bound: objective, rowDuals, reducedCosts, effort };
  }

  solveMilp(options: MilpOptions = {}): Answer {
    const { cutoff = Infinity, nodeLimit = NO_NODE_LIMIT } = options;
    if (!this.model.integer.includes(true)) return this.solveLp(options.shouldStop, cutoff);
    this.update(true);
    // HiGHS would take the last solution as a start, and complete it by a restricted MILP whose bounds reach the
    // callbacks as if they held for the whole model.
    this.native.clearSolver();
    this.native.options.set({
      objective_bound: Math.min(cutoff, NO_CUTOFF),
      mip_max_nodes: Math.min(nodeLimit, NO_NODE_LIMIT),
      ...options.highsOptions,
    });
    if (options.start) this.native.setSolution({ colValue: options.start });
    const status = this.run(this.milpCallbacks(options, cutoff));
    const effort = 5000 + this.effort(Number(this.native.info.get("mip_node_count")));
    const solved =
      this.native.info.get("primal_solution_status") === highs().constants.solutionStatus.feasible;
    const objective = solved ? this.native.getObjectiveValue() : Infinity;
    const bound = Math.min(Number(this.native.info.get("mip_dual_bound")), cutoff);
    if (solved && objective <= cutoff && status !== "infeasible") {
      return { status, values: this.native.getSolution().colValue, objective, bound, effort };
    }
    // With nothing under the cutoff, HiGHS can call a worse solution optimal, and give it as the bound.
    if (status === "stopped") return { status, objective: Infinity, bound, effort };
    return { status: "infeasible", objective: Infinity, bound: cutoff, effort };
  }

  dispose(): void {
    this.native.dispose();
  }

  private milpCallbacks(options: MilpOptions, cutoff: number): HighsCallbackMap {
    const { callbackType } = highs().constants;
    let found = false;
    return {
      [callbackType.mipImprovingSolution]: ({ data }): undefined => {
        const objective = data.objective_function_value ?? Infinity;
        if (objective > cutoff) return;
        found = true;
        if (data.mip_solution) options.onSolution?.(data.mip_solution, objective);
      },
      [callbackType.mipInterrupt]: (event): undefined => {
        options.onBound?.(Math.min(event.data.mip_dual_bound ?? -Infinity, cutoff));
        const effort = this.effortOf(
          Number(event.data.mip_total_lp_iterations),
          Number(event.data.mip_node_count),
        );
        const spent = effort > (options.effortLimit ?? Infinity);
        if ((found && options.firstSolution) || spent || options.shouldStop?.()) event.interrupt();
      },
    };
  }

  private run(callbacks: HighsCallbackMap | undefined): Answer["status"] {
    const codes = highs().constants.modelStatus;
    const status = this.native.run(callbacks).modelStatus;
    if (status === codes.optimal) return "optimal";
    if (status === codes.infeasible || status === codes.unboundedOrInfeasible) return "infeasible";
    if (status === codes.objectiveBound && !this.integral) return "infeasible";
    if (status !== codes.empty) return "stopped";
    const { rowLower, rowUpper } = this.model;
    return rowLower.every((lower, row) => lower <= 0 && rowUpper[row] >= 0) ? "optimal" : "infeasible";
  }

  private update(integral: boolean): void {
    const { model, rowsPassed } = this;
    if (model.rowCount > rowsPassed) {
      const matrix = this.rowsFrom(rowsPassed);
      this.native.addRows({
        lower: Float64Array.from(model.rowLower.slice(rowsPassed)),
        upper: Float64Array.from(model.rowUpper.slice(rowsPassed)),
        matrix,
      });
      this.rowsPassed = model.rowCount;
    }
    if (integral === this.integral) return;
    this.integral = integral;
    const all = { kind: "range", from: 0, to: model.columnCount - 1 } as const;
    if (integral) this.native.changeColsIntegrality(all, Int32Array.from(model.integer, Number));
    else this.native.clearIntegrality();
  }

  private rowsFrom(first: number): SparseMatrixInput & {
    starts: Int32Array;
    indices: Int32Array;
    values: Float64Array;
  } {
    const { rowStarts, columns, coefficients, rowCount, columnCount } = this.model;
    const base = rowStarts[first];
    return {
      format: "csr",
      numRows: rowCount - first,
      numCols: columnCount,
      starts: new Int32Array(rowStarts.slice(first).map((start) => start - base)),
      indices: new Int32Array(base === 0 ? columns : columns.slice(base)),
      values: new Float64Array(base === 0 ? coefficients : coefficients.slice(base)),
    };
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
