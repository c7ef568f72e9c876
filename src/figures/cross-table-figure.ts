import type { CrossTableData } from "../analysis/compare-data";
import { Figure } from "./figure";

export function crossTableFigure(_table: CrossTableData): Figure {
  return new Figure([], {});
}
