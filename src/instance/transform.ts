import { checkChoice, checkInteger } from "../common/checks";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import type { Geometry, Network } from "../space/geometry";
import { selectCells } from "../space/restrict";
import { extraColumn } from "./assemble";
import { PASS_GREAT_CIRCLE } from "./doubts/degrees";
import { mention } from "./ids";
import type { InstanceData, Places } from "./instance-data";
import { lonLat } from "./projection";

export const METRIC_NAMES = [
  "euclidean",
  "euclidean-rounded",
  "manhattan",
  "great-circle-km",
  "great-circle-miles",
] as const;

export type MetricName = (typeof METRIC_NAMES)[number];

function coordinatesOf(instance: InstanceData, places: Places, metric: MetricName) {
  const { x, y } = places;
  if (!x || !y) {
    throw new InputError(
      `The metric "${metric}" needs coordinates, and ${instance.name} has only distances.`,
    );
  }
  if (!metric.startsWith("great-circle")) return instance.rawCoordinates ?? { x, y };
  const stray = x.findIndex((longitude, position) => Math.abs(longitude) > 180 || Math.abs(y[position]) > 90);
  if (stray < 0) return { x, y };
  throw new InputError(
    `The metric "${metric}" needs longitudes and latitudes, but point ${mention(places, stray)} of ` +
      `${instance.name} has x = ${x[stray]} and y = ${y[stray]}.`,
  );
}

function inDegrees(instance: InstanceData): InstanceData {
  const convert = (places: Places) => ({ ...places, ...lonLat(instance, places), crs: undefined });
  const clients = convert(instance.clients);
  return {
    ...instance,
    clients,
    sites: instance.sites === instance.clients ? clients : convert(instance.sites),
  };
}

/** Measures anew, on the coordinates. The great-circle metrics read x as longitude and y as latitude. */
export function withMetric(given: InstanceData, name: MetricName): InstanceData {
  const metric = checkChoice("metric", name, METRIC_NAMES);
  const spherical = metric.startsWith("great-circle");
  const instance = spherical && !given.geographic && given.clients.crs ? inDegrees(given) : given;
  const { x: clientX, y: clientY } = coordinatesOf(instance, instance.clients, metric);
  const { x: siteX, y: siteY } = coordinatesOf(instance, instance.sites, metric);
  const warnings = instance.warnings?.filter((warning) => !warning.includes(PASS_GREAT_CIRCLE));
  const wasPlanar = instance.geometry.space.kind === "points" && !instance.geographic;
  return {
    ...instance,
    geographic: instance.geographic || spherical,
    unit: wasPlanar && !spherical ? instance.unit : undefined,
    warnings,
    streets: undefined,
    geometry: {
      ...instance.geometry,
      space: { kind: "points", metric, clientX, clientY, siteX, siteY },
      graph: undefined,
    },
  };
}

/** Multiplies each client's distances by its demand. Doing so twice changes nothing. */
export function withWeights(instance: InstanceData): InstanceData {
  if (!instance.geometry.demand) {
    throw new InputError(
      `.weighted() needs each client's demand, and ${instance.name} has none. Add a "demand" or "population" ` +
        'column, name yours with columns: { demand: "…" }, or give fromMatrix or fromGraph the option demand.',
    );
  }
  return { ...instance, geometry: { ...instance.geometry, weighted: true } };
}

function headOfNetwork<Whole extends Network>(network: Whole, count: number, siteCount: number): Whole {
  const { clientVertex, siteVertex } = network;
  return {
    ...network,
    clientVertex: clientVertex?.subarray(0, count),
    siteVertex: siteVertex?.subarray(0, siteCount),
  };
}

function headOfSpace(
  { space, siteCount: width }: Geometry,
  count: number,
  siteCount: number,
): Geometry["space"] {
  if (space.kind === "matrix") {
    return { ...space, values: selectCells(space.values, width, range(count), range(siteCount)) };
  }
  if (space.kind === "network") return headOfNetwork(space, count, siteCount);
  return {
    ...space,
    clientX: space.clientX.subarray(0, count),
    clientY: space.clientY.subarray(0, count),
    siteX: space.siteX.subarray(0, siteCount),
    siteY: space.siteY.subarray(0, siteCount),
  };
}

/** The first clients, with the distances of the whole instance. Separate candidate sites all stay. */
export function head(instance: InstanceData, count: number): InstanceData {
  const { geometry, rawCoordinates: raw } = instance;
  checkInteger("The n of .head(n)", count, 1, geometry.clientCount);
  const siteCount = geometry.clientsAreSites ? count : geometry.siteCount;
  const { ids, names, x, y, crs, extras, open } = instance.clients;
  const clients = {
    count,
    ids: ids?.slice(0, count),
    names: names?.slice(0, count),
    x: x?.subarray(0, count),
    y: y?.subarray(0, count),
    crs,
    extras: extras?.map((extra) => extraColumn(extra.name, () => extra.values.slice(0, count))),
    open: open?.subarray(0, count),
  };
  return {
    ...instance,
    clients,
    sites: geometry.clientsAreSites ? clients : instance.sites,
    streets: instance.streets && headOfNetwork(instance.streets, count, siteCount),
    rawCoordinates: raw && { x: raw.x.subarray(0, count), y: raw.y.subarray(0, count) },
    geometry: {
      ...geometry,
      clientCount: count,
      siteCount,
      space: headOfSpace(geometry, count, siteCount),
      demand: geometry.demand?.subarray(0, count),
      capacity: geometry.capacity?.subarray(0, siteCount),
      cost: geometry.cost?.subarray(0, siteCount),
    },
  };
}
