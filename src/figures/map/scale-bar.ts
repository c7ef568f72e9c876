import { describeMetric } from "../../instance/describe-metric";
import { MEASURES } from "../../space/metrics";
import { COLORS } from "../theme";
import type { Layer } from "./layer";
import type { Point } from "./positions";
import type { Stage } from "./stage";

const MARGIN = 0.035;
const LONGEST_SHARE = 0.2;

/** The largest of 1, 2, 5, 10, 20 … that fits. */
function roundLength(most: number): number {
  const power = Math.floor(Math.log10(most));
  return (
    [5, 2].map((step) => Number(`${step}e${power}`)).find((length) => length <= most) ?? Number(`1e${power}`)
  );
}

/**
 * A bar in the lower left corner. It is a trace, so it stays true when the map is zoomed.
 * `at` gives the longitude and latitude at shares of the map's width and height.
 */
export function scaleBar(
  { instance }: Stage,
  aspect: number,
  at: (across: number, up: number) => Point,
): Layer {
  const inMiles = /^(mi|miles?|ft|feet|us-ft)$/i.test(describeMetric(instance).unit ?? "");
  const measure = MEASURES[inMiles ? "great-circle-miles" : "great-circle-km"];
  const along = (share: number): Point => at(MARGIN + share, 0.7 * MARGIN * aspect);
  const lengthOf = (share: number): number => measure(...along(0), ...along(share));
  const length = roundLength(lengthOf(LONGEST_SHARE));
  let share = LONGEST_SHARE;
  for (let round = 0; round < 4; round++) share *= length / lengthOf(share);
  const points = [0, share / 2, share].map(along);
  const metric = length < 1 ? `${Number((1000 * length).toPrecision(1))} m` : `${length} km`;
  return {
    name: "scale bar",
    mode: "lines+markers+text",
    x: points.map(([lon]) => lon),
    y: points.map(([, lat]) => lat),
    text: ["", inMiles ? `${length} mi` : metric, ""],
    textposition: "top center",
    textfont: { size: 11, color: COLORS.ink, shadow: "auto" },
    line: { color: COLORS.ink, width: 1.3 },
    marker: { symbol: "line-ns", size: 5, opacity: [1, 0, 1], line: { color: COLORS.ink, width: 1.3 } },
    hoverinfo: "skip",
    showlegend: false,
  };
}
