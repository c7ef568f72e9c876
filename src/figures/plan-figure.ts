import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solver/outcome";
import { Figure } from "./figure";

export function planFigure(_instance: InstanceData, _spec: Spec, _outcome: Outcome): Figure {
  return new Figure([], {});
}
