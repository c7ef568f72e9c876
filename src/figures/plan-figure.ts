import { worstScenario } from "../analysis/robust-report";
import { isFaultTolerant } from "../analysis/worst-case";
import type { InstanceData } from "../instance/instance-data";
import type { RobustSpec } from "../problems/robust";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solver/outcome";
import { failureFigure } from "./failure-figure";
import type { Figure } from "./figure";
import { instanceFigure } from "./instance-figure";
import { solveHeading } from "./labels";
import { loadChart } from "./load-chart";
import { mapFigure } from "./map/map-figure";
import { stageOf } from "./map/stage";
import { drawingOf, planLayers } from "./plan-layers";
import { scenarioFigure } from "./scenario-figure";

/** A plan, drawn to show what is special about its variant. Without a plan, the instance under the reason. */
export function planFigure(instance: InstanceData, spec: Spec, outcome: Outcome): Figure {
  const heading = solveHeading(instance, spec, outcome);
  const { plan } = outcome;
  if (!plan) return instanceFigure(instance, heading);
  const stage = stageOf(instance);
  if (isFaultTolerant(spec)) return failureFigure(stage, heading, spec, plan);
  if (spec.variant === "robust") {
    const scenario = worstScenario(instance, spec as RobustSpec, plan);
    if (scenario) return scenarioFigure(stage, heading, spec as RobustSpec, plan, scenario);
  }
  const drawing = drawingOf(stage, spec, plan);
  const chart = spec.variant === "capacitated" ? loadChart(drawing) : undefined;
  return mapFigure(stage, heading, [{ layers: planLayers(drawing, spec, false) }], chart);
}
