import { Figure } from "./figure";
import { type Layout, merge, type PlotlyObject, type Trace } from "./plotly";
import { wrap } from "./text";

/** The colours of Okabe and Ito, which stay apart under the common kinds of colour blindness, and greys. */
export const COLORS = {
  blue: "#0072b2",
  sky: "#56b4e9",
  orange: "#e69f00",
  yellow: "#f0e442",
  vermilion: "#d55e00",
  green: "#009e73",
  purple: "#cc79a7",
  ink: "#1c2530",
  grey: "#66707a",
  outline: "#b4bbc2",
  grid: "#e8ebee",
  white: "#ffffff",
} as const;

export const SERIES_COLORS: readonly string[] = [
  COLORS.blue,
  COLORS.vermilion,
  COLORS.green,
  COLORS.purple,
  COLORS.orange,
  COLORS.sky,
  COLORS.ink,
];
const SERIES_SYMBOLS = ["circle", "square", "diamond", "triangle-up", "triangle-down", "pentagon"];

/** Series differ in shape as well as colour, so that they survive printing in grey. */
export function seriesStyle(index: number): { color: string; symbol: string } {
  return {
    color: SERIES_COLORS[index % SERIES_COLORS.length],
    symbol: SERIES_SYMBOLS[index % SERIES_SYMBOLS.length],
  };
}

/** The width in pixels that figures are composed for. On a narrower page they shrink. */
export const PAGE_WIDTH = 900;
const TITLE_CHARACTERS = 90;
const SUBTITLE_CHARACTERS = 125;

const AXIS = {
  gridcolor: COLORS.grid,
  linecolor: COLORS.grey,
  showline: true,
  zeroline: false,
  ticks: "outside",
  ticklen: 4,
  tickcolor: COLORS.grey,
  automargin: true,
  // Demands and weighted distances reach the millions, where full digits are hard to read.
  exponentformat: "B",
  minexponent: 5,
  title: { standoff: 10, font: { size: 13 } },
};

const TEMPLATE = {
  font: { family: "Helvetica, Arial, 'Liberation Sans', sans-serif", size: 12, color: COLORS.ink },
  title: { x: 0.02, xanchor: "left", xref: "container", font: { size: 16 } },
  legend: { orientation: "h", x: 0.5, xanchor: "center", y: 0.005, yref: "container", yanchor: "bottom" },
  colorway: SERIES_COLORS,
  paper_bgcolor: COLORS.white,
  plot_bgcolor: COLORS.white,
  hovermode: "closest",
  hoverlabel: {
    bgcolor: COLORS.white,
    bordercolor: COLORS.outline,
    font: { color: COLORS.ink },
    align: "left",
  },
  xaxis: AXIS,
  yaxis: AXIS,
};

/** Plotly markup: pass users' text through `escapeText`. */
export interface Heading {
  readonly title: string;
  readonly subtitle: string;
  /** A sentence under the subtitle. */
  readonly note?: string;
}

/** A figure in the project's theme. `layout.height` is the height below the heading, which adds its own. */
export function themedFigure(heading: Heading, data: Trace[], layout: Layout): Figure {
  const titleLines = wrap(heading.title, TITLE_CHARACTERS);
  const subtitleLines = [heading.subtitle, heading.note].flatMap((text) =>
    text ? wrap(text, SUBTITLE_CHARACTERS) : [],
  );
  const headingHeight = 32 + 21 * titleLines.length + 17 * subtitleLines.length;
  const height = Math.round(Number(layout.height ?? 400) + headingHeight);
  const margin = { t: 0, r: 24, b: 50, l: 70, ...(layout.margin as PlotlyObject | undefined) };
  const base = {
    template: { layout: TEMPLATE },
    title: {
      text: titleLines.join("<br>"),
      subtitle: { text: subtitleLines.join("<br>"), font: { size: 12.5, color: COLORS.grey } },
      y: 1 - (8 + 21 * titleLines.length) / height,
      yref: "container",
      yanchor: "bottom",
    },
  };
  return new Figure(
    data,
    merge(merge(base, layout), { height, margin: { ...margin, t: margin.t + headingHeight } }),
  );
}

/** A note in the middle of a chart that has nothing to draw. */
export function emptyNote(text: string): Layout {
  const note = { text, xref: "paper", yref: "paper", x: 0.5, y: 0.5, showarrow: false };
  const bare = { showticklabels: false, showgrid: false, ticks: "" };
  return { annotations: [{ ...note, font: { size: 14, color: COLORS.grey } }], xaxis: bare, yaxis: bare };
}

/** A legend entry, and nothing more, for the hollow markers of what is not proved. */
export function unprovedKey(name: string): Trace {
  const marker = { symbol: "circle-open", size: 8, color: COLORS.grey };
  return { type: "scatter", mode: "markers", name, x: [null], y: [null], marker, hoverinfo: "skip" };
}

/** Ticks at 1, 2 and 5, written in full, or at powers of ten over a wide span. */
export function logScale(from: number, to: number): PlotlyObject {
  const [low, high] = [Math.log10(from), Math.log10(to)];
  const steps = high - low > 4 ? [1] : high - low > 1.2 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7];
  const tickvals: number[] = [];
  for (let power = Math.floor(low); power <= high; power++)
    tickvals.push(...steps.map((step) => Number(`${step}e${power}`)));
  return { type: "log", tickvals, ticktext: tickvals.map(String) };
}
