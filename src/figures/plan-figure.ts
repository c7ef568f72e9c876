import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solver/outcome";
import type { Figure } from "./figure";
import { instanceFigure } from "./instance-figure";
import { solveHeading } from "./labels";
import { loadChart } from "./load-chart";
import { mapFigure } from "./map/map-figure";
import { stageOf } from "./map/stage";
import { drawingOf, planLayers } from "./plan-layers";

/** A plan, drawn to show what is special about its variant. Without a plan, the instance under the reason. */
export function planFigure(instance: InstanceData, spec: Spec, outcome: Outcome): Figure {
  const heading = solveHeading(instance, spec, outcome);
  if (!outcome.plan) return instanceFigure(instance, heading);
  const stage = stageOf(instance);
  const drawing = drawingOf(stage, spec, outcome.plan);
  const chart = spec.variant === "capacitated" ? loadChart(drawing) : undefined;
  return mapFigure(stage, heading, [{ layers: planLayers(drawing, spec, false) }], chart);
}
