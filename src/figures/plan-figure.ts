import { worstScenario } from "../analysis/robust-report";
import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import { isFaultTolerant, variantOf } from "../problems/registry";
import type { RobustSpec } from "../problems/robust";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solve/outcome";
import { failureFigure } from "./failure-figure";
import type { Figure } from "./figure";
import { instanceFigure } from "./instance-figure";
import { solveHeading } from "./labels";
import { loadChart } from "./load-chart";
import { mapFigure } from "./map/map-figure";
import type { MapOptions } from "./map/map-options";
import { stageOf } from "./map/stage";
import { drawingOf, planLayers, styleOf } from "./plan-layers";
import { scenarioFigure } from "./scenario-figure";

export interface PlanFigureOptions extends MapOptions {
  /** Marks `result.witness`, the clients that alone force the lower bound. Default false. */
  witness?: boolean;
}

function witnessOf({ witness, status, settings }: Outcome): readonly number[] {
  if (witness?.length) return witness;
  throw new InputError(
    `plot({ witness: true }) needs a witness, and this "${status}" result of method "${settings.method}" has none. ` +
      "Only a bound from a covering proof leaves one: see result.witness.",
  );
}

/** A plan, drawn to show what is special about its variant. Without a plan, the instance under the reason. */
export function planFigure(
  instance: InstanceData,
  spec: Spec,
  outcome: Outcome,
  options: PlanFigureOptions = {},
): Figure {
  const witness = options.witness ? witnessOf(outcome) : [];
  const heading = solveHeading(instance, spec, outcome);
  const { plan } = outcome;
  if (!plan) return instanceFigure(instance, options, heading, witness);
  const stage = { ...stageOf(instance, options), witness };
  if (isFaultTolerant(spec)) return failureFigure(stage, heading, spec, plan);
  const scenario = variantOf(spec).regret && worstScenario(instance, spec as RobustSpec, plan);
  if (scenario) return scenarioFigure(stage, heading, spec as RobustSpec, plan, scenario);
  const drawing = drawingOf(stage, spec, plan, outcome.objective);
  const chart = styleOf(spec).loads ? loadChart(drawing) : undefined;
  return mapFigure(stage, heading, [{ layers: planLayers(drawing, spec, false) }], chart);
}
