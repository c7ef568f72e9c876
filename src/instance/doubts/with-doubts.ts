import type { InstanceData } from "../instance-data";
import { matrixDoubts, type NoRouteAdvice } from "./distances";
import { pointDoubts } from "./points";

interface Circumstances {
  /** Whether the user has chosen a metric, and so said what the coordinates are. */
  readonly hasMetric?: boolean;
  readonly noRouteAdvice?: NoRouteAdvice;
}

/** Adds a warning for each thing in a user's data that is allowed but probably not meant. */
export function withDoubts(instance: InstanceData, circumstances: Circumstances = {}): InstanceData {
  const { hasMetric, noRouteAdvice = () => "write Infinity instead" } = circumstances;
  const { space } = instance.geometry;
  const warnings = [...(instance.warnings ?? [])];
  if (space.kind === "points") warnings.push(...pointDoubts(instance, hasMetric));
  if (space.kind === "matrix" && space.metric === "matrix")
    warnings.push(...matrixDoubts(instance, space.values, noRouteAdvice));
  return warnings.length > 0 ? { ...instance, warnings } : instance;
}
