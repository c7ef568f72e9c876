import { idAt } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import type { TwinPlan } from "../problems/second-preferred";
import type { EdgePoint, VariantName } from "../problems/variant";
import { markColumn } from "./place-columns";
import type { Column } from "./table";

interface VariantColumns {
  /** The heading of a client's term in the objective. Default "cost". */
  readonly cost?: string;
  /** Where a center stands, besides its coordinates. */
  position?(instance: InstanceData, plan?: TwinPlan): Column<number>[];
  /** Sets some centers apart. */
  mark?(plan?: TwinPlan): Column<number> | undefined;
  /** The sites that a front's table lists beside the centers. */
  readonly listed?: "hardened";
}

/** A center on a vertex is written as that vertex to itself, at offset 0. */
function edgeColumns({ sites }: InstanceData, plan?: TwinPlan): Column<number>[] {
  const pointOf = (center: number): EdgePoint =>
    plan?.edgePoints?.[center - sites.count] ?? { from: center, to: center, offset: 0 };
  return [
    ["from", (center) => idAt(sites, pointOf(center).from)],
    ["to", (center) => idAt(sites, pointOf(center).to)],
    ["offset", (center) => pointOf(center).offset],
  ];
}

/** What a variant adds to the tables. Most add nothing. */
export const VARIANT_COLUMNS: Readonly<Partial<Record<VariantName, VariantColumns>>> = {
  absoluteCenter: { position: edgeColumns },
  hardening: { mark: (plan) => markColumn("hardened", plan?.hardened), listed: "hardened" },
  robust: { cost: "regret" },
  secondPreferred: { mark: (plan) => (plan?.twins?.length ? markColumn("twin", plan.twins) : undefined) },
};
