import { checkInteger, checkKeys, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import { Distances } from "../../space/distances";
import {
  draw,
  type FamilyOptions,
  type Generated,
  randomOf,
  randomPoints,
  roundedInstance,
} from "./random-points";

const MOST_POINTS = 5000;

export interface RandomRobustOptions extends FamilyOptions {
  /** The number of sites. Default n. */
  m?: number;
  /**
   * The range from which each demand and each distance draws its own spread. The paper uses [0.1, 0.3] (the
   * default), [0.4, 0.6] and [0.7, 0.9].
   */
  spread?: readonly [number, number] | readonly number[];
}

export interface RandomRobustParameters {
  p: number;
  demand: { low: number[]; high: number[] };
  distance: { low: number[][]; high: number[][] };
}

function checkSpreadRange(spread: unknown): number[] {
  if (Array.isArray(spread) && spread.length === 2 && spread.every(Number.isFinite)) {
    if (spread[0] >= 0 && spread[0] <= spread[1] && spread[1] <= 1) return spread;
  }
  throw new InputError(`spread must be a range within 0 to 1, such as [0.1, 0.3], not ${quote(spread)}.`);
}

/** The random family of Duran-Mateluna (2023): clients and sites in a strip, demands from 1000 to 2000. */
export function randomRobust(options: RandomRobustOptions): Generated<RandomRobustParameters> {
  checkKeys("randomRobust()", options, ["n", "m", "p", "seed", "spread"]);
  const n = checkInteger("n", options.n, 1, MOST_POINTS);
  const m = checkInteger("m", options.m ?? n, 1, MOST_POINTS);
  const [least, most] = checkSpreadRange(options.spread ?? [0.1, 0.3]);
  const random = randomOf(options);
  const places = { clients: randomPoints(random, n, 40, 60), sites: randomPoints(random, m, 40, 60) };
  const demand = draw(n, () => 1000 + random.below(1001));
  const instance = roundedInstance("robust", options, places, { demand });

  const nextSpread = (): number => least + (most - least) * random.fraction();
  const spreads = range(n).map(nextSpread);
  const distances = new Distances(instance.geometry);
  const low = range(n).map((client) => range(m).map((site) => distances.between(client, site)));
  const parameters = {
    p: options.p,
    demand: {
      low: spreads.map((spread, client) => demand[client] * (1 - spread)),
      high: spreads.map((spread, client) => demand[client] * (1 + spread)),
    },
    distance: { low, high: low.map((row) => row.map((distance) => distance * (1 + nextSpread()))) },
  };
  return { instance, parameters };
}
