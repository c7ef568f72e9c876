import { countAmounts } from "../../common/amounts";
import { range } from "../../common/numbers";
import { amountsOf } from "../../problems/capacitated";
import type { Geometry } from "../../space/geometry";

export interface CountedAmounts {
  readonly demand: Float64Array;
  readonly capacity: Float64Array;
  /** Whether no demand lost a part of a step. */
  readonly exact: boolean;
  /** The clients by falling demand. */
  readonly largestFirst: readonly number[];
}

const counted = new WeakMap<Geometry, CountedAmounts>();

/** Demands and capacities in whole steps. Whatever fits by the evaluator fits by these. */
export function countedAmounts(geometry: Geometry): CountedAmounts {
  let found = counted.get(geometry);
  if (!found) {
    const { demand, capacity } = amountsOf(geometry);
    const { amounts, limits, exact } = countAmounts([...demand], [...capacity]);
    const largestFirst = range(amounts.length).sort((a, b) => amounts[b] - amounts[a]);
    found = { demand: amounts, capacity: limits, exact, largestFirst };
    counted.set(geometry, found);
  }
  return found;
}
