import { readFileSync } from "node:fs";
import { packagePath } from "../common/paths";
import type { Interval, Point } from "./map/stage";

interface Topology {
  objects: Record<string, object>;
}

interface TopojsonClient {
  mesh(topology: Topology, object: object): { coordinates: Point[][] };
}

/** Natural Earth's outlines as TopoJSON, under the names by which Plotly asks for them. */
export function outlinesJson(): string {
  return readFileSync(packagePath("dist", "outlines.json"), "utf8");
}

/** The coasts and the borders of countries and states that pass through a box of longitudes and latitudes. */
export function outlinesWithin([west, east]: Interval, [south, north]: Interval): Point[][] {
  const { mesh } = require("topojson-client") as TopojsonClient;
  const topology: Topology = JSON.parse(outlinesJson())[east - west > 140 ? "world_110m" : "world_50m"];
  const { countries, subunits } = topology.objects;
  const lines = mesh(topology, { type: "GeometryCollection", geometries: [countries, subunits] }).coordinates;
  const inside = ([lon, lat]: Point): boolean => lon >= west && lon <= east && lat >= south && lat <= north;
  const pieces: Point[][] = [];
  for (const turn of east > 180 ? [0, 360] : [0]) {
    for (const line of lines) {
      const points = line.map(([lon, lat]): Point => [+(lon + turn).toFixed(2), +lat.toFixed(2)]);
      for (let end = 1; end < points.length; end++) {
        const [from, to] = [points[end - 1], points[end]];
        if (!(inside(from) || inside(to)) || Math.abs(to[0] - from[0]) > 180) continue;
        if (pieces.at(-1)?.at(-1) === from) pieces[pieces.length - 1].push(to);
        else pieces.push([from, to]);
      }
    }
  }
  return pieces;
}
