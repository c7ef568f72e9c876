import type { CoverMatrix } from "./matrix";

const ZERO = 1e-6;
/** A split this close to a whole number barely moves the relaxation. */
const LEAST_FRACTION = 0.02;
/** Lets a tight row without a price take part, behind those that have one. */
const BASE_PRICE = 1e-3;

/** Columns whose values add up to a fraction, which no cover can do. */
export interface Split {
  readonly columns: readonly number[];
  readonly total: number;
}

/** A column has trait 2r if it helps row r, and trait 2r + 1 if it alone meets a demand above 1 there. */
function traitsOf(
  { columns, demands }: CoverMatrix,
  column: number,
  counts: (row: number) => boolean,
): number[] {
  const traits: number[] = [];
  for (let entry = columns.starts[column]; entry < columns.starts[column + 1]; entry++) {
    const row = columns.items[entry];
    if (!counts(row)) continue;
    traits.push(2 * row);
    if (demands[row] > 1 && columns.coefficients?.[entry] === demands[row]) traits.push(2 * row + 1);
  }
  return traits;
}

function columnsWith({ rows, demands }: CoverMatrix, trait: number): number[] {
  const row = trait >> 1;
  const columns: number[] = [];
  for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
    if (trait % 2 === 0 || rows.coefficients?.[entry] === demands[row]) columns.push(rows.items[entry]);
  }
  return columns;
}

function splitOnPair(
  matrix: CoverMatrix,
  values: Float64Array,
  prices: Float64Array,
  counts: (row: number) => boolean,
): Split | undefined {
  const traitCount = 2 * matrix.rows.count;
  const totals = new Map<number, number>();
  for (let column = 0; column < values.length; column++) {
    if (values[column] < ZERO) continue;
    const traits = traitsOf(matrix, column, counts);
    for (let first = 0; first < traits.length; first++) {
      for (let second = first; second < traits.length; second++) {
        const pair = traits[first] * traitCount + traits[second];
        totals.set(pair, (totals.get(pair) ?? 0) + values[column]);
      }
    }
  }
  let best = { score: 0, first: 0, second: 0, total: 0 };
  for (const [pair, total] of totals) {
    const fraction = total % 1;
    if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) continue;
    const first = Math.floor(pair / traitCount);
    const second = pair % traitCount;
    const price = Math.sqrt((prices[first >> 1] + BASE_PRICE) * (prices[second >> 1] + BASE_PRICE));
    const score = fraction * (1 - fraction) * price;
    if (score > best.score) best = { score, first, second, total };
  }
  if (best.score === 0) return undefined;
  const shared = new Set(columnsWith(matrix, best.first));
  return {
    columns: columnsWith(matrix, best.second).filter((column) => shared.has(column)),
    total: best.total,
  };
}

function tightRows({ rows, demands }: CoverMatrix, values: Float64Array): boolean[] {
  return Array.from(demands, (demand, row) => {
    let met = 0;
    for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
      met += values[rows.items[entry]] * (rows.coefficients?.[entry] ?? 1);
    }
    return met < demand + ZERO;
  });
}

function splitOnColumn(values: Float64Array): Split | undefined {
  const doubt = (column: number): number => Math.min(values[column], 1 - values[column]);
  let best = 0;
  for (let column = 1; column < values.length; column++) if (doubt(column) > doubt(best)) best = column;
  return doubt(best) > ZERO ? { columns: [best], total: values[best] } : undefined;
}

/**
 * Branches on how many centers serve two dear rows at once, after Ryan and Foster (1981). Ruling out one
 * column hardly moves the relaxation, since its neighbour takes over; ruling out a whole region does.
 * Undefined if the values are whole numbers.
 */
export function chooseSplit(
  matrix: CoverMatrix,
  values: Float64Array,
  prices: Float64Array,
): Split | undefined {
  const priced = splitOnPair(matrix, values, prices, (row) => prices[row] > ZERO);
  if (priced) return priced;
  const tight = tightRows(matrix, values);
  return splitOnPair(matrix, values, prices, (row) => tight[row]) ?? splitOnColumn(values);
}
