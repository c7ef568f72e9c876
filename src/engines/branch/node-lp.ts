import type { Steps } from "../../runtime/method";
import { highs } from "../milp/highs";
import { runGuarded } from "../milp/highs-model";
import { LinearModel } from "../milp/linear-model";
import { Session } from "../milp/session";
import { FREE, type LazyModel } from "./lazy-model";
import type { Row } from "./row";

/** A row goes once it has been slack for more solves than this. */
const IDLE_SOLVES = 4;
const PIVOTS_PER_PAUSE = 500;
/** What rounding may add to a bound, as a share of the sizes of its terms. */
const ROUNDING = 2 ** -48;

export interface Relaxed {
  /** Recomputed from the duals, so that it holds whatever the solver's tolerances did to them. */
  readonly bound: number;
  /** Moving a column off its cheaper end raises the bound by this much. */
  readonly reducedCosts: Float64Array;
  /** Absent if the LP was not solved to the end. */
  readonly values: Float64Array | undefined;
}

/** The LP of a lazy model in HiGHS. Rows that stay slack are dropped again. Call `dispose` in a finally block. */
export class NodeLp {
  private readonly session: Session;
  private rows: Row[] = [];
  private idle: number[] = [];
  private readonly fixed: Int8Array;

  constructor(private readonly model: LazyModel) {
    const columns = new LinearModel();
    for (const [column, cost] of model.costs.entries())
      columns.addColumn({ cost, upper: model.upper[column] });
    // One dear column meets every row, so an infeasible node shows as a high bound with duals to check.
    columns.addColumn({ cost: 1e4 * (1 + model.cutoff()), upper: Infinity });
    this.session = new Session(columns);
    this.session.native.options.set({ presolve: "off" });
    this.fixed = new Int8Array(model.binaryCount).fill(FREE);
    this.add(model.rows);
  }

  add(rows: readonly Row[]): void {
    if (rows.length === 0) return;
    const starts = new Int32Array(rows.length + 1);
    for (const [index, row] of rows.entries()) starts[index + 1] = starts[index] + row.columns.length + 1;
    const indices = new Int32Array(starts[rows.length]).fill(this.model.costs.length);
    const values = new Float64Array(indices.length);
    for (const [index, row] of rows.entries()) {
      indices.set(row.columns, starts[index]);
      values.set(row.coefficients, starts[index]);
      values[starts[index + 1] - 1] = Math.max(1, Math.abs(row.demand));
      this.rows.push(row);
      this.idle.push(0);
    }
    this.session.native.addRows({
      lower: Float64Array.from(rows, ({ demand }) => demand),
      upper: new Float64Array(rows.length).fill(Infinity),
      matrix: {
        format: "csr",
        numRows: rows.length,
        numCols: this.model.costs.length + 1,
        starts,
        indices,
        values,
      },
    });
  }

  *solve(fixed: Int8Array): Steps<Relaxed> {
    const { native } = this.session;
    const { modelStatus } = highs().constants;
    this.fix(fixed);
    const size = this.rows.reduce((total, row) => total + row.columns.length, 0);
    let status: number = modelStatus.iterationLimit;
    for (let most = PIVOTS_PER_PAUSE; status === modelStatus.iterationLimit; most = Math.ceil(1.2 * most)) {
      native.options.set({ objective_bound: this.model.cutoff() + 1e-4, simplex_iteration_limit: most });
      status = runGuarded(native);
      const pivots = Math.max(0, Number(native.info.get("simplex_iteration_count")));
      yield 300 + size / 20 + pivots * (15 + size / 500);
    }
    if (status === modelStatus.solveError) return { ...this.boundFrom([]), values: undefined };
    const { colValue, rowDual, rowValue } = native.getSolution();
    const solved = status === modelStatus.optimal;
    const relaxed = { ...this.boundFrom(rowDual), values: solved ? colValue : undefined };
    if (solved) this.dropIdleRows(rowValue);
    return relaxed;
  }

  dispose(): void {
    this.session.dispose();
  }

  private fix(fixed: Int8Array): void {
    const changed = new Int32Array(fixed.keys()).filter((column) => fixed[column] !== this.fixed[column]);
    if (changed.length === 0) return;
    this.fixed.set(fixed);
    this.session.native.changeColsBounds(
      { kind: "set", indices: changed },
      Float64Array.from(changed, (column) => Number(fixed[column] === 1)),
      Float64Array.from(changed, (column) => Number(fixed[column] !== 0)),
    );
  }

  private boundFrom(duals: ArrayLike<number>): Omit<Relaxed, "values"> {
    const { costs, upper, binaryCount } = this.model;
    const reducedCosts = costs.slice();
    let bound = 0;
    let size = 0;
    for (const [index, { columns, coefficients, demand }] of this.rows.entries()) {
      const price = duals[index];
      if (!(price > 0)) continue;
      bound += price * demand;
      size += price * Math.abs(demand);
      for (let entry = 0; entry < columns.length; entry++)
        reducedCosts[columns[entry]] -= price * coefficients[entry];
    }
    for (let column = 0; column < costs.length; column++) {
      const value = column < binaryCount ? this.fixed[column] : FREE;
      bound +=
        value === FREE ? Math.min(0, reducedCosts[column]) * upper[column] : value * reducedCosts[column];
    }
    return { bound: bound - ROUNDING * size, reducedCosts };
  }

  private dropIdleRows(activities: Float64Array): void {
    const { rows, idle } = this;
    const stale: number[] = [];
    for (let index = this.model.rows.length; index < rows.length; index++) {
      idle[index] = activities[index] > rows[index].demand + 1e-6 ? idle[index] + 1 : 0;
      if (idle[index] > IDLE_SOLVES) stale.push(index);
    }
    if (stale.length < 10 + rows.length / 8) return;
    this.session.native.deleteRows({ kind: "set", indices: Int32Array.from(stale) });
    this.rows = rows.filter((_, index) => idle[index] <= IDLE_SOLVES);
    this.idle = idle.filter((solves) => solves <= IDLE_SOLVES);
  }
}
