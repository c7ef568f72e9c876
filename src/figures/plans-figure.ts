import type { ComparisonData } from "../analysis/compare-data";
import { Figure } from "./figure";

export function plansFigure(_comparison: ComparisonData): Figure {
  return new Figure([], {});
}
