import type { ComparedProblem, ComparisonData } from "../analysis/compare-data";
import { countText } from "../frames/cell-text";
import type { InstanceData } from "../instance/instance-data";
import type { Figure } from "./figure";
import { placeHover, shortLabel, verdict } from "./labels";
import { type Layer, LEGEND_RANK, markerLayer } from "./map/layer";
import { mapFigure, type Panel } from "./map/map-figure";
import type { MapOptions } from "./map/map-options";
import { clientLayer, groundLayers } from "./map/place-layers";
import { pointAt } from "./map/positions";
import { type Stage, stageOf } from "./map/stage";
import { drawingOf, planLayers } from "./plan-layers";
import { capitalize, escapeText } from "./text";
import { COLORS } from "./theme";
import { unitsOf } from "./units";

function backdrop(stage: Stage): Layer[] {
  return [...groundLayers(stage), clientLayer(stage, { color: COLORS.outline })];
}

function planPanel(stage: Stage, { name, spec, outcome }: ComparedProblem): Panel {
  const { plan } = outcome;
  return {
    caption: `<b>${shortLabel(name)}</b><br>${verdict(stage.instance, spec, outcome)}`,
    layers: plan ? planLayers(drawingOf(stage, spec, plan), spec, true) : backdrop(stage),
  };
}

/** Each site that some plan opens, by how many of the plans agree on it. */
function overlapPanel(stage: Stage, entries: readonly ComparedProblem[]): Panel {
  const planned = entries.filter(({ outcome }) => outcome.plan);
  const users = new Map<number, string[]>();
  for (const { name, outcome } of planned) {
    for (const site of outcome.plan?.centers ?? []) users.set(site, [...(users.get(site) ?? []), name]);
  }
  const layerOf = (name: string, belongs: (uses: number) => boolean, marker: object): Layer => {
    const sites = [...users].filter(([, names]) => belongs(names.length));
    return markerLayer(
      name,
      sites.map(([site]) => pointAt(stage.sites, site)),
      {
        marker: { line: { color: COLORS.ink, width: 1 }, ...marker },
        hovertext: sites.map(
          ([site, names]) => `${placeHover(stage.instance.sites, site)}<br>${escapeText(names.join(", "))}`,
        ),
        legendrank: LEGEND_RANK.highlights + 1,
      },
    );
  };
  const all = planned.length;
  const size = users.size > 60 ? 5 : 8;
  const single = layerOf("in one plan", (uses) => uses === 1 && all > 1, { color: COLORS.white, size });
  const shared = layerOf("in several plans", (uses) => uses > 1 && uses < all, {
    color: COLORS.purple,
    size: size + 2,
  });
  const common = layerOf("in every plan", (uses) => uses === all, { color: COLORS.ink, size: size + 4 });
  return {
    caption: `<b>overlap</b><br>${countText(users.size, "site")} used, ${common.x.length} in every plan`,
    layers: [...backdrop(stage), single, shared, common],
  };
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
  return mapFigure(stage, { title, subtitle: capitalize(unitsOf(instance).metric) }, panels);
}
