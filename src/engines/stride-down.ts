import { justBelow } from "../common/numbers";
import type { Steps } from "../runtime/method";
import type { Run } from "../runtime/run";

/** Shares of the best radius by which a search first aims below it, and below which it aims just below. */
export interface Strides {
  readonly first: number;
  readonly least: number;
  /** A stride that fails is divided by this, by default 2. */
  readonly divisor?: number;
}

/** Looks for a plan within a finite radius, and offers it to the run. A stride is a gamble, and deserves little effort. */
export type Attempt = (radius: number, striding: boolean) => Steps;

/** Searches for ever smaller radii: in strides while plans come easily, then one value at a time. */
export function* strideDown(run: Run, { first, least, divisor = 2 }: Strides, attempt: Attempt): Steps {
  for (let stride = first; run.iterationsLeft > 0 && run.lowerBound < run.upperBound; ) {
    const best = run.upperBound;
    const striding = stride >= least && best < Infinity;
    const radius = Math.max(run.lowerBound, Math.min(justBelow(best), striding ? (1 - stride) * best : best));
    yield* attempt(radius, striding);
    if (striding && run.upperBound > radius) stride /= divisor;
    yield 1;
  }
}
