import { Figure } from "../figure";
import type { Layout, PlotlyObject, Trace } from "../plotly";
import { COLORS } from "../theme";

/** The height that a slider takes under the axes. */
export const SLIDER_ROOM = 62;
const MOVING = ["x", "y", "lon", "lat", "hovertext", "text", "textposition"];

export interface Step {
  readonly label: string;
  /** The same traces in every step, each with the `uid` of the figure's trace that it replaces. */
  readonly traces: readonly Trace[];
  readonly layout: Layout;
}

/** Plotly's own slider, which needs no script of ours. The figure must show the step `active`. */
export function withSlider({ data, layout }: Figure, steps: readonly Step[], active: number): Figure {
  const indices = steps[0].traces.map(({ uid }) => data.findIndex((trace) => trace.uid === uid));
  const changesOf = (traces: readonly Trace[]): PlotlyObject =>
    Object.fromEntries(
      MOVING.filter((key) => traces.some((trace) => key in trace)).map((key) => [
        key,
        traces.map((trace) => trace[key] ?? null),
      ]),
    );
  const slider = {
    active,
    steps: steps.map((step, index) => ({
      label: step.label,
      value: String(index),
      method: "update",
      args: [changesOf(step.traces), step.layout, indices],
    })),
    currentvalue: { visible: false },
    pad: { t: 58 },
    font: { size: 11, color: COLORS.grey },
    bgcolor: COLORS.grid,
    bordercolor: COLORS.grey,
    tickcolor: COLORS.outline,
    activebgcolor: COLORS.blue,
    transition: { duration: 0 },
  };
  return new Figure(data, { ...layout, sliders: [slider] });
}
