import { checkKeys } from "../common/checks";
import { type PlaceList, pointInstance } from "../instance/assemble";
import { withDoubts } from "../instance/doubts/with-doubts";
import { checkType, INSTANCE_OPTIONS, type InstanceOptions, withOptions } from "../instance/given";
import type { InstanceData } from "../instance/instance-data";
import { type MetricName, withMetric } from "../instance/transform";
import { Notes } from "./notes";
import { readClientsAndSites, readVertices } from "./tables/clients-and-sites";
import { type Columns, checkColumns } from "./tables/columns";
import { objectTable } from "./tables/object-table";
import type { Table } from "./tables/table";

export interface PointsOptions extends InstanceOptions {
  /** Candidate sites, as rows like the clients'. Default: every client is a site. */
  sites?: readonly object[];
  /** Which key holds what, as in `{ demand: "households" }`. It applies to `sites` too, where they have the key. */
  columns?: Columns;
  /** What x and y are, such as "EPSG:3857". */
  crs?: string;
  /** Default: "euclidean" for x and y, "great-circle-km" for lat and lon. */
  metric?: MetricName;
}

function tableInCode(
  source: string,
  rows: unknown,
  notes: Notes | undefined,
  crs: string | undefined,
): Table {
  checkType("crs", crs, "string");
  return { ...objectTable(source, rows), inCode: true, notes, crs };
}

/** Objects with x and y or lat and lon, and optionally id, name, demand, capacity and cost. */
export function instanceFromPoints(rows: readonly object[], options: PointsOptions = {}): InstanceData {
  checkKeys("fromPoints", options, ["sites", "columns", "crs", "metric", ...INSTANCE_OPTIONS]);
  const { columns = {}, crs, metric } = options;
  checkColumns(columns);
  const notes = new Notes();
  const siteTable = options.sites === undefined ? undefined : tableInCode("sites", options.sites, notes, crs);
  const { clients, sites } = readClientsAndSites(tableInCode("fromPoints", rows, notes, crs), siteTable, {
    columns,
  });
  const points = pointInstance("points", clients, sites);
  const instance = withDoubts(metric === undefined ? points : withMetric(points, metric), {
    hasMetric: metric !== undefined,
  });
  return withOptions({ ...notes.onto(instance), reading: undefined }, options);
}

/** The option `nodes` of fromGraph. */
export function verticesFromRows(rows: readonly object[], crs?: string): PlaceList {
  return readVertices(tableInCode("nodes", rows, undefined, crs), {});
}
