import type { InstanceData } from "../../instance/instance-data";
import { Distances } from "../../space/distances";
import { embed } from "./embedding";

export type Point = readonly [x: number, y: number];
export type Interval = readonly [low: number, high: number];

export interface Positions {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** Beyond this many places, SVG turns sluggish and single lines can no longer be told apart. */
const MOST_PLACES_IN_SVG = 4000;

/** Where an instance's places are drawn. */
export interface Stage {
  readonly instance: InstanceData;
  readonly distances: Distances;
  /** A "layout" has positions made up from the distances. */
  readonly kind: "globe" | "plane" | "layout";
  readonly crowded: boolean;
  readonly clients: Positions;
  readonly sites: Positions;
  readonly xRange: Interval;
  readonly yRange: Interval;
  /** Clients to mark on every map. */
  readonly witness?: readonly number[];
}

export function pointAt({ x, y }: Positions, position: number): Point {
  return [x[position], y[position]];
}

export function rangeOf(...lists: Iterable<number>[]): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (const value of list) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return [low, high];
}

/** Longitudes run on past 180° where that keeps a region in one piece. */
function acrossDateLine(sides: readonly Positions[]): Positions[] {
  const turned = sides.map(({ x, y }) => ({ x: x.map((lon) => (lon < 0 ? lon + 360 : lon)), y }));
  const [west, east] = rangeOf(...sides.map(({ x }) => x));
  const [turnedWest, turnedEast] = rangeOf(...turned.map(({ x }) => x));
  return turnedEast - turnedWest < Math.min(200, east - west - 1) ? turned : [...sides];
}

function positionsOf(instance: InstanceData): Pick<Stage, "kind" | "clients" | "sites"> {
  const { clients, sites, geometry } = instance;
  const { space } = geometry;
  const own = [clients, sites].flatMap(({ x, y }) => (x && y ? [{ x, y }] : []));
  if (own.length === 2) {
    const sides = instance.geographic ? acrossDateLine(own) : own;
    return { kind: instance.geographic ? "globe" : "plane", clients: sides[0], sites: sides[1] };
  }
  if (space.kind === "points") {
    const { clientX, clientY, siteX, siteY } = space;
    return { kind: "plane", clients: { x: clientX, y: clientY }, sites: { x: siteX, y: siteY } };
  }
  const { x, y } = embed(geometry);
  return {
    kind: "layout",
    clients: { x: x.subarray(0, clients.count), y: y.subarray(0, clients.count) },
    sites: { x: x.subarray(-sites.count), y: y.subarray(-sites.count) },
  };
}

export function stageOf(instance: InstanceData): Stage {
  const { kind, clients, sites } = positionsOf(instance);
  return {
    instance,
    distances: new Distances(instance.geometry),
    kind,
    crowded: Math.max(clients.x.length, sites.x.length) > MOST_PLACES_IN_SVG,
    clients,
    sites,
    xRange: rangeOf(clients.x, sites.x),
    yRange: rangeOf(clients.y, sites.y),
  };
}
