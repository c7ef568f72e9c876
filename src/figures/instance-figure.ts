import type { InstanceData } from "../instance/instance-data";
import { Figure } from "./figure";

export function instanceFigure(_instance: InstanceData): Figure {
  return new Figure([], {});
}
