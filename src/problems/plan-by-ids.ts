import { idAt } from "../instance/ids";
import type { Id, InstanceData } from "../instance/instance-data";
import type { TwinPlan } from "./second-preferred";

/** A center inside an edge of a graph. */
export interface EdgeCenter {
  readonly from: Id;
  readonly to: Id;
  /** The distance from `from`, along the edge. */
  readonly offset: number;
}

/** What some variants' plans have besides their centers. */
export interface PlanParts {
  /** Hardening: the centers that cannot fail. Default none. */
  readonly hardened?: readonly Id[];
  /** Capacitated, and optional for one-stage robust: a center per client, in client order. */
  readonly assignment?: readonly Id[];
  /** Absolute: the centers inside edges. */
  readonly edgePoints?: readonly EdgeCenter[];
  /** Second-preferred with twins: the centers whose site holds a second one. */
  readonly twins?: readonly Id[];
}

/** A plan by ids. A result is one too. */
export interface PlanByIds extends PlanParts {
  readonly centers: readonly Id[];
}

export function planByIds(
  { sites }: InstanceData,
  plan: TwinPlan | undefined,
): { centers: Id[]; hardened?: Id[]; assignment?: Id[]; edgePoints?: EdgeCenter[]; twins?: Id[] } {
  const id = (site: number): Id => idAt(sites, site);
  return {
    centers: plan?.centers.map(id) ?? [],
    hardened: plan?.hardened?.map(id),
    assignment: plan?.assignment?.map(id),
    edgePoints: plan?.edgePoints?.map(({ from, to, offset }) => ({ from: id(from), to: id(to), offset })),
    twins: plan?.twins?.map(id),
  };
}
