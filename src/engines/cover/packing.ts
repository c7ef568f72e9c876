import { BOUND_ROUNDING, type CoverMatrix } from "./matrix";
import { type Refutation, refutation } from "./reduce";
import { bySize } from "./subset-index";

/** Rows that share no column are paid for separately (Elloumi et al. 2004). Short rows are packed first. */
export function refuteByPacking(matrix: CoverMatrix): Refutation | undefined {
  const { rows, demands, costs, budget } = matrix;
  const { starts, items, coefficients } = rows;
  const taken = new Uint8Array(matrix.columns.count);
  const packed: number[] = [];
  let total = 0;
  for (const row of bySize(rows)) {
    let unitPrice = Infinity;
    let entry = starts[row];
    for (; entry < starts[row + 1] && !taken[items[entry]]; entry++) {
      unitPrice = Math.min(unitPrice, costs[items[entry]] / (coefficients?.[entry] ?? 1));
    }
    if (entry < starts[row + 1]) continue;
    for (entry = starts[row]; entry < starts[row + 1]; entry++) taken[items[entry]] = 1;
    packed.push(row);
    total += unitPrice * demands[row];
    if (total * (1 - BOUND_ROUNDING) > budget) return refutation(matrix, packed);
  }
  return undefined;
}
