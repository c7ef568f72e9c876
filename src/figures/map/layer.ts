import type { PlotlyObject } from "../plotly";
import type { Point } from "./positions";

/** A scatter trace that does not yet know whether it lies on a globe or a plane. */
export interface Layer extends PlotlyObject {
  x: (number | null)[];
  y: (number | null)[];
  name: string;
}

/** The order in which the legend lists things, whatever lies on top in the drawing. */
export const LEGEND_RANK = { centers: 1, places: 2, lines: 3, highlights: 4 } as const;

export function markerLayer(name: string, points: readonly Point[], style: PlotlyObject): Layer {
  return {
    name,
    mode: "markers",
    x: points.map(([x]) => x),
    y: points.map(([, y]) => y),
    hovertemplate: "%{hovertext}<extra></extra>",
    legendrank: LEGEND_RANK.places,
    ...style,
  };
}

/** Names beside points. An unseen marker holds each one clear of its point. */
export function textLayer(
  name: string,
  points: readonly Point[],
  text: readonly string[],
  textposition: string | readonly string[],
  font: PlotlyObject,
): Layer {
  const unseen = {
    marker: { size: 12, opacity: 0 },
    hovertemplate: "",
    hoverinfo: "skip",
    showlegend: false,
  };
  return markerLayer(name, points, {
    ...unseen,
    mode: "markers+text",
    text,
    textposition,
    textfont: { shadow: "auto", ...font },
  });
}

/** Many separate lines in one trace. */
export function lineLayer(name: string, lines: readonly (readonly Point[])[], line: PlotlyObject): Layer {
  const along = (axis: 0 | 1): (number | null)[] =>
    lines.flatMap((points) => [...points.map((point) => point[axis]), null]);
  return {
    name,
    mode: "lines",
    x: along(0),
    y: along(1),
    line,
    hoverinfo: "skip",
    legendrank: LEGEND_RANK.lines,
  };
}

/** Lines or filled rings that only help to find one's way, and stay out of the legend. */
export function sceneryLayer(
  name: string,
  lines: readonly (readonly Point[])[],
  line: PlotlyObject,
  fillcolor?: string,
): Layer {
  return {
    ...lineLayer(name, lines, line),
    showlegend: false,
    ...(fillcolor ? { fill: "toself", fillcolor } : {}),
  };
}
