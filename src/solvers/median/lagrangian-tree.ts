import { FREE } from "../../engines/branch/lazy-model";
import type { Steps } from "../../runtime/method";
import type { MedianGoal } from "./goal";
import type { Lagrangian, Pace } from "./lagrangian";

const NODE_PACE: Pace = {
  steps: 30,
  firstStep: 2,
  patience: 3,
};

/** The free site whose opening is most in doubt, or −1. */
function doubtfulSite(fixed: Int8Array, openings: Float64Array): number {
  let doubtful = -1;
  let least = Infinity;
  for (let site = 0; site < fixed.length; site++) {
    const certainty = Math.abs(openings[site] - 0.5);
    if (fixed[site] !== FREE || certainty >= least) continue;
    least = certainty;
    doubtful = site;
  }
  return doubtful;
}

/** Depth-first branch and bound (Beasley 1985). With few centers its nodes cost far less than those of an LP. */
export function* searchLagrangianTree(lagrangian: Lagrangian, goal: MedianGoal, p: number): Steps {
  const { thresholds, openings } = lagrangian;
  const stack = [{ fixed: lagrangian.fixed.slice(), start: thresholds.slice(), bound: -Infinity }];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const { fixed } = node;
    goal.onBound(stack[0]?.bound ?? node.bound);
    thresholds.set(node.start);
    const bound = Math.max(node.bound, yield* lagrangian.raise(fixed, NODE_PACE));
    if (bound > goal.cutoff()) continue;
    const start = thresholds.slice();
    const site = doubtfulSite(fixed, openings);
    const [opened, possible] = [1, FREE].map((state) => fixed.filter((value) => value === state).length);
    // Settling may have left one plan, which the node's next turn sees.
    if (opened === p || opened + possible === p) stack.push({ fixed, start, bound });
    else for (const to of [0, 1]) stack.push({ fixed: fixed.slice().fill(to, site, site + 1), start, bound });
  }
  goal.onBound(Infinity);
}
