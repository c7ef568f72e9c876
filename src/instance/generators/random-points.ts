import { checkInteger } from "../../common/checks";
import { Random } from "../../common/random";
import type { Geometry } from "../../space/geometry";
import type { InstanceData } from "../instance-data";

export interface FamilyOptions {
  /** The number of clients. */
  n: number;
  /** The number of centers. */
  p: number;
  /** The same seed gives the same instance. Default 0. */
  seed?: number;
}

/** A random instance, and the parameters that make its family's problem of it. */
export interface Generated<Parameters> {
  readonly instance: InstanceData;
  readonly parameters: Parameters;
}

export interface RandomPoints {
  readonly count: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export function randomOf({ seed = 0 }: FamilyOptions): Random {
  return new Random(checkInteger("seed", seed, 0, Number.MAX_SAFE_INTEGER));
}

export function draw(count: number, next: () => number): Float64Array {
  return Float64Array.from({ length: count }, next);
}

/** Uniform in [0, 100] × [bottom, top]. */
export function randomPoints(random: Random, count: number, bottom = 0, top = 100): RandomPoints {
  const x = draw(count, () => 100 * random.fraction());
  return { count, x, y: draw(count, () => bottom + (top - bottom) * random.fraction()) };
}

/** All three families round Euclidean distances to the nearest whole number. */
export function roundedInstance(
  family: string,
  { n, p, seed = 0 }: FamilyOptions,
  places: { clients: RandomPoints; sites: RandomPoints },
  amounts: Pick<Geometry, "demand" | "capacity"> = {},
): InstanceData {
  const { clients, sites } = places;
  return {
    name: `random-${family}-${n}-${seed}`,
    clients,
    sites,
    geographic: false,
    p: checkInteger("p", p, 1, sites.count),
    geometry: {
      clientCount: clients.count,
      siteCount: sites.count,
      clientsAreSites: clients === sites,
      space: {
        kind: "points",
        metric: "euclidean-rounded",
        clientX: clients.x,
        clientY: clients.y,
        siteX: sites.x,
        siteY: sites.y,
      },
      weighted: false,
      ...amounts,
    },
  };
}
