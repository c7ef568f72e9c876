import { middleOf } from "./positions";
import { RADIANS } from "./sphere";
import { FEW_EDGES, type Stage } from "./stage";

/** Across fewer degrees than this, a coast that is good to a few kilometres puts places in the sea. */
const TOWN_DEGREES = 2;

/** How much longer a degree of latitude is than one of longitude. */
export const stretchOf = ({ yRange }: Stage): number =>
  1 / Math.max(0.2, Math.cos(middleOf(yRange) * RADIANS));

export function isTown(stage: Stage): boolean {
  const { xRange, yRange } = stage;
  return Math.hypot((xRange[1] - xRange[0]) / stretchOf(stage), yRange[1] - yRange[0]) < TOWN_DEGREES;
}

/** Whether a map is less than the world. */
export function isRegion({ xRange, yRange }: Stage): boolean {
  return xRange[1] - xRange[0] < 140 && yRange[1] - yRange[0] < 100;
}

/** Plotly's projected maps have neither WebGL nor images, are slow with many lines, and a town needs no projection. */
export function isProjected(stage: Stage): boolean {
  const manyStreets = (stage.streets?.graph.from.length ?? 0) > FEW_EDGES;
  return stage.kind === "globe" && !stage.crowded && !manyStreets && !stage.basemap && !isTown(stage);
}
