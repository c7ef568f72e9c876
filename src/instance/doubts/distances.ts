import { range } from "../../common/numbers";
import { findId, idAt, mention, mentionAll } from "../ids";
import type { InstanceData } from "../instance-data";
import { grouped } from "../limits";

/** Nines, a power of ten, or the largest integer of some type. */
const STAND_IN = /^(9{3,}(\.9+)?|10{3,}|32767|65535|2147483647|4294967295)$/;

/** How to say that a number means "no route". */
export type NoRouteAdvice = (value: number) => string;

export const PASS_NO_ROUTE: NoRouteAdvice = (value) => `pass noRoute: ${value}`;

/** A largest value that dwarfs the others. Every `skipped`-th cell, the diagonal, is left out. */
export function standInDoubts(values: Float64Array, advice: NoRouteAdvice, skipped = 0): string[] {
  let [largest, next, count] = [0, 0, 0];
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (!(value > next) || value === Infinity || cell % skipped === 0) continue;
    if (value > largest) [largest, next, count] = [value, largest, 1];
    else if (value === largest) count++;
    else next = value;
  }
  if (next === 0 || largest <= (STAND_IN.test(String(largest)) ? 5 : 1000) * next) return [];
  const shown = Number.isSafeInteger(largest) ? grouped(largest) : largest;
  return [
    `The distance ${shown} occurs ${count === 1 ? "once" : `${grouped(count)} times`}, and the next largest is ` +
      `${next}. If it stands for no route, ${advice(largest)}.`,
  ];
}

/** The side of the diagonal that holds nothing but zeros, while the other does not. */
export function emptyTriangle(values: Float64Array, count: number): "upper" | "lower" | undefined {
  let [upper, lower] = [false, false];
  for (let row = 1; row < count && !(upper && lower); row++) {
    for (let column = 0; column < row; column++) {
      lower ||= values[row * count + column] > 0;
      upper ||= values[column * count + row] > 0;
    }
  }
  return count < 3 || upper === lower ? undefined : upper ? "lower" : "upper";
}

function zeroDoubts({ clients, sites, geometry }: InstanceData, values: Float64Array): string[] {
  const triangle = geometry.clientsAreSites && emptyTriangle(values, sites.count);
  if (triangle) {
    return [
      `The ${triangle} triangle of the matrix is all 0. If the other holds both ways, mirror it: load takes missing: "mirror".`,
    ];
  }
  if (clients.count < 3) return [];
  const free = range(sites.count).filter((site) => {
    for (let cell = site; cell < values.length; cell += sites.count) if (values[cell] !== 0) return false;
    return true;
  });
  if (free.length === 0) return [];
  const subject =
    free.length > 1 ? `sites ${mentionAll(sites, free)} are` : `site ${mentionAll(sites, free)} is`;
  return [`The ${subject} at distance 0 from every client, which often means that no routes were found.`];
}

function diagonalDoubts({ clients }: InstanceData, values: Float64Array, advice: NoRouteAdvice): string[] {
  const diagonal = range(clients.count).map((place) => values[place * (clients.count + 1)]);
  const first = diagonal.findIndex((distance) => distance > 0);
  if (first < 0) return [];
  const isFiller =
    diagonal.every((distance) => distance === diagonal[0]) && STAND_IN.test(String(diagonal[0]));
  return [
    `The diagonal is not 0: ${mention(clients, first)} is ${diagonal[first]} from itself, and that counts when it is a center. ` +
      (isFiller && advice === PASS_NO_ROUTE
        ? `To take it as 0, ${advice(diagonal[0])}.`
        : "If rows and columns are different places, give them different ids."),
  ];
}

/** A gap on the diagonal is 0, which is wrong where a client and a site only happen to share an id. */
function namesakeDoubts({ clients, sites }: InstanceData, values: Float64Array): string[] {
  const [{ x, y }, { x: siteX, y: siteY }] = [clients, sites];
  if (!x || !y || !siteX || !siteY) return [];
  const apart = range(sites.count).filter((site) => {
    const client = findId(clients, idAt(sites, site));
    const isElsewhere = () => Math.hypot(x[client] - siteX[site], y[client] - siteY[site]) > 0.001;
    return client >= 0 && values[client * sites.count + site] === 0 && isElsewhere();
  });
  if (apart.length === 0) return [];
  return [
    `A client and a site with the same id (${mentionAll(sites, apart)}) are at distance 0, but their coordinates ` +
      "differ. If they are different places, give them different ids.",
  ];
}

/** Doubts about distances that were given, not computed. */
export function matrixDoubts(instance: InstanceData, values: Float64Array, advice: NoRouteAdvice): string[] {
  const { clientsAreSites, siteCount } = instance.geometry;
  return [
    ...standInDoubts(values, advice, clientsAreSites ? siteCount + 1 : 0),
    ...zeroDoubts(instance, values),
    ...(clientsAreSites ? diagonalDoubts(instance, values, advice) : namesakeDoubts(instance, values)),
  ];
}
