import { InputError } from "../../common/errors";
import type { InstanceData } from "../../instance/instance-data";
import { variantOf } from "../../problems/registry";
import type { Plan, Spec } from "../../problems/variant";
import { assignmentTable } from "../assignment-table";
import { facilityTable } from "../facility-table";
import { allCenters, tripsOf } from "../services";
import type { Cell, Table } from "../table";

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
  return { role, ...Object.fromEntries(columns.map((name, column) => [name, cells[column]])) };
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

/** Centers and clients as points with their table rows, and each leg of positive length as a line. */
export function planGeoJson(instance: InstanceData, spec: Spec, plan: Plan): PlanGeoJson {
  const { clients, sites } = instance;
  const [clientX, clientY, siteX, siteY] = [clients.x, clients.y, sites.x, sites.y];
  if (!instance.geographic || !clientX || !clientY || !siteX || !siteY || plan.edgePoints?.length) {
    throw new InputError(
      `GeoJSON needs the latitude and longitude of every client and center, which ${instance.name} does not give. ` +
        `Save facilities() and assignments() as tables instead.`,
    );
  }
  const atSite = (site: number): Position => [siteX[site], siteY[site]];
  const trips = tripsOf(instance, spec, plan);
  const facilities = facilityTable(instance, spec, plan, trips);
  const assignments = assignmentTable(instance, spec, plan, trips);
  const features: PlanFeature[] = [];
  const add = (geometry: PlanFeature["geometry"], properties: PlanFeature["properties"]): void => {
    features.push({ type: "Feature", geometry, properties });
  };
  for (const [row, center] of allCenters(instance, plan).entries()) {
    add({ type: "Point", coordinates: atSite(center) }, propertiesOf("center", facilities, row));
  }
  for (const { client, centers, lengths } of trips) {
    const home: Position = [clientX[client], clientY[client]];
    add({ type: "Point", coordinates: home }, propertiesOf("client", assignments, client));
    for (const [leg, center] of centers.entries()) {
      const from = leg > 0 && variantOf(spec).legs === "chain" ? atSite(centers[leg - 1]) : home;
      const role = leg === 0 ? "assignment" : "backup";
      if (lengths[leg] > 0) add(line(from, atSite(center)), propertiesOf(role, assignments, client));
    }
  }
  return { type: "FeatureCollection", features };
}
