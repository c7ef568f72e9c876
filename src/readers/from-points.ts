import { checkKeys } from "../common/checks";
import { pointInstance } from "../instance/assemble";
import { INSTANCE_OPTIONS, type InstanceOptions, withOptions } from "../instance/given";
import type { InstanceData } from "../instance/instance-data";
import { type MetricName, withMetric } from "../instance/transform";
import { readClientsAndSites } from "./tables/clients-and-sites";
import { type Columns, checkColumns } from "./tables/columns";
import { objectTable } from "./tables/object-table";

export interface PointsOptions extends InstanceOptions {
  /** Candidate sites, as rows like the clients'. Default: every client is a site. */
  sites?: readonly object[];
  /** Which key holds what, as in `{ demand: "households" }`. It applies to `sites` too, where they have the key. */
  columns?: Columns;
  /** Default: "euclidean" for x and y, "great-circle-km" for lat and lon. */
  metric?: MetricName;
}

/** Objects with x and y or lat and lon, and optionally id, name, demand, capacity and cost. */
export function instanceFromPoints(rows: readonly object[], options: PointsOptions = {}): InstanceData {
  checkKeys("fromPoints", options, ["sites", "columns", "metric", ...INSTANCE_OPTIONS]);
  const { columns = {}, metric } = options;
  checkColumns(columns);
  const siteTable = options.sites === undefined ? undefined : objectTable("sites", options.sites);
  const { clients, sites } = readClientsAndSites(objectTable("fromPoints", rows), siteTable, { columns });
  const instance = pointInstance("points", clients, sites);
  return withOptions(metric === undefined ? instance : withMetric(instance, metric), options);
}
