import { InputError } from "../../common/errors";
import type { PlaceList } from "../../instance/assemble";
import { mention } from "../../instance/ids";
import type { Crs } from "../../instance/instance-data";
import { type Coordinates, project, WGS84 } from "../../instance/projection";
import type { System } from "./crs";

/** Coordinates as an instance keeps them. */
export interface Ground extends Coordinates {
  readonly geographic: boolean;
  readonly crs?: Crs;
}

/** Web Mercator is far from true to scale, so it becomes degrees. Other systems stay as they are. */
export function onGround(points: Coordinates, system: System): Ground {
  const { kind, isShifted, ...crs } = system;
  if (kind === "web-mercator") return { ...project(points, crs.definition, WGS84), geographic: true };
  return {
    ...points,
    geographic: kind === "geographic",
    crs: kind === "projected" || isShifted ? crs : undefined,
  };
}

function definitionOf({ places, geographic }: PlaceList): string | undefined {
  return places.crs?.definition ?? (geographic ? WGS84 : undefined);
}

/** The list in the target's system. Undefined where only one has degrees and the other's system is unknown. */
export function inSystemOf(target: PlaceList, list: PlaceList): PlaceList | undefined {
  const [from, to] = [definitionOf(list), definitionOf(target)];
  if (from === to || !target.places.x || !list.places.x) return list;
  if (!(from && to) && (target.geographic || list.geographic)) return undefined;
  const moved = from && to ? project(list.places as Coordinates, from, to) : undefined;
  return {
    ...list,
    geographic: target.geographic,
    places: { ...list.places, ...moved, crs: target.places.crs },
  };
}

/** Both lists in the clients' system. Where only one knows its planar system, the other is taken to share it. */
export function inOneSystem(
  given: PlaceList,
  clientSource: string,
  own: PlaceList,
  siteSource: string,
): { clients: PlaceList; sites: PlaceList } {
  const isUntold = !definitionOf(given) && own.places.crs && !own.geographic;
  const clients = isUntold ? { ...given, places: { ...given.places, crs: own.places.crs } } : given;
  const sites = inSystemOf(clients, own);
  if (sites) {
    const lost = sites.places.x?.findIndex((x) => !Number.isFinite(x)) ?? -1;
    if (lost < 0) return { clients, sites };
    throw new InputError(
      `${siteSource}: the site ${mention(sites.places, lost)} lies outside the coordinate system of ${clientSource}.`,
    );
  }
  const kind = (list: PlaceList) => (list.geographic ? "lat and lon" : "x and y");
  const option = definitionOf(clients) ? 'sites: { path, crs: "EPSG:…" }' : 'crs: "EPSG:…"';
  throw new InputError(
    `${siteSource} has ${kind(own)}, but ${clientSource} has ${kind(clients)}. Say what x and y are with ${option}.`,
  );
}
