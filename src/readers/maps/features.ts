import { InputError } from "../../common/errors";
import { type Content, type Request, tableContent } from "../content";
import { candidates } from "../tables/columns";
import { isRecord, objectTable } from "../tables/object-table";

export function isFeature(value: unknown): boolean {
  return isRecord(value) && (value.type === "Feature" || (isRecord(value.attributes) && "geometry" in value));
}

/** GeoJSON's `crs`, or the `spatialReference` of ArcGIS. */
export function declaredSystem({ crs, spatialReference }: Record<string, unknown>): string {
  const { name, code } =
    isRecord(crs) && isRecord(crs.properties) ? crs.properties : ({} as Record<string, unknown>);
  const { latestWkid, wkid, wkt } = isRecord(spatialReference)
    ? spatialReference
    : ({} as Record<string, unknown>);
  return String(
    [name, code, latestWkid, wkid, wkt].find(
      (value) => typeof value === "string" || typeof value === "number",
    ) ?? "EPSG:4326",
  );
}

/** ArcGIS lists all rings together: outer ones turn clockwise, and their holes follow. */
function fromRings(rings: unknown[]): object {
  const polygons: unknown[][] = [];
  for (const ring of rings as number[][][]) {
    const isRing = Array.isArray(ring) && ring.every(Array.isArray);
    const turn = isRing
      ? ring.reduce(
          (sum, [x, y], at) => sum + (ring[at + 1] ? (ring[at + 1][0] - x) * (ring[at + 1][1] + y) : 0),
          0,
        )
      : 0;
    if (turn >= 0 || polygons.length === 0) polygons.push([]);
    polygons[polygons.length - 1].push(ring);
  }
  return { type: "MultiPolygon", coordinates: polygons };
}

/** Features of any map file, with their properties as columns. Lines can be edges or pairs, by their properties. */
export function featureContent(
  source: string,
  features: unknown,
  declaredCrs: string | undefined,
  request: Request,
): Content {
  if (!Array.isArray(features) || features.length === 0) throw new InputError(`${source} has no features.`);
  const parts = features.map((feature): Record<string, unknown> => (isRecord(feature) ? feature : {}));
  const fieldsOf = ({ properties, attributes }: Record<string, unknown>) =>
    [properties, attributes].find(isRecord) ?? {};
  const shapeKey = parts.some((feature) => "geometry" in fieldsOf(feature))
    ? "geometry of the feature"
    : "geometry";
  const rows = parts.map((feature) => {
    const [{ id, geometry }, fields] = [feature, fieldsOf(feature)];
    const usesOwnId = id !== undefined && candidates(Object.keys(fields), "id", {}).length === 0;
    const shape = isRecord(geometry) && Array.isArray(geometry.rings) ? fromRings(geometry.rings) : geometry;
    return { ...(usesOwnId ? { id } : {}), ...fields, [shapeKey]: shape };
  });
  const skipped = new Set(request.skipLines);
  const first = parts.find(({ geometry }, index) => geometry && !skipped.has(index + 1))?.geometry;
  const isLines = isRecord(first) && (/LineString$/.test(String(first.type)) || "paths" in first);
  // QGIS gives each pair of its distance matrix both points.
  const isPair =
    isRecord(first) &&
    first.type === "MultiPoint" &&
    Array.isArray(first.coordinates) &&
    first.coordinates.length === 2;
  const table = { ...objectTable(source, rows, "feature"), declaredCrs };
  return tableContent(
    table,
    { ...request, holds: request.holds ?? (first && !isLines && !isPair ? "points" : undefined) },
    first ? { geometry: shapeKey } : {},
  );
}
