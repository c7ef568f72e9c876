import type { Coordinates } from "../projection";

/** Choosing a metric takes back the warnings with this advice. */
export const PASS_GREAT_CIRCLE = 'pass metric: "great-circle-km"';

export function extent(values: Float64Array): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    if (values[index] < least) least = values[index];
    if (values[index] > most) most = values[index];
  }
  return [least, most];
}

/** The number of decimals, up to 4, that at least half of the first coordinates need. */
function decimalsOf({ x, y }: Coordinates): number {
  const sample = [...x.subarray(0, 100), ...y.subarray(0, 100)];
  const needMore = (decimals: number) => sample.filter((value) => Number(value.toFixed(decimals)) !== value);
  return [0, 1, 2, 3].find((decimals) => 2 * needMore(decimals).length < sample.length) ?? 4;
}

/** Whether the numbers could be longitudes and latitudes, and are not just whole. */
export function mayBeDegrees(points: Coordinates): boolean {
  if (decimalsOf(points) === 0) return false;
  const [[west, east], [south, north]] = [extent(points.x), extent(points.y)];
  return west >= -180 && east <= 180 && south >= -90 && north <= 90;
}

/**
 * Made-up planar points start at the origin or surround it, and projected ones are large. Degrees are small
 * fractions that keep away from it, or that span the world.
 */
export function looksLikeDegrees(points: Coordinates): boolean {
  if (!mayBeDegrees(points)) return false;
  const [[west, east], [south, north]] = [extent(points.x), extent(points.y)];
  const decimals = decimalsOf(points);
  if (decimals > 1 && west < -100 && east > 100 && south > -60 && north > 40) return true;
  const gap = Math.hypot(Math.max(0, west, -east), Math.max(0, south, -north));
  const isOffQuadrant = east < 0 || north < 0;
  const margin = decimals === 1 ? 5 : isOffQuadrant ? 0.5 : (decimals < 4 ? 1.5 : 0.5) + 5 / points.x.length;
  const isEnough = points.x.length >= (decimals === 1 ? 3 : 2);
  return isEnough && gap > 4 && gap > margin * Math.hypot(east - west, north - south);
}
