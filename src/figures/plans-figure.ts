import type { ComparisonData } from "../analysis/compare-data";
import type { InstanceData } from "../instance/instance-data";
import { Figure } from "./figure";

export function plansFigure(_instance: InstanceData, _comparison: ComparisonData): Figure {
  return new Figure([], {});
}
