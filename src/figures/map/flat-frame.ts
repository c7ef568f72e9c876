import { outlinesWithin } from "../outlines";
import { escapeText } from "../text";
import { COLORS } from "../theme";
import { type Cell, type Frame, middleOf, viewOf } from "./frame";
import { lineLayer } from "./layer";
import { RADIANS } from "./sphere";
import type { Stage } from "./stage";

function axisTitles({ kind, instance }: Stage): string[] {
  if (kind === "globe") return ["Longitude (degrees east)", "Latitude (degrees north)"];
  // The unit of a matrix, such as minutes, is not that of the coordinates.
  const unit =
    instance.geometry.space.kind === "points" && instance.unit
      ? escapeText(instance.unit)
      : "coordinate units";
  return [`x (${unit})`, `y (${unit})`];
}

/**
 * Equal axes, shared by all maps. Plotly's projected maps have no WebGL, so a crowded globe is drawn
 * here too, in the equirectangular projection.
 */
export function flatFrame(stage: Stage): Frame {
  const { kind, crowded } = stage;
  const stretch = kind === "globe" ? 1 / Math.max(0.2, Math.cos(middleOf(stage.yRange) * RADIANS)) : 1;
  const view = viewOf(stage.xRange, stage.yRange, stretch);
  const outlines = kind === "globe" ? outlinesWithin(view.x, view.y) : [];
  const borders = lineLayer("coasts and borders", outlines, { color: COLORS.outline, width: 0.8 });
  const ground = outlines.length ? [{ ...borders, showlegend: false }] : [];
  const axis = (side: 0 | 1, labelled: boolean): object => {
    const title = { text: labelled ? axisTitles(stage)[side] : "" };
    const shown = {
      title,
      showticklabels: labelled,
      showgrid: false,
      mirror: true,
      linecolor: COLORS.outline,
    };
    return { constrain: "domain", ...(kind === "layout" ? { visible: false } : shown) };
  };
  const type = crowded ? "scattergl" : "scatter";
  return {
    aspect: view.aspect,
    hasAxes: kind !== "layout",
    traces: (layers, { suffix }) =>
      [...ground, ...layers].map((layer) => ({ type, xaxis: `x${suffix}`, yaxis: `y${suffix}`, ...layer })),
    layout: ({ suffix, x, y, inFirstColumn, inLastRow }: Cell) => ({
      [`xaxis${suffix}`]: {
        ...axis(0, inLastRow),
        ...(suffix ? { matches: "x" } : {}),
        domain: x,
        range: view.x,
        anchor: `y${suffix}`,
      },
      [`yaxis${suffix}`]: {
        ...axis(1, inFirstColumn),
        ...(suffix ? { matches: "y" } : { scaleanchor: "x", scaleratio: stretch }),
        domain: y,
        range: view.y,
        anchor: `x${suffix}`,
      },
    }),
  };
}
