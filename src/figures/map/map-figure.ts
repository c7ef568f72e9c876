import type { Figure } from "../figure";
import type { Layout, PlotlyObject, Trace } from "../plotly";
import { type Heading, PAGE_WIDTH, themedFigure } from "../theme";
import { flatFrame } from "./flat-frame";
import type { Cell } from "./frame";
import { globeFrame } from "./globe-frame";
import type { Layer } from "./layer";
import type { Stage } from "./stage";

export interface Panel {
  /** Up to two lines of Plotly markup. */
  readonly caption?: string;
  /** From the bottom up. Layers of one name share a legend entry, and empty ones are left out. */
  readonly layers: readonly Layer[];
}

/** A chart below the maps. */
export interface Chart {
  readonly height: number;
  readonly traces: readonly Trace[];
  readonly xaxis: PlotlyObject;
  readonly yaxis: PlotlyObject;
}

// In pixels.
const TALLEST_MAP = 540;
const CAPTION = 46;
const GUTTER = 14;
const AXIS_ROOM = 52;

function columnsFor(panelCount: number, aspect: number): number {
  if (panelCount === 1 || (panelCount === 2 && aspect > 2.2)) return 1;
  return panelCount === 2 || panelCount === 4 || aspect > 1.6 ? 2 : 3;
}

/** A legend that is too long for one line takes two or three. */
function legendRoom(panels: readonly Panel[]): number {
  const listed = panels.flatMap(({ layers }) =>
    layers.filter((layer) => layer.x.length > 0 && layer.showlegend !== false),
  );
  const width = [...new Set(listed.map(({ name }) => name))].reduce(
    (sum, name) => sum + 50 + 5.6 * name.length,
    0,
  );
  return width > 0.9 * PAGE_WIDTH ? 62 : 44;
}

function withOneLegendEntryEach(traces: readonly Trace[]): Trace[] {
  const listed = new Set<string | undefined>();
  return traces.map((trace) => {
    const showlegend = trace.showlegend !== false && !listed.has(trace.name);
    if (showlegend) listed.add(trace.name);
    return { ...trace, legendgroup: trace.name, showlegend };
  });
}

function captionOver(cell: Cell, text: string): PlotlyObject {
  const place = { x: (cell.x[0] + cell.x[1]) / 2, y: cell.y[1], xanchor: "center", yanchor: "bottom" };
  return { text, ...place, xref: "paper", yref: "paper", showarrow: false, yshift: 2, font: { size: 13 } };
}

/** One or more maps of an instance with the same view, in a grid. */
export function mapFigure(stage: Stage, heading: Heading, panels: readonly Panel[], chart?: Chart): Figure {
  const frame = stage.kind === "globe" && !stage.crowded ? globeFrame(stage) : flatFrame(stage);
  const columns = columnsFor(panels.length, frame.aspect);
  const axisRoom = frame.hasAxes ? AXIS_ROOM : 0;
  const margin = {
    l: frame.hasAxes || chart ? 70 : 18,
    r: 18,
    b: legendRoom(panels) + (chart ? AXIS_ROOM : axisRoom),
  };
  const width = PAGE_WIDTH - margin.l - margin.r;
  const mapWidth = (width - GUTTER * (columns - 1)) / columns;
  const mapHeight = Math.min(TALLEST_MAP, mapWidth / frame.aspect);
  const rowHeight = mapHeight + (panels.some(({ caption }) => caption) ? CAPTION : 0);
  const height =
    rowHeight * Math.ceil(panels.length / columns) + (chart ? chart.height + axisRoom + 2 * GUTTER : 0);

  const traces: Trace[] = [];
  const annotations: PlotlyObject[] = [];
  const layout: Layout = { height: height + margin.b, margin, annotations, showlegend: true };
  panels.forEach(({ caption, layers }, index) => {
    const left = (index % columns) * (mapWidth + GUTTER);
    const bottom = Math.max(0, height - rowHeight * (Math.floor(index / columns) + 1));
    const cell: Cell = {
      suffix: index === 0 ? "" : String(index + 1),
      x: [left / width, Math.min(1, (left + mapWidth) / width)],
      y: [bottom / height, Math.min(1, (bottom + mapHeight) / height)],
      inFirstColumn: left === 0,
      inLastRow: index + columns >= panels.length,
    };
    const drawn = layers.filter(({ x }) => x.length > 0);
    traces.push(...frame.traces(drawn, cell));
    Object.assign(layout, frame.layout(cell));
    if (caption) annotations.push(captionOver(cell, caption));
  });
  if (chart) {
    const suffix = panels.length + 1;
    traces.push(...chart.traces.map((trace) => ({ ...trace, xaxis: `x${suffix}`, yaxis: `y${suffix}` })));
    layout[`xaxis${suffix}`] = { ...chart.xaxis, anchor: `y${suffix}`, domain: [0, 1] };
    layout[`yaxis${suffix}`] = { ...chart.yaxis, anchor: `x${suffix}`, domain: [0, chart.height / height] };
    layout.barmode = "overlay";
  }
  const caveat = stage.kind === "layout" ? " · positions only approximate the distances" : "";
  return themedFigure(
    { ...heading, subtitle: `${heading.subtitle}${caveat}` },
    withOneLegendEntryEach(traces),
    {
      ...layout,
      legend: { traceorder: "normal" },
    },
  );
}
