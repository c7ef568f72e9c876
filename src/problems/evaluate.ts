import { setImmediate as nextTurn } from "node:timers/promises";
import type { Distances } from "../space/distances";
import { variantOf } from "./registry";
import type { Plan, Spec } from "./variant";

/** How long the main thread may work before it lets the event loop turn. */
export const LONGEST_TURN_MS = 15;

function combiner(spec: Spec): (objective: number, cost: number) => number {
  return variantOf(spec).aggregate === "max" ? Math.max : (objective, cost) => objective + cost;
}

/** The objective of a plan, by the variant's plain evaluator. */
export function evaluate(distances: Distances, spec: Spec, plan: Plan): number {
  const serve = variantOf(spec).serve(distances, spec, plan);
  const combine = combiner(spec);
  let objective = 0;
  for (let client = 0; client < distances.clientCount; client++) {
    objective = combine(objective, serve(client).cost);
  }
  return objective;
}

/** The same number as `evaluate`, with pauses that keep the event loop turning. */
export async function evaluateInTurns(distances: Distances, spec: Spec, plan: Plan): Promise<number> {
  const serve = variantOf(spec).serve(distances, spec, plan);
  const combine = combiner(spec);
  const clockStride = Math.ceil(distances.clientCount / 4096);
  let objective = 0;
  let turnStart = performance.now();
  for (let client = 0; client < distances.clientCount; client++) {
    objective = combine(objective, serve(client).cost);
    if (client % clockStride === 0 && performance.now() - turnStart > LONGEST_TURN_MS) {
      await nextTurn();
      turnStart = performance.now();
    }
  }
  return objective;
}
