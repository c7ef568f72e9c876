import type { Point } from "./positions";

export const RADIANS = Math.PI / 180;

/** The point `angle` radians away along a bearing. Its longitude stays within 180° of the start's. */
export function travel([lon, lat]: Point, bearing: number, angle: number): Point {
  const [sinLat, cosLat] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  const north = sinLat * Math.cos(angle) + cosLat * Math.sin(angle) * Math.cos(bearing);
  const ahead = cosLat * Math.cos(angle) - sinLat * Math.sin(angle) * Math.cos(bearing);
  const east = Math.atan2(Math.sin(bearing) * Math.sin(angle), ahead);
  return [lon + east / RADIANS, Math.asin(Math.max(-1, Math.min(1, north))) / RADIANS];
}

/** Lambert's azimuthal equal-area projection about a middle point, on a unit sphere. */
export function project(middle: Point, [lon, lat]: Point): Point {
  const [sinMiddle, cosMiddle] = [Math.sin(middle[1] * RADIANS), Math.cos(middle[1] * RADIANS)];
  const [sinLat, cosLat] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  const east = (lon - middle[0]) * RADIANS;
  const scale = Math.sqrt(2 / (1 + sinMiddle * sinLat + cosMiddle * cosLat * Math.cos(east)));
  return [
    scale * cosLat * Math.sin(east),
    scale * (cosMiddle * sinLat - sinMiddle * cosLat * Math.cos(east)),
  ];
}
