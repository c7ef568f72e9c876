import { checkChoice } from "../common/checks";
import { InputError } from "../common/errors";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { ruleOf } from "../solvers/rules";
import type { Settings } from "./outcome";

/** The share of the time limit that is kept for breaking ties. */
const TIE_BREAK_SHARE = 0.2;

export const UNPROVED_TIE_BREAK = "The tie-break ended before it proved its total distance the least.";

export interface TieBreakOption {
  /**
   * `"total-distance"` picks, among equally good plans, one with the least total distance from the clients to
   * their nearest centers. A fifth of the time limit is kept for it.
   */
  tieBreak?: "total-distance";
}

/** Checks the option, and returns the time limit of the work before the tie-break. */
export function timeBeforeTieBreak(
  specs: readonly Spec[],
  tieBreak: unknown,
  { timeLimit }: Settings,
): number {
  if (tieBreak === undefined) return timeLimit;
  checkChoice("tieBreak", tieBreak, ["total-distance"]);
  const unsupported = specs.find((spec) => !ruleOf(spec));
  if (!unsupported) return (1 - TIE_BREAK_SHARE) * timeLimit;
  throw new InputError(
    `tieBreak works with center, allNeighbor, alphaNeighbor and hardening, not with ${variantOf(unsupported).title}.`,
  );
}
