import { countAmounts } from "../../common/amounts";
import { amountsOf } from "../../problems/capacitated";
import type { Geometry } from "../../space/geometry";

interface CountedAmounts {
  readonly demand: Float64Array;
  readonly capacity: Float64Array;
  /** Whether no demand lost a part of a step. */
  readonly exact: boolean;
}

const counted = new WeakMap<Geometry, CountedAmounts>();

/** Demands and capacities in whole steps. Whatever fits by the evaluator fits by these. */
export function countedAmounts(geometry: Geometry): CountedAmounts {
  let found = counted.get(geometry);
  if (!found) {
    const { demand, capacity } = amountsOf(geometry);
    const { amounts, limits, exact } = countAmounts([...demand], [...capacity]);
    found = { demand: amounts, capacity: limits, exact };
    counted.set(geometry, found);
  }
  return found;
}
