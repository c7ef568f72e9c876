import { readFileSync } from "node:fs";
import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { numberText } from "../../frames/cell-text";
import { type Layer, markerLayer, sceneryLayer } from "./layer";
import { type Point, rangeOf } from "./positions";
import { clockwiseArea, simplify, type Window } from "./simplify";

/** The shapes of a GeoJSON. A point is a line of one position. */
export type Background = Record<"areas" | "holes" | "lines" | "points", Point[][]>;

const LINE_COLOR = "#aab2a6";

function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new InputError(`Cannot read the background ${quote(path)} as GeoJSON: ${(cause as Error).message}`);
  }
}

/** Takes GeoJSON or its path. */
export function readBackground(given: unknown): Background {
  const shapes: Background = { areas: [], holes: [], lines: [], points: [] };
  const refuse = (wanted: string, found: unknown): never => {
    const source = typeof given === "string" ? ` ${quote(given)}` : "";
    throw new InputError(`The background${source} is not GeoJSON: expected ${wanted}, not ${quote(found)}.`);
  };
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : refuse("a list", value));
  const point = (value: unknown): Point => {
    const [x, y] = list(value) as number[];
    return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : refuse("a position of two numbers", value);
  };
  const addPolygon = (rings: unknown): void => {
    for (const [index, ring] of list(rings).entries()) {
      const points = list(ring).map(point);
      shapes[index === 0 ? "areas" : "holes"].push([...points, ...points.slice(0, 1)]);
    }
  };
  const adders = new Map<string, (coordinates: unknown) => unknown>([
    ["Point", (coordinates) => shapes.points.push([point(coordinates)])],
    ["LineString", (coordinates) => shapes.lines.push(list(coordinates).map(point))],
    ["Polygon", addPolygon],
  ]);
  const visit = (node: unknown): void => {
    const { type, features, geometry, geometries, coordinates } = (node ?? {}) as Record<string, unknown>;
    const add = adders.get(String(type).replace(/^Multi/, ""));
    if (add)
      for (const part of String(type).startsWith("Multi") ? list(coordinates) : [coordinates]) add(part);
    else if (type === "FeatureCollection") list(features).forEach(visit);
    else if (type === "GeometryCollection") list(geometries).forEach(visit);
    else if (type !== "Feature") refuse("a feature, a geometry or a collection of them", node);
    else if (geometry) visit(geometry);
  };
  visit(typeof given === "string" ? readJson(given) : given);
  return shapes;
}

export function moveBackground(shapes: Background, move: (lines: Point[][]) => Point[][]): Background {
  const { areas, holes, lines, points } = shapes;
  return { areas: move(areas), holes: move(holes), lines: move(lines), points: move(points) };
}

function extentOf(points: readonly Point[]): string[] {
  return [0, 1].map((axis) =>
    rangeOf(points.map((point) => point[axis]))
      .map(numberText)
      .join(" to "),
  );
}

/** A background that misses the map has its coordinates swapped or in another system, and is refused. */
export function checkBackground(shapes: Background, corners: readonly Point[]): void {
  const points = Object.values(shapes).flat(2);
  if (points.length === 0) throw new InputError("The background has no shapes to draw.");
  const misses = [0, 1].some((axis) => {
    const [[low, high], [from, to]] = [points, corners].map((some) =>
      rangeOf(some.map((point) => point[axis])),
    );
    return high < from || low > to;
  });
  if (!misses) return;
  const [[x, y], [mapX, mapY]] = [points, corners].map(extentOf);
  throw new InputError(
    `The background (x ${x}, y ${y}) lies off the map (x ${mapX}, y ${mapY}). ` +
      "Give it the coordinates of the places; GeoJSON puts longitude before latitude.",
  );
}

export function backgroundLayers(shapes: Background, window: Window): Layer[] {
  // Finer than the outlines, since people zoom in on their own districts.
  const { areas, holes, lines, points } = moveBackground(shapes, (all) =>
    all.map((line) => simplify(line, window, 0.1)).filter(({ length }) => length > 0),
  );
  const wound = (rings: Point[][], sign: number): Point[][] =>
    rings.flatMap((ring) => {
      const area = sign * clockwiseArea(ring);
      return area === 0 ? [] : [area > 0 ? ring : ring.toReversed()];
    });
  // A trace on a globe cannot have holes, so there they are only outlined.
  const [cut, outlined] = window.curved ? [[], holes] : [holes, []];
  const line = { color: LINE_COLOR, width: 0.8 };
  return [
    sceneryLayer("background", [...wound(areas, 1), ...wound(cut, -1)], line, "rgba(170,178,150,0.13)"),
    sceneryLayer("background", [...lines, ...outlined], line),
    markerLayer("background", points.flat(), {
      marker: { symbol: "cross", size: 5, color: LINE_COLOR },
      hovertemplate: "",
      hoverinfo: "skip",
      showlegend: false,
    }),
  ];
}
