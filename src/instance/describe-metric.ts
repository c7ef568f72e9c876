import type { Geometry } from "../space/geometry";
import type { InstanceData } from "./instance-data";

export interface MetricDescription {
  /** The metric as `.metric()` spells it, or "matrix", "shortest-path" or one of TSPLIB's own rules. */
  name: Geometry["space"]["metric"];
  /** The unit of a distance before any weighting, where it is known. */
  unit?: string;
}

const UNITS: Partial<Record<MetricDescription["name"], string>> = {
  "great-circle-km": "km",
  "great-circle-miles": "miles",
  "tsplib-geo": "km",
};

export function describeMetric(instance: InstanceData): MetricDescription {
  const name = instance.geometry.space.metric;
  const unit = UNITS[name] ?? instance.unit;
  return unit === undefined ? { name } : { name, unit };
}
