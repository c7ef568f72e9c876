import type { ComparedProblem, ComparisonData } from "../analysis/compare-data";
import type { InstanceData } from "../instance/instance-data";
import { Distances } from "../space/distances";
import type { Figure } from "./figure";
import { sharedBy, shortLabel, verdict } from "./labels";
import { mapFigure, type Panel } from "./map/map-figure";
import type { MapOptions } from "./map/map-options";
import { backdrop, overlapOf } from "./map/overlap-layers";
import { type Stage, stageOf } from "./map/stage";
import { drawingOf, planLayers } from "./plan-layers";
import { capitalize, escapeText } from "./text";
import { plainUnitsOf, unitsOf } from "./units";

function planPanel(shared: Stage, { name, instance, spec, outcome }: ComparedProblem): Panel {
  // The problems may differ in being weighted.
  const stage = { ...shared, instance, distances: new Distances(instance.geometry) };
  const { plan } = outcome;
  return {
    caption: `<b>${shortLabel(name)}</b><br>${verdict(stage.instance, spec, outcome)}`,
    layers: plan ? planLayers(drawingOf(stage, spec, plan, outcome.objective), spec, true) : backdrop(stage),
  };
}

function overlapPanel(stage: Stage, entries: readonly ComparedProblem[]): Panel {
  const plans = entries.flatMap(({ name, outcome: { plan } }) =>
    plan ? [{ name, centers: plan.centers }] : [],
  );
  const { layers, tally } = overlapOf(stage, plans);
  return { caption: `<b>overlap</b><br>${tally}`, layers: [...backdrop(stage), ...layers] };
}

/** A small map of each plan on shared axes, and one of their overlap. */
export function plansFigure(
  instance: InstanceData,
  { entries }: ComparisonData,
  options?: MapOptions,
): Figure {
  const stage = stageOf(instance, options);
  const panels = entries.map((entry) => planPanel(stage, entry));
  if (entries.length > 1) panels.push(overlapPanel(stage, entries));
  const title = `${escapeText(instance.name)}: the plans side by side`;
  return mapFigure(
    stage,
    {
      title,
      subtitle: capitalize(
        sharedBy(entries.map((entry) => unitsOf(entry.instance).metric)) ?? plainUnitsOf(instance).metric,
      ),
    },
    panels,
  );
}
