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
const LEGEND_ROOM = 44;

function columnsFor(panelCount: number, aspect: number): number {
  if (panelCount === 1 || (panelCount === 2 && aspect > 2.2)) return 1;
  return panelCount === 2 || panelCount === 4 || aspect > 1.6 ? 2 : 3;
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
  return { text, ...place, xref: "paper", yref: "paper", showarrow: false, font: { size: 13 } };
}

/** One or more maps of an instance with the same view, in a grid. */
export function mapFigure(stage: Stage, heading: Heading, panels: readonly Panel[], chart?: Chart): Figure {
  const frame = stage.kind === "globe" && !stage.crowded ? globeFrame(stage) : flatFrame(stage);
  const columns = columnsFor(panels.length, frame.aspect);
  const axisRoom = frame.hasAxes ? AXIS_ROOM : 0;
  const margin = {
    l: frame.hasAxes || chart ? 70 : 18,
    r: 18,
    b: LEGEND_ROOM + (chart ? AXIS_ROOM : axisRoom),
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
