import type { CoverMatrix } from "../../engines/cover/matrix";
import type { TotalProblem } from "./total-problem";

const REPORT_MS = 200;

/** Swaps columns while that lowers the total distance to the nearest center and keeps every row met. */
export class SwapDescent {
  /** Per row: how far it is above its demand. */
  private readonly surplus: Int32Array;
  private readonly nearest: Int32Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  /** Per site: what closing it would add to the total, once the entering site is open. */
  private readonly loss: Float64Array;
  private left: number;

  constructor(
    private readonly problem: TotalProblem,
    private readonly matrix: CoverMatrix,
    readonly columns: number[],
  ) {
    const { clientCount, siteCount } = problem.distances;
    this.surplus = matrix.demands.map((demand) => -demand);
    this.nearest = new Int32Array(clientCount);
    this.first = new Float64Array(clientCount);
    this.second = new Float64Array(clientCount);
    this.loss = new Float64Array(siteCount);
    this.left = problem.rule.budget;
    for (const column of columns) this.count(column, 1);
    this.assign();
  }

  /** Goes round the columns until none helps. It reports now and then, as a limit may end it at any time. */
  run(stopped: () => boolean, report: () => void): void {
    const { count } = this.matrix.columns;
    const banned = new Set(this.problem.rule.banned);
    let reportedAt = performance.now();
    for (let column = 0, idle = 0; idle < count && !stopped(); column = (column + 1) % count) {
      idle = !banned.has(column) && this.tryToOpen(column) ? 0 : idle + 1;
      if (idle > 0 || performance.now() - reportedAt < REPORT_MS) continue;
      report();
      reportedAt = performance.now();
    }
    report();
  }

  private tryToOpen(entering: number): boolean {
    const { problem, columns, loss } = this;
    const site = problem.siteOf(entering);
    if (columns.some((column) => problem.siteOf(column) === site)) return false;
    const gain = this.price(site) * (1 - 1e-9);
    const lossOf = (column: number): number => loss[problem.siteOf(column)];
    const options = columns.filter(
      (column) => lossOf(column) < gain && !problem.rule.forced.includes(problem.siteOf(column)),
    );
    this.count(entering, 1);
    for (const leaving of options.sort((a, b) => lossOf(a) - lossOf(b))) {
      if (this.count(leaving, -1) && this.left >= 0) {
        columns[columns.indexOf(leaving)] = entering;
        this.assign();
        return true;
      }
      this.count(leaving, 1);
    }
    this.count(entering, -1);
    return false;
  }

  /** Fills `loss`, and returns what opening the site saves. */
  private price(site: number): number {
    const { first, second, nearest, loss } = this;
    let gain = 0;
    loss.fill(0);
    for (let client = 0; client < first.length; client++) {
      const length = this.problem.distances.between(client, site);
      if (length < first[client]) gain += first[client] - length;
      else loss[nearest[client]] += Math.min(length, second[client]) - first[client];
    }
    return gain;
  }

  /** Adds or removes a column. Returns whether all of its rows are met afterwards. */
  private count(column: number, sign: number): boolean {
    const { starts, items, coefficients } = this.matrix.columns;
    let met = true;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      this.surplus[items[entry]] += sign * (coefficients?.[entry] ?? 1);
      if (this.surplus[items[entry]] < 0) met = false;
    }
    this.left -= sign * this.matrix.costs[column];
    return met;
  }

  private assign(): void {
    const { problem, first, second, nearest } = this;
    first.fill(Infinity);
    second.fill(Infinity);
    for (const site of new Set(this.columns.map((column) => problem.siteOf(column)))) {
      for (let client = 0; client < first.length; client++) {
        const length = problem.distances.between(client, site);
        second[client] = Math.min(second[client], Math.max(length, first[client]));
        if (length >= first[client]) continue;
        first[client] = length;
        nearest[client] = site;
      }
    }
  }
}
