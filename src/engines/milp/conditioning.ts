import { LinearModel } from "./linear-model";

/** HiGHS's tolerances are absolute, and harmless while the largest number of a row lies in this range. */
const HARMLESS = { least: 2 ** -10, most: 2 ** 17 };
/** Other rows are scaled until it is about this. */
const SCALED = 2 ** 10;
/** The least coefficient, as a share of its row's largest. Presolve was seen to err at a tenth of it. */
const LEAST_SHARE = 2 ** -20;

/** A power of two, so that scaling is exact. It is 1 where the numbers need none. */
export function scaleFor(largest: number): number {
  if (largest === 0 || (largest >= HARMLESS.least && largest <= HARMLESS.most)) return 1;
  return SCALED / 2 ** Math.max(-1000, Math.ceil(Math.log2(largest)));
}

/**
 * The rows of a model as HiGHS gets them. A well-scaled row stays as it is. Any other is scaled and rounded
 * outwards, so that every solution of the model is still one, and HiGHS's "infeasible" and bounds carry over.
 */
export class ConditionedRows {
  /** Per row, what it was multiplied by. */
  readonly scales: number[] = [];
  /** The rows of large whole numbers, which a solution may break within the rounding or the tolerances. */
  readonly coarsened: number[] = [];
  /** Whether some row has a tiny coefficient that could not be rounded safely. HiGHS then proves nothing. */
  doubtful = false;

  constructor(private readonly model: LinearModel) {}

  /** The rows that the model has gained since the last call, or undefined if they all stay as they are. */
  takeNew(): LinearModel | undefined {
    const { model, scales } = this;
    const first = scales.length;
    const grains: number[] = [];
    for (let row = first; row < model.rowCount; row++) {
      let [least, largest] = [Infinity, 0];
      for (let entry = model.rowStarts[row]; entry < model.rowStarts[row + 1]; entry++) {
        const size = Math.abs(model.coefficients[entry]);
        if (size < least) least = size;
        if (size > largest) largest = size;
      }
      const scale = scaleFor(largest);
      const changes = scale !== 1 || least < LEAST_SHARE * largest;
      scales.push(scale);
      grains.push(changes ? LEAST_SHARE * 2 ** Math.ceil(Math.log2(scale * largest)) : 0);
    }
    if (!grains.some((grain) => grain > 0)) return undefined;
    const rows = new LinearModel();
    for (const [index, grain] of grains.entries()) this.write(first + index, grain, rows);
    return rows;
  }

  /** Coefficients below the grain are rounded to it or to 0; in a row of amounts, all are multiples of it. */
  private write(row: number, grain: number, rows: LinearModel): void {
    const { model } = this;
    const scale = this.scales[row];
    const [start, end] = [model.rowStarts[row], model.rowStarts[row + 1]];
    let [lower, upper] = [scale * model.rowLower[row], scale * model.rowUpper[row]];
    const outwards = lower === -Infinity ? Math.floor : upper === Infinity ? Math.ceil : undefined;
    const columns = model.columns.slice(start, end);
    const coarse =
      grain > 0 &&
      outwards !== undefined &&
      model.coefficients.slice(start, end).every(Number.isInteger) &&
      columns.every((column) => model.columnLower[column] >= 0 && model.columnUpper[column] <= 1);
    for (const [index, column] of columns.entries()) {
      const coefficient = scale * model.coefficients[start + index];
      const ends = [coefficient * model.columnLower[column], coefficient * model.columnUpper[column]];
      if (!coarse && Math.abs(coefficient) >= grain) {
        rows.term(column, coefficient);
      } else if (!coarse && ends.every(Number.isFinite)) {
        lower -= Math.max(...ends);
        upper -= Math.min(...ends);
      } else if (outwards && model.columnLower[column] >= 0) {
        rows.term(column, grain * outwards(coefficient / grain));
      } else {
        this.doubtful = true;
      }
    }
    if (!coarse) return void rows.between(lower, upper);
    this.coarsened.push(row);
    // On the grid, no total lies within the tolerances of the limit without being equal to it.
    const round = columns.every((column) => model.integer[column]) ? outwards : Number;
    rows.between(grain * round(lower / grain), grain * round(upper / grain));
  }
}
