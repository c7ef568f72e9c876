import { InputError } from "../../common/errors";
import type { Crs, InstanceData, Streets } from "../../instance/instance-data";
import { streetsOf } from "../../instance/network/on-streets";
import { lonLat, project, WGS84 } from "../../instance/projection";
import { Distances } from "../../space/distances";
import type { Network } from "../../space/geometry";
import { Roads } from "../../space/network/roads";
import { type Background, checkBackground, moveBackground, readBackground } from "./background";
import { type Basemap, basemapOf } from "./basemap";
import { viewOf } from "./frame";
import { embed } from "./graph-drawing";
import type { MapOptions } from "./map-options";
import { embedByPivots } from "./pivot-embedding";
import { type Interval, type MapPositions, middleOf, type Point, rangeOf } from "./positions";

/** Beyond this many places, SVG turns sluggish and single lines can no longer be told apart. */
const MOST_PLACES_IN_SVG = 4000;

/** Up to this many edges can be told apart, and drawn on a projected map. */
export const FEW_EDGES = 2500;

/** An instance's graph on the map. */
export interface StreetMap extends Network {
  /** Of the vertices; NaN where one has none. */
  readonly positions: MapPositions;
  route(from: number, to: number): number[];
}

/** Where an instance's places are drawn. */
export interface Stage {
  readonly instance: InstanceData;
  readonly distances: Distances;
  /** A "globe" has longitudes and latitudes, and a "layout" has positions made up from the distances. */
  readonly kind: "globe" | "plane" | "layout";
  readonly crowded: boolean;
  readonly clients: MapPositions;
  readonly sites: MapPositions;
  readonly xRange: Interval;
  readonly yRange: Interval;
  readonly streets?: StreetMap;
  readonly basemap?: Basemap;
  readonly background?: Background;
  /** Clients to mark on every map. */
  readonly witness?: readonly number[];
}

/** Longitudes run on past 180° where that keeps a region in one piece. */
function acrossDateLine(sides: readonly MapPositions[]): MapPositions[] {
  const turned = sides.map(({ x, y }) => ({ x: x.map((lon) => (lon < 0 ? lon + 360 : lon)), y }));
  const [west, east] = rangeOf(...sides.map(({ x }) => x));
  const [turnedWest, turnedEast] = rangeOf(...turned.map(({ x }) => x));
  return turnedEast - turnedWest < Math.min(200, east - west - 1) ? turned : [...sides];
}

function turnedTo(xRange: Interval, lon: number): number {
  return xRange[1] > 180 && lon < middleOf(xRange) - 180 ? lon + 360 : lon;
}

/** A tenth of a metre is enough, and further digits would double the size of a figure. */
function toMicrodegrees({ x, y }: MapPositions): MapPositions {
  const round = (degrees: number): number => Math.round(1e6 * degrees) / 1e6;
  return { x: x.map(round), y: y.map(round) };
}

/** Lines in a projected system as longitudes and latitudes. */
export function unproject(lines: readonly Point[][], { definition }: Crs): Point[][] {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(lines.flat(), (point) => point[axis]));
  const degrees = toMicrodegrees(project({ x, y }, definition, WGS84));
  let next = 0;
  return lines.map((line) =>
    line.map((): Point => [degrees.x[next], degrees.y[next++]]).filter(([lon]) => Number.isFinite(lon)),
  );
}

function positionsOf(instance: InstanceData): Pick<Stage, "kind" | "clients" | "sites"> {
  const { clients, sites, geometry } = instance;
  const { space } = geometry;
  const degrees = [clients, sites].flatMap((places) => lonLat(instance, places) ?? []);
  if (degrees.length === 2 && degrees.every(({ x }) => x.every(Number.isFinite))) {
    const sides = acrossDateLine(clients.crs ? degrees.map(toMicrodegrees) : degrees);
    return { kind: "globe", clients: sides[0], sites: sides[1] };
  }
  const own = [clients, sites].flatMap(({ x, y }) => (x && y ? [{ x, y }] : []));
  if (own.length === 2) return { kind: "plane", clients: own[0], sites: own[1] };
  if (space.kind === "points") {
    const { clientX, clientY, siteX, siteY } = space;
    return { kind: "plane", clients: { x: clientX, y: clientY }, sites: { x: siteX, y: siteY } };
  }
  const { x, y } = space.kind === "network" ? embedByPivots(geometry) : embed(geometry);
  return {
    kind: "layout",
    clients: { x: x.subarray(0, clients.count), y: y.subarray(0, clients.count) },
    sites: { x: x.subarray(-sites.count), y: y.subarray(-sites.count) },
  };
}

/** Vertices without coordinates of their own lie where the places on them do. */
function vertexPositions({ instance, kind, clients, sites, xRange }: Stage, streets: Streets): MapPositions {
  const { vertices, clientVertex, siteVertex } = streets;
  const own = kind === "globe" ? lonLat(instance, vertices) : vertices;
  if (own?.x && own.y && kind === "plane") return { x: own.x, y: own.y };
  if (own?.x && own.y && kind === "globe")
    return toMicrodegrees({ x: own.x.map((lon) => turnedTo(xRange, lon)), y: own.y });
  const [x, y] = [0, 1].map(() => new Float64Array(vertices.count).fill(Number.NaN));
  for (const [places, vertexOf] of [
    [sites, siteVertex],
    [clients, clientVertex],
  ] as const) {
    places.x.forEach((_, place) => {
      x[vertexOf?.[place] ?? place] = places.x[place];
      y[vertexOf?.[place] ?? place] = places.y[place];
    });
  }
  return { x, y };
}

function streetMapOf(stage: Stage): StreetMap | undefined {
  const streets = streetsOf(stage.instance);
  if (!streets) return undefined;
  const { space, clientCount, siteCount } = stage.distances;
  let roads = space instanceof Roads ? space : undefined;
  const route = (from: number, to: number): number[] => {
    roads ??= new Roads(clientCount, siteCount, streets);
    return roads.route(from, to);
  };
  return { ...streets, positions: vertexPositions(stage, streets), route };
}

function backgroundOn({ instance, kind, xRange }: Stage, given: unknown): Background {
  if (kind === "layout") throw new InputError(`background needs coordinates, and ${instance.name} has none.`);
  const shapes = readBackground(given);
  if (kind === "plane") return shapes;
  const { crs } = instance.clients;
  const projected =
    crs &&
    Object.values(shapes)
      .flat(2)
      .some(([x, y]) => Math.abs(x) > 360 || Math.abs(y) > 90);
  if (projected) return moveBackground(shapes, (lines) => unproject(lines, crs));
  return moveBackground(shapes, (lines) =>
    lines.map((line) => line.map(([lon, lat]) => [turnedTo(xRange, lon), lat])),
  );
}

export function stageOf(
  instance: InstanceData,
  { basemap, attribution, background }: MapOptions = {},
): Stage {
  const { kind, clients, sites } = positionsOf(instance);
  if (basemap !== undefined && kind !== "globe") {
    const remedy =
      kind === "plane" ? ' Say what its x and y are, as in load(file, { crs: "EPSG:32632" }).' : "";
    throw new InputError(
      `basemap needs places on the Earth, and ${instance.name} has no latitudes and longitudes.${remedy}`,
    );
  }
  const bare: Stage = {
    instance,
    distances: new Distances(instance.geometry),
    kind,
    crowded: Math.max(clients.x.length, sites.x.length) > MOST_PLACES_IN_SVG,
    clients,
    sites,
    xRange: rangeOf(clients.x, sites.x),
    yRange: rangeOf(clients.y, sites.y),
    basemap: basemap === undefined ? undefined : basemapOf(basemap, attribution),
  };
  const stage = { ...bare, streets: streetMapOf(bare) };
  if (background === undefined) return stage;
  const shapes = backgroundOn(stage, background);
  const { x, y } = viewOf(stage.xRange, stage.yRange, 1);
  checkBackground(shapes, [
    [x[0], y[0]],
    [x[1], y[1]],
  ]);
  return { ...stage, background: shapes };
}
