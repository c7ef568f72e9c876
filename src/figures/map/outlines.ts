import { readFileSync } from "node:fs";
import { packagePath } from "../../common/paths";
import { COLORS } from "../theme";
import { type Layer, sceneryLayer } from "./layer";
import type { Point } from "./positions";
import { clockwiseArea, simplify, type Window } from "./simplify";

export const WATER = "#edf3f8";
const LAND = "#fdfcf9";
/** Where a pixel spans more degrees than this, the outlines at 1:110 million do. */
const COARSE_PIXEL = 0.2;

interface Topology {
  objects: Record<string, object>;
}

interface TopojsonClient {
  mesh(topology: Topology, object: object, filter: typeof isShared): { coordinates: Point[][] };
  feature(topology: Topology, object: object): { features: { geometry: { coordinates: Point[][] } }[] };
}

/** Rings are clockwise. */
type Outlines = Record<"land" | "lakes" | "states" | "borders", Point[][]>;

const isShared = (one: object, other: object): boolean => one !== other;

/** Longitudes run on past 180° instead of jumping. */
function unbroken(line: readonly Point[]): Point[] {
  let before = line[0][0];
  return line.map(([lon, lat]) => {
    before = lon + 360 * Math.round((before - lon) / 360);
    return [Math.round(100 * before) / 100 + 0, Math.round(100 * lat) / 100 + 0];
  });
}

const circlesPole = (ring: readonly Point[]): boolean =>
  Math.abs(ring[0][0] - ring[ring.length - 1][0]) > 180;

const known = new Map<string, Outlines>();

/** Natural Earth's outlines, which the build puts in dist/. */
function outlinesAt(scale: "world_110m" | "world_50m"): Outlines {
  if (known.has(scale)) return known.get(scale) as Outlines;
  const { mesh, feature } = require("topojson-client") as TopojsonClient;
  const topology: Topology = JSON.parse(readFileSync(packagePath("dist", "outlines.json"), "utf8"))[scale];
  const polygons = (name: string): Point[][] =>
    feature(topology, topology.objects[name]).features.flatMap(({ geometry }) =>
      geometry.coordinates.map(unbroken),
    );
  const borders = (name: string): Point[][] =>
    mesh(topology, topology.objects[name], isShared).coordinates.map(unbroken);
  const isHole = (ring: Point[]): boolean => !circlesPole(ring) && clockwiseArea(ring) < 0;
  const [land, lakes] = [polygons("land"), polygons("lakes")];
  const outlines = {
    land: land.filter((ring) => !isHole(ring)),
    lakes: [
      ...lakes.filter((ring) => !isHole(ring)),
      ...land.filter(isHole).map((ring) => ring.toReversed()),
    ],
    states: scale === "world_50m" ? borders("subunits") : [],
    borders: borders("countries"),
  };
  known.set(scale, outlines);
  return outlines;
}

/** Land, lakes and borders as ordinary traces, so that the figure's JSON needs nothing else to be drawn. */
export function outlineLayers(window: Window): Layer[] {
  const { land, lakes, states, borders } = outlinesAt(
    window.pixel > COARSE_PIXEL ? "world_110m" : "world_50m",
  );
  // Flat axes do not wrap around.
  const turns = window.curved ? [0] : [-360, 0, 360];
  const turned = (line: Point[], turn: number): Point[] =>
    turn === 0 ? line : line.map(([lon, lat]) => [Math.round(100 * (lon + turn)) / 100, lat]);
  const lines = (all: Point[][]): Point[][] =>
    turns
      .flatMap((turn) => all.map((line) => simplify(turned(line, turn), window, 0.5)))
      .filter(({ length }) => length > 1);
  const rings = (all: Point[][]): Point[][] =>
    lines(all).flatMap((ring): Point[][] => {
      if (!circlesPole(ring)) return clockwiseArea(ring) > 2 * window.pixel ** 2 ? [ring] : [];
      return [window.curved ? ring : [...ring, [ring[ring.length - 1][0], -90], [ring[0][0], -90]]];
    });
  return [
    sceneryLayer("land", rings(land), { color: COLORS.outline, width: 0.7 }, LAND),
    sceneryLayer("lakes", rings(lakes), { color: "#d5dde5", width: 0.4 }, WATER),
    sceneryLayer("states", lines(states), { color: "#d5d9dd", width: 0.6 }),
    sceneryLayer("borders", lines(borders), { color: COLORS.outline, width: 0.7 }),
  ];
}
