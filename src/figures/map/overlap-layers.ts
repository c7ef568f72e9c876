import { listSome } from "../../common/checks";
import { countText } from "../../frames/cell-text";
import { placeHover } from "../labels";
import { escapeText } from "../text";
import { COLORS } from "../theme";
import { type Layer, LEGEND_RANK, markerLayer } from "./layer";
import { clientLayer, groundLayers } from "./place-layers";
import { pointAt } from "./positions";
import type { Stage } from "./stage";

interface NamedPlan {
  readonly name: string;
  readonly centers: readonly number[];
}

/** The instance, pale, under something else. */
export function backdrop(stage: Stage, named?: readonly number[]): Layer[] {
  return [...groundLayers(stage, named), clientLayer(stage, { color: COLORS.outline })];
}

/** Each site that some plan opens, the larger the more plans agree on it, and a count of them. */
export function overlapOf(
  stage: Stage,
  plans: readonly NamedPlan[],
  zoom = 1,
): { layers: Layer[]; tally: string } {
  const users = new Map<number, string[]>();
  for (const { name, centers } of plans) {
    for (const site of centers) users.set(site, [...(users.get(site) ?? []), name]);
  }
  const all = plans.length;
  const least = users.size > 60 ? 5 : 8;
  const sizeOf = (uses: number): number =>
    +(least + (12 * zoom - 8) * Math.sqrt((uses - 1) / (all - 1) || Number(uses === all))).toFixed(1);
  const layerOf = (name: string, belongs: (uses: number) => boolean, color: string): Layer => {
    const sites = [...users].filter(([, names]) => belongs(names.length));
    return markerLayer(
      name,
      sites.map(([site]) => pointAt(stage.sites, site)),
      {
        marker: {
          color,
          opacity: 1,
          size: sites.map(([, names]) => sizeOf(names.length)),
          line: { color: COLORS.ink, width: 1 },
        },
        hovertext: sites.map(
          ([site, names]) =>
            `${placeHover(stage.instance.sites, site)}<br>in ${names.length} of ${all}: ${escapeText(listSome(names))}`,
        ),
        legendrank: LEGEND_RANK.highlights + 1,
      },
    );
  };
  const single = layerOf("in one plan", (uses) => uses === 1 && all > 1, COLORS.white);
  const shared = layerOf("in several plans", (uses) => uses > 1 && uses < all, COLORS.purple);
  const common = layerOf("in every plan", (uses) => uses === all, COLORS.ink);
  return {
    layers: [single, shared, common],
    tally: `${countText(users.size, "site")} used, ${common.x.length} in every plan`,
  };
}
