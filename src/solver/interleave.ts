import type { Steps } from "./method";

/**
 * Runs tasks in turn on one thread, giving each an equal share of effort, until all have returned or
 * `isOver` says so.
 */
export function interleave(tasks: readonly Steps[], isOver: () => boolean): void {
  let lanes = tasks.map((steps) => ({ steps, effort: 0 }));
  try {
    while (lanes.length > 0 && !isOver()) {
      const lane = lanes.reduce((least, other) => (other.effort < least.effort ? other : least));
      const step = lane.steps.next();
      if (step.done) lanes = lanes.filter((other) => other !== lane);
      else lane.effort += Math.max(1, step.value);
    }
  } finally {
    // Runs the tasks' own finally blocks, which free their MILP models.
    for (const steps of tasks) steps.return();
  }
}
