import { indices } from "../../common/numbers";
import type { Random } from "../../common/random";
import type { RowWriter } from "../../engines/cover/rule";
import type { Steps } from "../../runtime/method";
import type { TotalProblem } from "./total-problem";

/** The bytes that the remembered rows may take. */
const ROW_MEMORY = 1e8;
const CLIENTS_PER_MICROSECOND = 30;

/** A row of a client that some swap would have left out, and how far the present columns are above its demand. */
interface CriticalRow {
  readonly coefficients: Uint16Array;
  surplus: number;
}

/**
 * Swaps columns while that lowers the total distance to the nearest center and keeps the radius. It learns the few
 * rows that matter from the swaps that fail, so it needs no matrix.
 */
export class SwapDescent implements RowWriter {
  private readonly rows: CriticalRow[] = [];
  private written: Uint16Array;
  private readonly costs: Float64Array;
  /** Per client: the place in `columns` of its nearest center, and the costs of the nearest two. */
  private readonly nearest: Int32Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;

  constructor(
    private readonly problem: TotalProblem,
    readonly columns: number[],
  ) {
    const { clientCount } = problem.distances;
    this.written = new Uint16Array(problem.rule.columnCount);
    this.costs = new Float64Array(clientCount);
    this.nearest = new Int32Array(clientCount);
    this.first = new Float64Array(clientCount);
    this.second = new Float64Array(clientCount);
    this.assign();
  }

  /** Goes round the columns until none helps. */
  *run(random: Random, stopped: () => boolean, onSwap: () => void): Steps {
    const { rule } = this.problem;
    const [order, banned] = [random.shuffle(indices(rule.columnCount)), new Set(rule.banned)];
    for (let at = 0, idle = 0; idle < order.length && !stopped(); at = (at + 1) % order.length, idle++) {
      const entering = order[at];
      const places = banned.has(entering) ? [] : this.placesFor(entering);
      if (places.length === 0) continue;
      if (this.tryToOpen(entering, places)) {
        idle = 0;
        onSwap();
      }
      yield 1 + this.costs.length / CLIENTS_PER_MICROSECOND;
    }
  }

  add(column: number, coefficient: number): void {
    this.written[column] = coefficient;
  }

  end(demand: number): void {
    const coefficients = this.written;
    this.rows.push({
      coefficients,
      surplus: this.columns.reduce((sum, column) => sum + coefficients[column], -demand),
    });
    if (this.rows.length * coefficients.byteLength > ROW_MEMORY) this.rows.shift();
    this.written = new Uint16Array(coefficients.length);
  }

  /** The places in `columns` that the entering one may take, for all that the known rows and the budget say. */
  private placesFor(entering: number): number[] {
    const { problem, columns, rows } = this;
    const { costs, budget, forced } = problem.rule;
    if (columns.some((column) => problem.siteOf(column) === problem.siteOf(entering))) return [];
    const needed = costs ? columns.reduce((sum, column) => sum + costs[column], costs[entering] - budget) : 0;
    return [...columns.keys()].filter((place) => {
      const leaving = columns[place];
      if ((costs && costs[leaving] < needed) || forced.includes(problem.siteOf(leaving))) return false;
      return rows.every(
        ({ coefficients, surplus }) => surplus + coefficients[entering] >= coefficients[leaving],
      );
    });
  }

  private tryToOpen(entering: number, places: readonly number[]): boolean {
    const { problem, columns } = this;
    const { gain, losses } = this.price(problem.siteOf(entering));
    const gainful = places.filter((place) => losses[place] < gain * (1 - 1e-9));
    for (const place of gainful.sort((a, b) => losses[a] - losses[b])) {
      const { client, radius } = problem.worstServed(columns.with(place, entering));
      if (radius > problem.radius) {
        problem.rule.writeRows(client, problem.radius, this);
        continue;
      }
      for (const row of this.rows)
        row.surplus += row.coefficients[entering] - row.coefficients[columns[place]];
      columns[place] = entering;
      this.assign();
      return true;
    }
    return false;
  }

  /** What opening the site saves, and what closing each place would then add. */
  private price(site: number): { gain: number; losses: Float64Array } {
    const { first, second, nearest } = this;
    const costs = this.problem.distances.fillColumn(site, this.costs);
    const losses = new Float64Array(this.columns.length);
    let gain = 0;
    for (let client = 0; client < first.length; client++) {
      if (costs[client] < first[client]) gain += first[client] - costs[client];
      else losses[nearest[client]] += Math.min(costs[client], second[client]) - first[client];
    }
    return { gain, losses };
  }

  private assign(): void {
    const { problem, first, second, nearest } = this;
    const { distances } = problem;
    const { slots, lengths } = distances.nearestCenters(
      this.columns.map((column) => problem.siteOf(column)),
      2,
    );
    for (let client = 0; client < first.length; client++) {
      nearest[client] = slots[2 * client];
      first[client] = distances.weigh(client, lengths[2 * client]);
      second[client] = distances.weigh(client, lengths[2 * client + 1]);
    }
  }
}
