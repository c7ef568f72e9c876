import type { Random } from "../common/random";

/** The nearest of 1, 2, 4 … random places, so that next door is drawn as often as the far end. */
export function drawNear(places: Int32Array, lengthOf: (place: number) => number, random: Random): number {
  let nearest = random.pick(places);
  for (let draws = places.length ** random.fraction(); draws > 2; draws--) {
    const other = random.pick(places);
    if (lengthOf(other) < lengthOf(nearest)) nearest = other;
  }
  return nearest;
}
