import type { SweepData } from "../analysis/sweep";
import { Figure } from "./figure";

export function sweepFigure(_sweep: SweepData): Figure {
  return new Figure([], {});
}
