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

/** Both lists in the clients' system. Where only one knows its planar system, the other is taken to share it. */
export function inOneSystem(
  clients: PlaceList,
  clientSource: string,
  sites: PlaceList,
  siteSource: string,
): { clients: PlaceList; sites: PlaceList } {
  const [from, to] = [definitionOf(sites), definitionOf(clients)];
  if (from === to || !clients.places.x || !sites.places.x) return { clients, sites };
  const crs = to ? clients.places.crs : sites.places.crs;
  if (from && to) {
    const moved = project(sites.places as Coordinates, from, to);
    const lost = moved.x.findIndex((x, site) => !Number.isFinite(x + moved.y[site]));
    if (lost < 0) {
      return {
        clients,
        sites: { ...sites, geographic: clients.geographic, places: { ...sites.places, ...moved, crs } },
      };
    }
    throw new InputError(
      `${siteSource}: the site ${mention(sites.places, lost)} lies outside the coordinate system of ${clientSource}.`,
    );
  }
  if (!clients.geographic && !sites.geographic) {
    const shared = (list: PlaceList) => ({ ...list, places: { ...list.places, crs } });
    return { clients: shared(clients), sites: shared(sites) };
  }
  const kind = (list: PlaceList) => (list.geographic ? "lat and lon" : "x and y");
  const option = to ? 'sites: { path, crs: "EPSG:…" }' : 'crs: "EPSG:…"';
  throw new InputError(
    `${siteSource} has ${kind(sites)}, but ${clientSource} has ${kind(clients)}. Say what x and y are with ${option}.`,
  );
}
