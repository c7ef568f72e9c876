import { groupedText } from "../frames/cell-text";
import { loadsOf } from "../problems/capacitated";
import type { Chart } from "./map/map-figure";
import type { PlanDrawing } from "./map/plan-drawing";
import { COLORS } from "./theme";

const MOST_NAMED_BARS = 45;

/** Each center's load inside its capacity, fullest first. */
export function loadChart(drawing: PlanDrawing): Chart | undefined {
  const { geometry } = drawing.stage.instance;
  const { capacity } = geometry;
  const { assignment } = drawing.plan;
  if (!capacity || !assignment) return undefined;
  const loads = loadsOf(geometry, assignment);
  const fullness = (center: number): number => loads[center] / capacity[center] || 0;
  const centers = drawing.plan.centers.toSorted((one, other) => fullness(other) - fullness(one));
  const bars = {
    type: "bar",
    // By position, since two centers may share a name.
    x: centers.map((_, index) => index),
    hovertext: centers.map(
      (center) =>
        `${drawing.labelOf(center)}<br>load ${groupedText(loads[center])} of ${groupedText(capacity[center])}`,
    ),
    hovertemplate: "%{hovertext}<extra></extra>",
    width: 0.7,
  };
  const capacities = centers.map((center) => (capacity[center] < Infinity ? capacity[center] : null));
  const named = centers.length <= MOST_NAMED_BARS;
  return {
    height: 130,
    traces: [
      {
        ...bars,
        name: "capacity",
        y: capacities,
        marker: { color: COLORS.grid, line: { color: COLORS.grey, width: 1 } },
      },
      { ...bars, name: "load", y: centers.map((center) => loads[center]), marker: { color: COLORS.blue } },
    ],
    xaxis: {
      title: { text: "Center, fullest first" },
      tickvals: named ? bars.x : [],
      ticktext: named ? centers.map((center) => drawing.labelOf(center)) : [],
    },
    yaxis: { title: { text: "Load (demand)" } },
  };
}
