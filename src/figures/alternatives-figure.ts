import { type AlternativesData, usesOf } from "../analysis/alternatives-data";
import { countText, percentText } from "../frames/cell-text";
import type { InstanceData } from "../instance/instance-data";
import type { Figure } from "./figure";
import { instanceFigure } from "./instance-figure";
import { placeLabel, problemTitle, verdict } from "./labels";
import { placeLabels } from "./map/label-placement";
import { textLayer } from "./map/layer";
import { mapFigure } from "./map/map-figure";
import type { MapOptions } from "./map/map-options";
import { backdrop, overlapOf } from "./map/overlap-layers";
import { pointAt } from "./map/positions";
import { stageOf } from "./map/stage";
import { escapeText } from "./text";
import { COLORS } from "./theme";

const MOST_NAMED = 12;

/** The sites that good plans use, the larger the more of them do. The most used are named, with their count. */
export function alternativesFigure(
  instance: InstanceData,
  data: AlternativesData,
  options?: MapOptions,
): Figure {
  const { spec, outcomes, within, complete, reason } = data;
  const title = problemTitle(instance, spec);
  if (outcomes.length === 0) {
    return instanceFigure(instance, options, {
      title,
      subtitle: "No plan to show",
      note: reason && escapeText(reason),
    });
  }
  const stage = stageOf(instance, options);
  const plans = outcomes.map(({ plan }, index) => ({
    name: `plan ${index + 1}`,
    centers: plan?.centers ?? [],
  }));
  const { layers, tally } = overlapOf(stage, plans, 1.7);
  const named = usesOf(outcomes)
    .filter(([, uses]) => uses > 1 || plans.length === 1)
    .slice(0, MOST_NAMED);
  const points = named.map(([site]) => pointAt(stage.sites, site));
  const texts = named.map(([site, uses]) => `${placeLabel(instance.sites, site)} (${uses})`);
  const sides = placeLabels(
    stage,
    points.map((point, at) => ({ point, characters: texts[at].length, lineEnds: [] })),
    740,
    460,
  );
  const names = textLayer(
    "names",
    points,
    texts.map((text, at) => (sides[at] ? text : "")),
    sides.map((side) => side ?? "top center"),
    { size: 11.5, color: COLORS.ink },
  );
  const quality = within > 0 ? `within ${percentText(within)} of the best` : "as good as the best";
  const heading = {
    title,
    subtitle: `${countText(plans.length, "plan")} ${quality} (${verdict(instance, spec, outcomes[0])}); there ${complete ? "are no" : "may be"} others`,
    note: `${tally}. A site's size and number say how many of these plans use it.`,
  };
  const ground = backdrop(
    stage,
    named.map(([site]) => site),
  );
  return mapFigure(stage, heading, [
    { layers: [...ground, ...layers, { ...names, marker: { size: 18, opacity: 0 } }] },
  ]);
}
