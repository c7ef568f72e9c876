import type { Random } from "../../common/random";
import { DROP, type Subproblem, sizeOfMatrix, TAKE } from "./partial-matrix";

const SWEEPS = 20;
/** How far a row's price moves when the row is wholly unmet, as a share of its weight. */
const STIFFNESS = 0.3;
/** For that, no weight counts as more than this share of a chosen column's worth. */
const MOST_WEIGHT = 0.3;
/** A column is favoured if it is worth this share of what a place in the budget costs. */
const NEARLY = 0.995;
/** What rounding may add to a bound, as a share of its terms. */
const ROUNDING = 1e-12;
const ENTRIES_PER_MICROSECOND = 400;

/**
 * Approaches the LP bound by coordinate descent on an augmented Lagrangian, changing the subproblem's values and
 * prices. Any prices up to the weights give a bound: their sum, less those of the `budget` richest columns.
 */
export class PartialLp {
  /** No solution leaves out less. */
  bound = -Infinity;
  /** What the present fractional solution leaves out, which is about the most that the bound can reach. */
  estimate = Infinity;
  /** Per column: the sum of its rows' prices, at the prices of `bound`. */
  private worth: Float64Array;
  private latest: Float64Array;
  /** The worth of the last of the richest columns, and of the first that is not among them. */
  private margin = [0, 0];
  private threshold = 0;
  private readonly stiffness: Float64Array;
  /** Per row: its next price, before that is cut to lie between 0 and its weight. */
  private readonly pressure: Float64Array;
  private readonly mean: Float64Array;
  private budgetPrice: number;

  constructor(
    private readonly problem: Subproblem,
    private readonly random: Random,
  ) {
    const { matrix, prices, values } = problem;
    this.worth = this.latest = values;
    this.price(prices);
    this.budgetPrice = this.margin[0];
    const typical = prices.reduce((sum, price) => sum + price, 1) / matrix.budget;
    this.stiffness = matrix.weights.map((weight) => STIFFNESS * Math.min(weight, MOST_WEIGHT * typical));
    this.pressure = prices.map((price, row) => price + this.stiffness[row]);
    this.mean = new Float64Array(prices.length);
    for (let column = 0; column < values.length; column++)
      if (values[column] > 0) this.press(column, values[column]);
  }

  /** Some sweeps over the promising columns, then a bound from their mean prices. Returns the effort. */
  advance(): number {
    const { pressure, mean, stiffness } = this;
    const { matrix, values, prices } = this.problem;
    const { starts, items } = matrix.columns;
    const { weights, budget } = matrix;
    const active = this.promising();
    let [work, used, meanCurvature] = [0, 0, 0];
    const curvature = Float64Array.from(active, (column) => {
      let sum = 0;
      for (let entry = starts[column]; entry < starts[column + 1]; entry++) sum += stiffness[items[entry]];
      work += starts[column + 1] - starts[column];
      used += values[column];
      meanCurvature += sum / active.length;
      return sum;
    });
    const budgetStiffness = meanCurvature / budget + Number.MIN_VALUE;
    mean.fill(0);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (let rank = 0; rank < active.length; rank++) {
        const column = active[rank];
        let slope = -this.budgetPrice - budgetStiffness * (used - budget);
        for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
          const row = items[entry];
          // Half of this is the pressure cut to its range, without a branch.
          slope += 0.5 * (Math.abs(pressure[row]) - Math.abs(pressure[row] - weights[row]) + weights[row]);
        }
        const value = Math.min(1, Math.max(0, values[column] + slope / (curvature[rank] + budgetStiffness)));
        if (value === values[column]) continue;
        this.press(column, value - values[column]);
        used += value - values[column];
        values[column] = value;
      }
      this.budgetPrice += budgetStiffness * (used - budget);
      for (let row = 0; row < prices.length; row++) {
        const price = Math.min(weights[row], Math.max(0, pressure[row]));
        pressure[row] += price - prices[row];
        prices[row] = price;
        mean[row] += price / SWEEPS;
      }
    }
    this.estimate = matrix.lost + this.budgetPrice * (used - budget);
    for (let row = 0; row < prices.length; row++) {
      mean[row] = Math.min(mean[row], weights[row]);
      const unmet = Math.max(0, (pressure[row] - prices[row]) / stiffness[row]);
      this.estimate += unmet * Math.min(weights[row], 2 * prices[row]);
    }
    this.price(mean);
    return 5 + (SWEEPS * (2 * work + 3 * prices.length) + sizeOfMatrix(matrix)) / ENTRIES_PER_MICROSECOND;
  }

  /** Which columns every solution within the allowance lacks, and which it has. */
  fates(allowance: number): Uint8Array {
    const room = allowance - this.bound;
    const [last, next] = this.margin;
    return Uint8Array.from(this.worth, (worth) =>
      last - worth > room ? DROP : worth - next > room ? TAKE : 0,
    );
  }

  /** The columns in use, and a sample of those that the latest prices favour. */
  private promising(): Int32Array {
    const { values, matrix } = this.problem;
    const active: number[] = [];
    const favoured: number[] = [];
    for (let column = 0; column < values.length; column++) {
      if (values[column] > 0 || this.latest[column] > this.threshold) active.push(column);
      else if (this.latest[column] >= NEARLY * this.budgetPrice) favoured.push(column);
    }
    const sample = this.random.shuffle(favoured).slice(0, 5 * matrix.budget + 20);
    return this.random.shuffle(Int32Array.from([...active, ...sample]));
  }

  private press(column: number, change: number): void {
    const { starts, items } = this.problem.matrix.columns;
    const { pressure, stiffness } = this;
    for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
      pressure[items[entry]] -= change * stiffness[items[entry]];
    }
  }

  private price(prices: Float64Array): void {
    const { columns, budget, lost } = this.problem.matrix;
    const { starts, items, count } = columns;
    const worth = new Float64Array(count);
    for (let column = 0; column < count; column++) {
      let sum = 0;
      for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++)
        sum += prices[items[entry]];
      worth[column] = sum;
    }
    const richest = worth.slice().sort().reverse();
    const asked = prices.reduce((sum, price) => sum + price, 0);
    const paid = richest.subarray(0, budget).reduce((sum, each) => sum + each, 0);
    const bound =
      lost + asked - paid - Math.max(ROUNDING, prices.length * Number.EPSILON) * (lost + asked + paid);
    this.latest = worth;
    this.threshold = richest[Math.min(count - 1, 2 * budget + 10)];
    if (bound <= this.bound) return;
    this.bound = bound;
    this.worth = worth;
    this.margin = [richest[budget - 1], richest[budget]];
  }
}
