import type { Geometry } from "../../space/geometry";
import type { PointMetric } from "../../space/metrics";

const WHOLE_METRICS: readonly PointMetric[] = [
  "euclidean-rounded",
  "euclidean-ceiling",
  "tsplib-att",
  "tsplib-geo",
];

function allWhole(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++)
    if (Math.floor(values[index]) !== values[index]) return false;
  return true;
}

/** Whether every distance and demand is a whole number, so that a bound can be rounded up. */
export function hasWholeCosts({ space, weighted, demand }: Geometry): boolean {
  if (weighted && demand && !allWhole(demand)) return false;
  if (space.kind === "matrix") return allWhole(space.values);
  if (space.metric !== "manhattan") return WHOLE_METRICS.includes(space.metric);
  return [space.clientX, space.clientY, space.siteX, space.siteY].every(allWhole);
}
