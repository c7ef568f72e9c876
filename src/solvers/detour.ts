import type { Distances } from "../space/distances";

/** The share by which rounding may make a direct way longer than one through a third place. */
export const DETOUR_ROUNDING = 1e-7;

/** How much longer still it can be: 0 under the triangle inequality, and Infinity for a user's matrix. */
export function detourOf({ geometry: { space } }: Distances): number {
  if (space.metric === "matrix") return Infinity;
  return space.metric === "euclidean-rounded" || space.metric === "tsplib-geo" ? 1 : 0;
}
