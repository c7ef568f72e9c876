import { sharedFloats } from "../common/numbers";
import type { Geometry, MatrixSpace } from "../space/geometry";
import type { PointMetric } from "../space/metrics";
import type { ExtraColumn, Id, InstanceData, Places } from "./instance-data";

/** Clients or sites with their amounts, as a reader finds them. */
export interface PlaceList {
  readonly places: Places;
  readonly geographic?: boolean;
  readonly demand?: Float64Array;
  readonly capacity?: Float64Array;
  readonly cost?: Float64Array;
}

export function sharedCopy(values: ArrayLike<number>): Float64Array {
  const copy = sharedFloats(values.length);
  copy.set(values);
  return copy;
}

/** Leaves out ids that only count from 1. */
export function placesWithIds(ids: readonly Id[]): Places {
  return ids.every((id, position) => id === position + 1)
    ? { count: ids.length }
    : { count: ids.length, ids };
}

/** Plain data to all who ask, but `read` runs only then, and once. */
export function extraColumn(name: string, read: () => ExtraColumn["values"]): ExtraColumn {
  let values: ExtraColumn["values"] | undefined;
  return {
    name,
    get values() {
      values ??= read();
      return values;
    },
  };
}

/** The positions of the sites that are already built. */
export function openSites({ sites: { open } }: InstanceData): number[] {
  return open ? [...open.keys()].filter((site) => open[site]) : [];
}

/** The given positions of a list, in that order. */
export function selectPlaces(list: PlaceList, positions: readonly number[]): PlaceList {
  const pick = (values?: Float64Array) => values && sharedCopy(positions.map((position) => values[position]));
  const { ids, names, x, y, crs, extras, open } = list.places;
  return {
    places: {
      ...placesWithIds(positions.map((position) => ids?.[position] ?? position + 1)),
      names: names && positions.map((position) => names[position]),
      x: pick(x),
      y: pick(y),
      crs,
      extras: extras?.map((extra) => extraColumn(extra.name, () => positions.map((at) => extra.values[at]))),
      open: open && Uint8Array.from(positions, (position) => open[position]),
    },
    geographic: list.geographic,
    demand: pick(list.demand),
    capacity: pick(list.capacity),
    cost: pick(list.cost),
  };
}

export function assemble(
  name: string,
  clients: PlaceList,
  sites: PlaceList,
  space: Geometry["space"],
): InstanceData {
  return {
    name,
    clients: clients.places,
    sites: sites.places,
    geographic: clients.geographic ?? false,
    geometry: {
      clientCount: clients.places.count,
      siteCount: sites.places.count,
      clientsAreSites: clients.places === sites.places,
      space,
      weighted: false,
      demand: clients.demand,
      capacity: sites.capacity,
      cost: sites.cost,
    },
  };
}

/** Both lists must have coordinates. */
export function pointInstance(
  name: string,
  clients: PlaceList,
  sites = clients,
  metric: PointMetric = clients.geographic ? "great-circle-km" : "euclidean",
): InstanceData {
  const { x: clientX, y: clientY } = clients.places as Required<Places>;
  const { x: siteX, y: siteY } = sites.places as Required<Places>;
  const space = { kind: "points", metric, clientX, clientY, siteX, siteY } as const;
  return { ...assemble(name, clients, sites, space), unit: clients.places.crs?.unit };
}

export function matrixInstance(
  name: string,
  values: Float64Array,
  clients: PlaceList,
  sites = clients,
  metric: MatrixSpace["metric"] = "matrix",
): InstanceData {
  return assemble(name, clients, sites, { kind: "matrix", metric, values });
}
