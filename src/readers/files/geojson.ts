import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { type Columns, candidates } from "../tables/columns";
import { isRecord, objectTable } from "../tables/object-table";
import type { Table } from "../tables/table";

const [EAST, NORTH] = ["coordinates[0]", "coordinates[1]"];
/** WGS 84, and the datums in degrees that are within metres of it. */
const IN_DEGREES = /CRS:*84|:(4326|4269|4258|4283|4674)$/;

export function isFeature(value: unknown): boolean {
  return isRecord(value) && value.type === "Feature";
}

function featureRow(path: string, feature: unknown, number: number): object {
  const { geometry, properties, id } = isRecord(feature) ? feature : ({} as Record<string, unknown>);
  const { type, coordinates } = isRecord(geometry) ? geometry : ({} as Record<string, unknown>);
  const isLonePoint = type === "MultiPoint" && Array.isArray(coordinates) && coordinates.length === 1;
  const position = isLonePoint ? coordinates[0] : type === "Point" ? coordinates : undefined;
  if (!Array.isArray(position)) {
    const found = type === "Point" || type === undefined ? "has no coordinates" : `is a ${quote(type)}`;
    throw new InputError(
      `${path}, feature ${number}: the geometry ${found}, and only points can be read. ` +
        `To leave the feature out, pass skipLines: [${number}].`,
    );
  }
  const fields = isRecord(properties) ? properties : {};
  const usesOwnId = id !== undefined && candidates(Object.keys(fields), "id", {}).length === 0;
  return { ...(usesOwnId ? { id } : {}), ...fields, [EAST]: position[0], [NORTH]: position[1] };
}

/** Point features, with their properties as columns. A projected `crs` makes the coordinates planar. */
export function featureTable(
  path: string,
  features: unknown,
  crs: unknown,
  skipped: readonly number[] = [],
): { table: Table; columns: Columns } {
  if (!Array.isArray(features) || features.length === 0) throw new InputError(`${path} has no features.`);
  const skip = new Set(skipped);
  const rows = features.map((feature, index) =>
    skip.has(index + 1) ? {} : featureRow(path, feature, index + 1),
  );
  const system = isRecord(crs) && isRecord(crs.properties) ? crs.properties.name : undefined;
  const isPlanar = typeof system === "string" && !IN_DEGREES.test(system);
  return {
    table: objectTable(path, rows, "feature"),
    columns: isPlanar ? { x: EAST, y: NORTH } : { lon: EAST, lat: NORTH },
  };
}
