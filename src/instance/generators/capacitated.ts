import { checkInteger, checkKeys, checkNumber } from "../../common/checks";
import {
  draw,
  type FamilyOptions,
  type Generated,
  randomOf,
  randomPoints,
  roundedInstance,
} from "./random-points";

const LARGEST_DEMAND = 20;

export interface RandomCapacitatedOptions extends FamilyOptions {
  /** The capacity of p centers over the total demand. Default 1.2. */
  capacityRatio?: number;
}

/** Like set S1 of Albareda-Sambola (2010): points in a square, demands from 1 to 20, and one common capacity. */
export function randomCapacitated(options: RandomCapacitatedOptions): Generated<{ p: number }> {
  checkKeys("randomCapacitated()", options, ["n", "p", "seed", "capacityRatio"]);
  const n = checkInteger("n", options.n, 1, 1_000_000);
  const p = checkInteger("p", options.p, 1, n);
  const ratio = checkNumber("capacityRatio", options.capacityRatio ?? 1.2, 0);
  const random = randomOf(options);
  const points = randomPoints(random, n);
  const demand = draw(n, () => 1 + random.below(LARGEST_DEMAND));
  const total = demand.reduce((sum, amount) => sum + amount, 0);
  const capacity = new Float64Array(n).fill(Math.ceil((ratio * total) / p));
  const instance = roundedInstance(
    "capacitated",
    options,
    { clients: points, sites: points },
    { demand, capacity },
  );
  return { instance, parameters: { p } };
}
