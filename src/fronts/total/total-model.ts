import { range } from "../../common/numbers";
import { fixings, type LazyModel } from "../../engines/branch/lazy-model";
import type { Row } from "../../engines/branch/row";
import type { CoverMatrix } from "../../engines/cover/matrix";
import type { TotalProblem } from "./total-problem";

/** Costs are scaled to this total, at which the LP solver's absolute tolerances are small enough. */
const SCALED_TOTAL = 1e5;
const VIOLATION = 1e-6;

export interface TotalGoal {
  /** Only totals of at most this are wanted. It is finite, and may fall. */
  cutoff(): number;
  /** Sees whole solutions that meet every row. Returns whether it was a plan. */
  offer(columns: number[]): boolean;
  isOver(): boolean;
}

function rowOf(columns: readonly number[], coefficients: readonly number[] | number, demand: number): Row {
  const values = typeof coefficients === "number" ? columns.map(() => coefficients) : coefficients;
  return { columns: Int32Array.from(columns), coefficients: Float64Array.from(values), demand };
}

function isBroken({ columns, coefficients, demand }: Row, values: Float64Array): boolean {
  let sum = 0;
  for (let entry = 0; entry < columns.length; entry++) sum += coefficients[entry] * values[columns[entry]];
  return sum < demand - VIOLATION;
}

/**
 * Medal's Appendix A model, with its assignment variables projected out. A client that counts k centers pays at
 * least k·D less (D − distance) for each open site nearer than D, whatever D is. Rows are added on demand.
 */
export class TotalModel implements LazyModel {
  readonly binaryCount: number;
  readonly costs: Float64Array;
  readonly upper: Float64Array;
  readonly fixed: Int8Array;
  readonly rows: Row[];
  private readonly waiting: Row[];
  /** Per client: the columns in reach, nearest first, with their scaled costs. */
  private readonly near: { columns: number[]; costs: number[] }[];
  private readonly scale: number;

  constructor(
    private readonly problem: TotalProblem,
    matrix: CoverMatrix,
    private readonly goal: TotalGoal,
    except: readonly (readonly number[])[],
  ) {
    const { distances, rule } = problem;
    this.binaryCount = rule.columnCount;
    this.scale = SCALED_TOTAL / (goal.cutoff() || 1);
    this.costs = new Float64Array(rule.columnCount + distances.clientCount).fill(1, rule.columnCount);
    this.upper = this.costs.map((cost) => (cost ? 2 * SCALED_TOTAL : 1));
    this.fixed = fixings(rule.columnCount, rule.forced, rule.banned);
    this.near = range(distances.clientCount).map((client) => {
      const sites = [...distances.nearestSites(client, distances.siteCount).places];
      const columns = sites.flatMap((site) => (this.fixed[site] === 0 ? [] : this.columnsOf(site)));
      return {
        columns,
        costs: columns.map((column) => this.scale * distances.between(client, problem.siteOf(column))),
      };
    });
    const all = range(rule.columnCount);
    // A power of two divides exactly. Any slack in the budget would keep the bound from meeting the best total.
    const unit = rule.costs ? 2 ** Math.ceil(Math.log2(Math.max(1, rule.budget))) : 1;
    this.rows = [
      rowOf(
        all,
        all.map((column) => -matrix.costs[column] / unit),
        -rule.budget / unit,
      ),
    ];
    if (!rule.costs) this.rows.push(rowOf(all, 1, rule.budget));
    this.waiting = [
      ...this.ruleRows(matrix),
      ...except.map((columns) => rowOf(columns, -1, 1 - columns.length)),
    ];
  }

  cutoff(): number {
    return this.scale * this.goal.cutoff();
  }

  isOver(): boolean {
    return this.goal.isOver();
  }

  brokenRows(values: Float64Array, { whole }: { whole: boolean }): Row[] {
    const broken = this.waiting.filter((row) => isBroken(row, values));
    if (whole && broken.length === 0) {
      const columns = range(this.binaryCount).filter((column) => values[column] === 1);
      // The solver's tolerance may let in a plan just over the budget.
      if (!this.goal.offer(columns)) broken.push(rowOf(columns, -1, 1 - columns.length));
    }
    for (const [client, { columns, costs }] of this.near.entries()) {
      let [paid, missing, rank] = [0, this.problem.neighbors, -1];
      while (missing > VIOLATION && rank + 1 < columns.length) {
        const share = Math.min(missing, values[columns[++rank]]);
        paid += share * costs[rank];
        missing -= share;
      }
      if (paid <= values[this.binaryCount + client] + VIOLATION) continue;
      // A longer reach would add nothing, and only strain the solver.
      const reach = Math.min(costs[rank], 2 * SCALED_TOTAL);
      const savings = costs.filter((cost) => cost < reach).map((cost) => reach - cost);
      const nearer = columns.slice(0, savings.length);
      broken.push(
        rowOf([...nearer, this.binaryCount + client], [...savings, 1], this.problem.neighbors * reach),
      );
    }
    return broken;
  }

  /** The columns that open a site, of which a plan takes at most one. */
  private columnsOf(site: number): number[] {
    const hardened = this.problem.distances.siteCount + site;
    return hardened < this.binaryCount && this.fixed[site] !== 1 ? [site, hardened] : [site];
  }

  private ruleRows({ rows: { count, starts, items, coefficients }, demands }: CoverMatrix): Row[] {
    const { distances, forbiddenCount, neighbors } = this.problem;
    const covering = range(count).map((row) => {
      const cut = (values: Int32Array): number[] => [...values.subarray(starts[row], starts[row + 1])];
      return rowOf(cut(items), coefficients ? cut(coefficients) : 1, demands[row]);
    });
    const pairs = range(distances.siteCount).map((site) => this.columnsOf(site));
    // The caps need not put enough centers in reach.
    const short = this.near.filter(
      ({ columns }) => this.problem.sitesOf(columns).length < distances.siteCount - forbiddenCount,
    );
    return [
      ...covering,
      ...pairs.filter(({ length }) => length > 1).map((columns) => rowOf(columns, -1, -1)),
      ...short.map(({ columns }) => rowOf(columns, 1, neighbors)),
    ];
  }
}
