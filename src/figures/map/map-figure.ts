import type { Figure } from "../figure";
import type { Layout, PlotlyObject, Trace } from "../plotly";
import { escapeText } from "../text";
import { type Heading, PAGE_WIDTH, themedFigure } from "../theme";
import type { Basemap } from "./basemap";
import { isProjected } from "./extent";
import { flatFrame } from "./flat-frame";
import type { Cell, Frame } from "./frame";
import { globeFrame } from "./globe-frame";
import { type Layer, LEGEND_RANK } from "./layer";
import type { Stage } from "./stage";

export interface Panel {
  /** Plotly markup. */
  readonly caption?: string;
  /** From the bottom up. Layers of one name share a legend entry, and empty ones are left out. */
  readonly layers: readonly Layer[];
}

/** A chart below the maps, or at their left. */
export interface Chart {
  /** The width that it takes at the left, its axis included. Its height is then that of the maps, or more. */
  readonly width?: number;
  readonly height: number;
  readonly traces: readonly Trace[];
  readonly xaxis: PlotlyObject;
  readonly yaxis: PlotlyObject;
}

// In pixels.
const TALLEST_MAP = 540;
const CAPTION_LINE = 17;
const CHARACTER = 6.8;
const SMALL_MAP = 430;
const GUTTER = 14;
const AXIS_ROOM = 52;

export function frameOf(stage: Stage): Frame {
  return isProjected(stage) ? globeFrame(stage) : flatFrame(stage);
}

function columnsFor(panelCount: number, aspect: number): number {
  if (panelCount === 1 || (panelCount === 2 && aspect > 2.2)) return 1;
  return panelCount === 2 || panelCount === 4 || aspect > 1.6 ? 2 : 3;
}

/** Plotly sets a legend that is too long for one line in columns as wide as its widest entry. */
function legendRoom(panels: readonly Panel[], chart?: Chart): number {
  const drawn = panels.flatMap(({ layers }) => layers.filter(({ x }) => x.length > 0));
  const listed = [...drawn, ...(chart?.traces ?? [])].filter(({ showlegend }) => showlegend !== false);
  const widths = [...new Set(listed.map(({ name = "" }) => name))].map((name) => 40 + 6.1 * name.length);
  const room = PAGE_WIDTH - 60;
  const fits = widths.reduce((sum, width) => sum + width, 0) < room;
  return (
    25 + 19 * (fits ? 1 : Math.ceil(widths.length / Math.max(1, Math.floor(room / Math.max(...widths)))))
  );
}

/** On a small map, clients and sites of the usual size would cover the plan. */
function shrunk(layer: Layer): Layer {
  if (layer.mode !== "markers" || layer.legendrank !== LEGEND_RANK.places) return layer;
  const marker = layer.marker as { size: number | number[] };
  const smaller = (size: number): number => Math.max(Math.min(size, 2), Math.round(7.5 * size) / 10);
  return {
    ...layer,
    marker: { ...marker, size: Array.isArray(marker.size) ? marker.size.map(smaller) : smaller(marker.size) },
  };
}

function withOneLegendEntryEach(traces: readonly Trace[]): Trace[] {
  const listed = new Set<string | undefined>();
  return traces.map((trace) => {
    const showlegend = trace.showlegend !== false && !listed.has(trace.name);
    if (showlegend) listed.add(trace.name);
    return { ...trace, legendgroup: trace.name, showlegend };
  });
}

/** A line of values that is wider than its map is broken at its commas. */
function captionLines(caption: string, width: number): string[] {
  const [title, ...values] = caption.split("<br>");
  return [
    title,
    ...values.flatMap((line) => (CHARACTER * line.length > width ? line.split(/(?<=,) /) : line)),
  ];
}

function captionOver(cell: Cell, text: string): PlotlyObject {
  const place = { x: (cell.x[0] + cell.x[1]) / 2, y: cell.y[1], xanchor: "center", yanchor: "bottom" };
  return { text, ...place, xref: "paper", yref: "paper", showarrow: false, yshift: 4, font: { size: 13 } };
}

/** In the corner of the first map, where the tiles' providers ask for it. */
function creditOf({ attribution }: Basemap): PlotlyObject {
  const place = { x: 1, y: 0, xref: "x domain", yref: "y domain", xanchor: "right", yanchor: "bottom" };
  return {
    text: escapeText(attribution),
    ...place,
    showarrow: false,
    bgcolor: "rgba(255,255,255,0.8)",
    font: { size: 10 },
  };
}

/** One or more maps of an instance with the same view, in a grid. `footer` keeps room above the legend. */
export function mapFigure(
  stage: Stage,
  heading: Heading,
  panels: readonly Panel[],
  chart?: Chart,
  footer = 0,
): Figure {
  const frame = frameOf(stage);
  const columns = columnsFor(panels.length, frame.aspect);
  const axisRoom = frame.hasAxes ? AXIS_ROOM : 0;
  const margin = {
    l: frame.hasAxes || chart ? 70 : 18,
    r: 18,
    b: legendRoom(panels, chart) + footer + (chart ? AXIS_ROOM : axisRoom),
  };
  const width = PAGE_WIDTH - margin.l - margin.r;
  const indent = chart?.width ? chart.width + axisRoom + GUTTER : 0;
  const mapWidth = (width - indent - GUTTER * (columns - 1)) / columns;
  const mapHeight = Math.min(TALLEST_MAP, mapWidth / frame.aspect);
  const captions = panels.map(({ caption }) => (caption ? captionLines(caption, mapWidth) : []));
  const lineCount = Math.max(...captions.map(({ length }) => length));
  const captionRoom = lineCount > 0 ? 12 + CAPTION_LINE * lineCount : 0;
  const rowHeight = mapHeight + captionRoom;
  const mapsHeight = rowHeight * Math.ceil(panels.length / columns);
  const below = chart && !indent ? chart.height + axisRoom + 2 * GUTTER : 0;
  const height = Math.max(mapsHeight + below, (chart?.height ?? 0) + captionRoom);

  const traces: Trace[] = [];
  const annotations: PlotlyObject[] = [];
  const images: PlotlyObject[] = [];
  const pixels = mapHeight * frame.aspect;
  const { under, over } = frame.scenery(pixels);
  const layout: Layout = { height: height + margin.b, margin, annotations, showlegend: true };
  panels.forEach(({ layers }, index) => {
    const left = indent + (index % columns) * (mapWidth + GUTTER);
    const bottom = Math.max(0, height - rowHeight * (Math.floor(index / columns) + 1));
    const cell: Cell = {
      suffix: index === 0 ? "" : String(index + 1),
      x: [left / width, Math.min(1, (left + mapWidth) / width)],
      y: [bottom / height, Math.min(1, (bottom + mapHeight) / height)],
      inFirstColumn: left === indent,
      inLastRow: index + columns >= panels.length,
    };
    const drawn = [...under, ...(pixels < SMALL_MAP ? layers.map(shrunk) : layers), ...over].filter(
      ({ x }) => x.length > 0,
    );
    traces.push(...frame.traces(drawn, cell.suffix));
    Object.assign(layout, frame.layout(cell));
    images.push(...(frame.tiles?.(pixels, cell) ?? []));
    if (captions[index].length > 0) annotations.push(captionOver(cell, captions[index].join("<br>")));
  });
  if (stage.basemap) {
    layout.images = images;
    annotations.push(creditOf(stage.basemap));
  }
  if (chart) {
    const suffix = panels.length + 1;
    traces.push(...chart.traces.map((trace) => ({ ...trace, xaxis: `x${suffix}`, yaxis: `y${suffix}` })));
    layout[`xaxis${suffix}`] = {
      ...chart.xaxis,
      anchor: `y${suffix}`,
      domain: [0, (chart.width ?? width) / width],
    };
    layout[`yaxis${suffix}`] = {
      ...chart.yaxis,
      anchor: `x${suffix}`,
      domain: [0, (indent ? height - captionRoom : chart.height) / height],
    };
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
