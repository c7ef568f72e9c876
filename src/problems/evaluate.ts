import { setImmediate as nextTurn } from "node:timers/promises";
import type { Distances } from "../space/distances";
import { variantOf } from "./registry";
import type { Plan, Spec } from "./variant";

/** How long the main thread may work before it lets the event loop turn. */
export const LONGEST_TURN_MS = 15;

function combine({ geometry }: Distances, spec: Spec, costs: Float64Array, plan: Plan): number {
  const { aggregate } = variantOf(spec);
  if (aggregate === "max") return costs.reduce((most, cost) => Math.max(most, cost), 0);
  if (aggregate === "sum") return costs.reduce((total, cost) => total + cost, 0);
  return aggregate(geometry, spec, costs, plan);
}

/** What each client pays under a plan. */
export function costsOf(distances: Distances, spec: Spec, plan: Plan): Float64Array {
  const serve = variantOf(spec).serve(distances, spec, plan);
  return new Float64Array(distances.clientCount).map((_, client) => serve(client).cost);
}

/** The objective of a plan, by the variant's plain evaluator. */
export function evaluate(distances: Distances, spec: Spec, plan: Plan): number {
  return combine(distances, spec, costsOf(distances, spec, plan), plan);
}

/** The same number as `evaluate`, with pauses that keep the event loop turning. */
export async function evaluateInTurns(distances: Distances, spec: Spec, plan: Plan): Promise<number> {
  const serve = variantOf(spec).serve(distances, spec, plan);
  const costs = new Float64Array(distances.clientCount);
  const clockStride = Math.ceil(distances.clientCount / 4096);
  let turnStart = performance.now();
  for (let client = 0; client < costs.length; client++) {
    costs[client] = serve(client).cost;
    if (client % clockStride === 0 && performance.now() - turnStart > LONGEST_TURN_MS) {
      await nextTurn();
      turnStart = performance.now();
    }
  }
  return combine(distances, spec, costs, plan);
}
