import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import { isFaultTolerant, variantOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
import { Distances } from "../space/distances";

/** Every client at its nearest working center. */
export interface Assignments {
  /** A site per client; −1 where none is in reach. */
  readonly center: readonly number[];
  /** Per client, times its demand on a weighted instance. */
  readonly cost: readonly number[];
}

export interface WorstCaseData {
  /** The centers whose failure hurts most, nearest to `client` first. Failures that add nothing are left out. */
  readonly failed: readonly number[];
  /** The client that they hurt. */
  readonly client: number;
  /** What that client pays afterwards: the plan's objective. */
  readonly cost: number;
  /** The radius while nothing fails. */
  readonly undisrupted: number;
  readonly before: Assignments;
  /** In alpha-neighbor a failed center is no client, so its own cost here may exceed the objective. */
  readonly after: Assignments;
}

function assign(distances: Distances, centers: readonly number[]): Assignments {
  const { slots, lengths } = distances.nearestCenters(centers);
  return {
    center: Array.from(slots, (slot) => centers[slot] ?? -1),
    cost: Array.from(lengths, (length, client) => distances.weigh(client, length)),
  };
}

/** The failures that hurt a plan most. Of clients that end up equally far, it names the one that loses most. */
export function worstCase(instance: InstanceData, spec: Spec, plan: Plan): WorstCaseData {
  const variant = variantOf(spec);
  if (!isFaultTolerant(spec)) {
    throw new InputError(
      `worstCase() needs a problem with failures: allNeighbor, alphaNeighbor or hardening, not ${variant.title}.`,
    );
  }
  const distances = new Distances(instance.geometry);
  const serve = variant.serve(distances, spec, plan);
  const before = assign(distances, plan.centers);
  let client = 0;
  let worst = serve(0);
  for (let other = 1; other < distances.clientCount; other++) {
    const service = serve(other);
    if (
      service.cost > worst.cost ||
      (service.cost === worst.cost && before.cost[other] < before.cost[client])
    ) {
      client = other;
      worst = service;
    }
  }
  const failed = worst.cost === Infinity ? worst.centers : worst.centers.slice(0, -1);
  const working = plan.centers.filter((center) => !failed.includes(center));
  const undisrupted = before.cost.reduce((most, cost) => Math.max(most, cost), 0);
  return { failed, client, cost: worst.cost, undisrupted, before, after: assign(distances, working) };
}
