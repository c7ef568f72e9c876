import { justBelow } from "../common/numbers";
import type { Run } from "../runtime/run";

/** Within this share of the best radius, bisecting costs more than proving that radius outright. */
const NARROW_GAP = 0.05;

/** Halfway from the bound up to `top`, or just below the best plan once that is near. */
export function radiusToProve(
  { lowerBound, upperBound }: Run,
  top = upperBound,
  narrowGap = NARROW_GAP,
): number {
  const near = top === upperBound && lowerBound >= (1 - narrowGap) * top;
  return Math.min(near ? top : (lowerBound + top) / 2, justBelow(top));
}
