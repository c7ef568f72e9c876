import { range } from "../common/numbers";
import { amongSites } from "../space/among";
import type { Distances } from "../space/distances";
import type { Service } from "./variant";

/** With more centers, a ranking of all sites is quicker than a look at each pair of centers. */
const MOST_PAIRED_CENTERS = 1000;

export interface Leg {
  /** −1 if there is no way. */
  readonly to: number;
  readonly length: number;
}

/** The way from each center to the nearest other one. Of equally near ones it takes the first. */
export function backupLegs(distances: Distances, centers: readonly number[]): Leg[] {
  if (distances.geometry.space.kind === "network" || centers.length > MOST_PAIRED_CENTERS) {
    const { slots, lengths } = amongSites(distances).nearestCenters(centers, 2);
    return centers.map((from, slot) => {
      const entry = 2 * from + Number(slots[2 * from] === slot);
      return { to: centers[slots[entry]] ?? -1, length: lengths[entry] };
    });
  }
  return centers.map((from) => {
    let leg = { to: -1, length: Infinity };
    for (const to of centers) {
      const length = distances.betweenSites(from, to);
      if (to !== from && length < leg.length) leg = { to, length };
    }
    return leg;
  });
}

/** Each client's trip to its nearest center and along that one's leg. `ties` says which leg equally near centers yield. */
export function tripsAlong(
  distances: Distances,
  centers: readonly number[],
  legs: readonly Leg[],
  ties: "shortest" | "longest",
): (client: number) => Service {
  const sign = ties === "shortest" ? 1 : -1;
  const order = range(centers.length).sort((a, b) => sign * (legs[a].length - legs[b].length) || 0);
  const { slots, lengths } = distances.nearestCenters(order.map((slot) => centers[slot]));
  return (client) => {
    if (slots[client] < 0) return { cost: Infinity, centers: [] };
    const slot = order[slots[client]];
    const { to, length } = legs[slot];
    return {
      cost: distances.weigh(client, lengths[client] + length),
      centers: to < 0 ? [centers[slot]] : [centers[slot], to],
    };
  };
}
