import type { Layout, PlotlyObject, Trace } from "../plotly";
import type { Layer } from "./layer";
import type { Interval } from "./positions";
import { middleOf } from "./positions";

/** One map's share of the figure. */
export interface Cell {
  /** Plotly's suffix for the subplot: "", "2", "3" and so on. */
  readonly suffix: string;
  readonly x: Interval;
  readonly y: Interval;
  readonly inFirstColumn: boolean;
  readonly inLastRow: boolean;
}

/** A way to put layers on the page, the same for every map of a figure. */
export interface Frame {
  /** Width over height. */
  readonly aspect: number;
  readonly hasAxes: boolean;
  /** The outlines, the background and the scale bar, for a map so many pixels wide. */
  scenery(pixels: number): { readonly under: Layer[]; readonly over: Layer[] };
  traces(layers: readonly Layer[], suffix: string): Trace[];
  layout(cell: Cell): Layout;
  tiles?(pixels: number, cell: Cell): PlotlyObject[];
}

export interface View {
  readonly x: Interval;
  readonly y: Interval;
  /** Width over height. */
  readonly aspect: number;
}

const NARROWEST = 0.8;
const WIDEST = 2.6;
const BORDER = 0.07;

/**
 * Ranges with a border, widened so that one point or a row of points still gets a usable frame.
 * `stretch` is how much longer a unit of y is drawn than a unit of x.
 */
export function viewOf(x: Interval, y: Interval, stretch: number, emptyBorder = 2): View {
  const [dataWidth, dataHeight] = [x[1] - x[0], (y[1] - y[0]) * stretch];
  const border = BORDER * (dataWidth + dataHeight) || emptyBorder;
  const width = Math.max(dataWidth + border, NARROWEST * (dataHeight + border));
  const height = Math.max(dataHeight + border, width / WIDEST);
  const around = (range: Interval, span: number): Interval => [
    middleOf(range) - span / 2,
    middleOf(range) + span / 2,
  ];
  return { x: around(x, width), y: around(y, height / stretch), aspect: width / height };
}
