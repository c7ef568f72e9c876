import type { FrontData } from "../analysis/front";
import type { InstanceData } from "../instance/instance-data";
import { Figure } from "./figure";

export interface NamedFront {
  /** For the legend. Defaults to the problem's parameters. */
  readonly name?: string;
  readonly instance: InstanceData;
  readonly front: FrontData;
}

export function frontFigure(_fronts: readonly NamedFront[]): Figure {
  return new Figure([], {});
}
