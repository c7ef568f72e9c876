import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { PlotlyObject } from "../plotly";
import type { Interval } from "./positions";
import { RADIANS } from "./sphere";

export interface Basemap {
  /** With {z}, {x} and {y}. */
  readonly address: string;
  readonly attribution: string;
}

const STREETS = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const TILE_PIXELS = 256;
const DEEPEST_ZOOM = 18;
const LAST_LATITUDE = 85.0511;

export function basemapOf(given: unknown, attribution?: string): Basemap {
  const address = given === "streets" ? STREETS : String(given).replace("{s}", "a").replace("{r}", "");
  const complete = ["{z}", "{x}", "{y}"].every((field) => address.includes(field));
  if (!/^https?:\/\//.test(address) || !URL.canParse(address) || !complete) {
    throw new InputError(
      `basemap must be "streets" or a tile address such as "https://example.org/{z}/{x}/{y}.png", not ${quote(given)}.`,
    );
  }
  const { hostname } = new URL(address);
  const usual = /(^|\.)openstreetmap\.org$/.test(hostname)
    ? "© OpenStreetMap contributors"
    : `Tiles: ${hostname}`;
  return { address, attribution: attribution ?? usual };
}

/** Web Mercator's northing, scaled like degrees of longitude. */
export function northingOf(lat: number): number {
  return Math.asinh(Math.tan(Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, lat)) * RADIANS)) / RADIANS;
}

export function latitudeOf(northing: number): number {
  return Math.atan(Math.sinh(northing * RADIANS)) / RADIANS;
}

/** The tiles under a view of longitudes and northings, as Plotly's layout images. Nothing is fetched here. */
export function tilesUnder({ address }: Basemap, x: Interval, y: Interval, pixels: number): PlotlyObject[] {
  const sharp = Math.log2((360 * pixels) / (TILE_PIXELS * (x[1] - x[0])));
  const zoom = Math.max(0, Math.min(DEEPEST_ZOOM, Math.round(sharp + 0.2)));
  const count = 2 ** zoom;
  const size = 360 / count;
  const tiles: PlotlyObject[] = [];
  for (
    let row = Math.max(0, Math.floor((180 - y[1]) / size));
    row < count && 180 - row * size > y[0];
    row++
  ) {
    for (let column = Math.floor((x[0] + 180) / size); column * size - 180 < x[1]; column++) {
      const fields: Record<string, number> = { z: zoom, x: ((column % count) + count) % count, y: row };
      const source = address.replace(/\{([zxy])\}/g, (_, field) => String(fields[field]));
      // The overlap of a quarter pixel closes the seams.
      const side = size * 1.001;
      tiles.push({ source, x: column * size - 180, y: 180 - row * size, sizex: side, sizey: side });
    }
  }
  return tiles.map((tile) => ({ ...tile, sizing: "stretch", layer: "below" }));
}
