import { range } from "../../../common/numbers";
import { transpose } from "../../../engines/cover/matrix";
import type { LinearModel } from "../../../engines/milp/linear-model";
import type { SpecWithP } from "../../../problems/variant";
import { type Formulation, padded } from "./formulation";
import { leastBy } from "./greedy-starts";
import type { Proof } from "./proof";
import type { Reach } from "./sorted-reach";

/**
 * The heuristic of Balas and Ho for a covering model: meets the rows with the fewest options first, each by
 * the column that meets most demand per cost, or with the largest `guide` value; then drops idle columns.
 */
export function greedyCover(model: LinearModel, guide?: Float64Array): Float64Array | undefined {
  const { rowStarts, rowCount, columnCount, costs } = model;
  const rows = {
    count: rowCount,
    starts: new Int32Array(rowStarts),
    items: new Int32Array(model.columns),
    coefficients: new Int32Array(model.coefficients),
  };
  const { starts, items, coefficients = rows.coefficients } = transpose(rows, columnCount);
  const lacking = Float64Array.from(model.rowLower);
  const values = new Float64Array(columnCount);
  const change = (column: number, by: number): void => {
    values[column] += by;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      lacking[items[entry]] -= by * coefficients[entry];
    }
  };
  const gain = (column: number): number => {
    let met = 0;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      met += Math.max(0, Math.min(coefficients[entry], lacking[items[entry]]));
    }
    return met;
  };
  for (let column = 0; column < columnCount; column++) if (model.columnLower[column] > 0) change(column, 1);
  const taken: number[] = [];
  const optionsOf = (row: number): Int32Array => rows.items.subarray(rowStarts[row], rowStarts[row + 1]);
  for (const row of range(rowCount).sort((a, b) => optionsOf(a).length - optionsOf(b).length)) {
    while (lacking[row] > 0) {
      const free = optionsOf(row).filter((column) => values[column] < model.columnUpper[column]);
      const column = leastBy(free, (option) => (guide ? -guide[option] : costs[option] / gain(option)));
      if (column === undefined) return undefined;
      change(column, 1);
      taken.push(column);
    }
  }
  for (const column of taken.sort((a, b) => costs[b] - costs[a])) {
    change(column, -1);
    if (gain(column) > 0) change(column, 1);
  }
  return values;
}

/** The radius after closing each center, for clients that need `demand`; at most the reach's `beyond`. */
function radiiWithout(reach: Reach, centers: Set<number>, demand: number): Map<number, number> {
  const radii = new Map<number, number>();
  for (const client of reach.clients) {
    const used: number[] = [];
    const sites = reach.within(client);
    let rank = 0;
    for (; rank < sites.length; rank++) {
      if (!centers.has(sites[rank])) continue;
      if (used.length === demand) break;
      used.push(sites[rank]);
    }
    for (const site of used) radii.set(site, Math.max(radii.get(site) ?? 0, reach.lengthOf(client, rank)));
  }
  return radii;
}

/** Offers a greedy cover, cut down to p centers by the cheapest removals. Returns whether it needed no cut. */
export function offerGreedyCover(
  proof: Proof<SpecWithP>,
  reach: Reach,
  cover: Formulation,
  guide?: Float64Array,
): boolean {
  const { p, open } = proof.spec;
  const values = greedyCover(cover, guide);
  if (!values) return false;
  const centers = new Set(cover.openIn(values));
  const fits = centers.size <= p;
  while (centers.size > p) {
    const radii = radiiWithout(reach, centers, cover.rowLower[0]);
    const free = [...centers].filter((site) => !open.includes(site));
    const leaving = leastBy(free, (site) => radii.get(site) ?? 0) as number;
    if ((radii.get(leaving) ?? 0) >= proof.run.upperBound) return false;
    centers.delete(leaving);
  }
  proof.offer(padded(proof, centers));
  return fits;
}
