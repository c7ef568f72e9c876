import { availableParallelism } from "node:os";
import { range } from "../common/numbers";
import { instanceFromMatrix } from "../instance/from-matrix";
import { center } from "../problems/center";
import { solve } from "../solve/solve";

/**
 * Starts the threads and loads the MILP solver, which would otherwise count towards the first runs' times.
 * It takes twice as many, because a run begins while the thread of the last one is still stopping.
 */
export async function warmUp(threads: number, signal: AbortSignal): Promise<void> {
  const instance = instanceFromMatrix([[1]]);
  const spec = center.define(instance, { p: 1 });
  const count = 2 * Math.min(threads, availableParallelism());
  await Promise.allSettled(
    range(count).map(() => solve(instance, spec, { threads: 1, signal, quiet: true })),
  );
}
