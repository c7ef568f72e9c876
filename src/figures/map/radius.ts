import { range } from "../../common/numbers";
import { MEASURES } from "../../space/metrics";
import type { Point } from "./positions";
import { pointAt } from "./positions";
import { RADIANS, travel } from "./sphere";
import type { Stage } from "./stage";
import { unproject } from "./stage";

const CORNERS = 96;

/** The farthest that a measure rising with the coordinate stays within the radius. Rounding rules included. */
function reach(measureAt: (coordinate: number) => number, radius: number, farthest: number): number {
  let [within, beyond] = [0, farthest];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (within + beyond) / 2;
    if (measureAt(middle) <= radius) within = middle;
    else beyond = middle;
  }
  return within;
}

/** Breaks a ring where it passes behind a pole, which flat axes would draw as a line across the map. */
function splitAtJumps(ring: readonly Point[]): Point[][] {
  const pieces: Point[][] = [];
  ring.forEach((point, index) => {
    if (index === 0 || Math.abs(point[0] - ring[index - 1][0]) > 180) pieces.push([]);
    pieces[pieces.length - 1].push(point);
  });
  return pieces;
}

/** Flat axes do not wrap around, so a ring over the date line is drawn at both ends of the map. */
function withCopyAcrossDateLine(ring: Point[]): Point[][] {
  const outside = ring.find(([lon]) => Math.abs(lon) > 180);
  return outside ? [ring, ring.map(([lon, lat]): Point => [lon - 360 * Math.sign(outside[0]), lat])] : [ring];
}

/**
 * The border of what each center reaches within the radius, in the shape that the metric gives it.
 * There is none for a matrix, or where demand gives each client a radius of its own.
 */
export function radiusRings(stage: Stage, sites: readonly number[], radius: number): Point[][] {
  const { space, weighted } = stage.instance.geometry;
  if (space.kind !== "points" || weighted || !(radius > 0 && radius < Infinity)) return [];
  const centers = sites.map((site) => pointAt(stage.sites, site));
  const measureAt = (coordinate: number): number => MEASURES[space.metric](0, 0, coordinate, 0);
  const corners = centers.length > 100 ? CORNERS / 3 : CORNERS;
  const turns = range(corners + 1).map((corner) => (2 * Math.PI * corner) / corners);
  if (space.metric.startsWith("great-circle") || space.metric === "tsplib-geo") {
    const angle = reach(measureAt, radius, 180) * RADIANS;
    const ringAround = (center: Point): Point[] => turns.map((turn) => travel(center, turn, angle));
    return stage.crowded || stage.basemap
      ? centers.map(ringAround).flatMap(withCopyAcrossDateLine).flatMap(splitAtJumps)
      : centers.map(ringAround);
  }
  const length = reach(measureAt, radius, 4 * radius + 4);
  const offsets = turns.map((turn): Point => {
    const [across, up] = [Math.cos(turn), Math.sin(turn)];
    const norm = space.metric === "manhattan" ? Math.abs(across) + Math.abs(up) : 1;
    return [(length * across) / norm, (length * up) / norm];
  });
  const around = ([x, y]: Point): Point[] => offsets.map(([across, up]) => [x + across, y + up]);
  const { crs } = stage.instance.sites;
  if (!crs || stage.kind !== "globe") return centers.map(around);
  return unproject(
    sites.map((site) => around([space.siteX[site], space.siteY[site]])),
    crs,
  );
}
