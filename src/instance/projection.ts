import type Proj4 from "proj4";
import { sharedFloats } from "../common/numbers";
import type { InstanceData, Places } from "./instance-data";

export interface Coordinates {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** Longitude and latitude, as proj4 names them. */
export const WGS84 = "EPSG:4326";

export function loadProj4(): typeof Proj4 {
  return require("proj4");
}

/** From one proj4 definition to another. A point that has no image becomes NaN. */
export function project({ x, y }: Coordinates, from: string, to: string): Coordinates {
  const { forward } = loadProj4()(from, to);
  const image = { x: sharedFloats(x.length).fill(Number.NaN), y: sharedFloats(x.length).fill(Number.NaN) };
  for (let point = 0; point < x.length; point++) {
    try {
      const moved = forward({ x: x[point], y: y[point] });
      image.x[point] = moved.x;
      image.y[point] = moved.y;
    } catch {
      // proj4 throws for some points outside a projection, and gives NaN for others.
    }
  }
  return image;
}

const known = new WeakMap<Places, Coordinates>();

/** Longitudes as x and latitudes as y, for maps and GeoJSON. Undefined where the places are not tied to the Earth. */
export function lonLat(instance: Pick<InstanceData, "geographic">, places: Places): Coordinates | undefined {
  const { x, y, crs } = places;
  if (!x || !y) return undefined;
  if (!crs) return instance.geographic ? { x, y } : undefined;
  const degrees = known.get(places) ?? project({ x, y }, crs.definition, WGS84);
  known.set(places, degrees);
  return degrees;
}
