import { InputError } from "../../common/errors";
import type { InstanceData } from "../../instance/instance-data";
import { lonLat } from "../../instance/projection";
import { edgeLength } from "../../problems/absolute-center";
import { variantOf } from "../../problems/registry";
import type { Plan, Spec } from "../../problems/variant";
import { assignmentTable } from "../assignment-table";
import { facilityTable } from "../facility-table";
import { allCenters, tripsOf } from "../services";
import { type Cell, distinctNames, type Table } from "../table";

/** Longitude, then latitude. */
type Position = [number, number];

export interface PlanFeature {
  type: "Feature";
  geometry:
    | { type: "Point"; coordinates: Position }
    | { type: "LineString"; coordinates: Position[] }
    | { type: "MultiLineString"; coordinates: Position[][] };
  /** `role` is "center", "client", "assignment" or "backup". */
  properties: Record<string, Cell | null>;
}

export interface PlanGeoJson {
  type: "FeatureCollection";
  features: PlanFeature[];
}

function propertiesOf(role: string, { columns, rows }: Table, row: number): PlanFeature["properties"] {
  const cells = rows[row].map((cell) => (typeof cell === "number" && !Number.isFinite(cell) ? null : cell));
  const values = [role, ...cells];
  return Object.fromEntries(
    distinctNames(["role", ...columns]).map((name, column) => [name, values[column]]),
  );
}

/** A line across the antimeridian is cut there, or maps would draw it the long way round. */
function line(from: Position, to: Position): PlanFeature["geometry"] {
  if (Math.abs(to[0] - from[0]) <= 180) return { type: "LineString", coordinates: [from, to] };
  const edge = from[0] > to[0] ? 180 : -180;
  const share = (edge - from[0]) / (to[0] + 2 * edge - from[0]) || 0;
  const latitude = from[1] + share * (to[1] - from[1]);
  return {
    type: "MultiLineString",
    coordinates: [
      [from, [edge, latitude]],
      [[-edge, latitude], to],
    ],
  };
}

/** The point at this share of the way, which is the short one round the Earth. */
function between(from: Position, to: Position, share: number): Position {
  const wrapped = (longitude: number): number => longitude - 360 * Math.round(longitude / 360);
  return [wrapped(from[0] + share * wrapped(to[0] - from[0])), from[1] + share * (to[1] - from[1])];
}

/** Where the clients and the sites are on the Earth. */
export function positionsOf(instance: InstanceData): ((place: number) => Position)[] {
  return [instance.clients, instance.sites].map((places) => {
    const degrees = lonLat(instance, places);
    if (degrees?.x.every(Number.isFinite)) return (place) => [degrees.x[place], degrees.y[place]];
    throw new InputError(
      `GeoJSON needs the latitude and longitude of every client and site, which ${instance.name} does not give. ` +
        `${places.x ? "Name the system of its x and y with the option crs, or save" : "Save"} the assignments and facilities as tables instead.`,
    );
  });
}

/** Centers and clients as points with their table rows, and each leg of positive length as a line. */
export function planGeoJson(instance: InstanceData, spec: Spec, plan: Plan): PlanGeoJson {
  const [atClient, atVertex] = positionsOf(instance);
  const atSite = (site: number): Position => {
    const point = plan.edgePoints?.[site - instance.sites.count];
    if (!point) return atVertex(site);
    return between(
      atVertex(point.from),
      atVertex(point.to),
      point.offset / edgeLength(instance.geometry.graph, point),
    );
  };
  const trips = tripsOf(instance, spec, plan);
  const facilities = facilityTable(instance, spec, plan, trips, { keep: true });
  const assignments = assignmentTable(instance, spec, plan, trips, { keep: true });
  const features: PlanFeature[] = [];
  const add = (geometry: PlanFeature["geometry"], properties: PlanFeature["properties"]): void => {
    features.push({ type: "Feature", geometry, properties });
  };
  for (const [row, center] of allCenters(instance, plan).entries()) {
    add({ type: "Point", coordinates: atSite(center) }, propertiesOf("center", facilities, row));
  }
  for (const { client, centers, lengths, covered } of trips) {
    const home = atClient(client);
    add({ type: "Point", coordinates: home }, propertiesOf("client", assignments, client));
    if (covered === false) continue;
    for (const [leg, center] of centers.entries()) {
      const from = leg > 0 && variantOf(spec).legs === "chain" ? atSite(centers[leg - 1]) : home;
      const role = leg === 0 ? "assignment" : "backup";
      if (lengths[leg] > 0) add(line(from, atSite(center)), propertiesOf(role, assignments, client));
    }
  }
  return { type: "FeatureCollection", features };
}
