import { idAt } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { TwinPlan } from "../problems/second-preferred";
import type { EdgePoint, Spec } from "../problems/variant";
import {
  coordinateColumns,
  type KeepOption,
  keptColumns,
  markColumn,
  nameColumn,
  numberColumn,
} from "./place-columns";
import { allCenters, centerLabel, type Trip } from "./services";
import { type Columns, type Table, tabulate } from "./table";

type Workload = Record<"clients" | "load" | "radius" | "backupFor", number>;

function workloads(instance: InstanceData, trips: readonly Trip[]): (center: number) => Workload {
  const known = new Map<number, Workload>();
  const of = (center: number): Workload => {
    const workload = known.get(center) ?? { clients: 0, load: 0, radius: 0, backupFor: 0 };
    known.set(center, workload);
    return workload;
  };
  for (const { client, centers, lengths, covered } of trips) {
    if (centers.length === 0 || covered === false) continue;
    const first = of(centers[0]);
    first.clients++;
    first.load += instance.geometry.demand?.[client] ?? 0;
    first.radius = Math.max(first.radius, lengths[0]);
    for (const backup of centers.slice(1)) of(backup).backupFor++;
  }
  return of;
}

/** A center on a vertex is written as that vertex to itself, at offset 0. */
function edgeColumns({ sites }: InstanceData, plan: TwinPlan | undefined): Columns<number> {
  const pointOf = (center: number): EdgePoint =>
    plan?.edgePoints?.[center - sites.count] ?? { from: center, to: center, offset: 0 };
  return [
    ["from", (center) => idAt(sites, pointOf(center).from)],
    ["to", (center) => idAt(sites, pointOf(center).to)],
    ["offset", (center) => pointOf(center).offset],
  ];
}

export function facilityTable(
  instance: InstanceData,
  spec: Spec,
  plan: TwinPlan | undefined,
  trips: readonly Trip[],
  options: KeepOption = {},
): Table {
  const { demand, capacity, cost } = instance.geometry;
  const workload = workloads(instance, trips);
  const part = variantOf(spec).part?.(spec);
  return tabulate(allCenters(instance, plan), [
    ["center", (center) => centerLabel(instance, plan, center)],
    nameColumn("name", instance.sites),
    ...coordinateColumns(instance, instance.sites),
    ...(part === "edgePoints" ? edgeColumns(instance, plan) : []),
    spec.open.length > 0 && markColumn("existing", spec.open),
    part === "hardened" && markColumn("hardened", plan?.hardened),
    Boolean(plan?.twins?.length) && markColumn("twin", plan?.twins),
    ["clients", (center) => workload(center).clients],
    trips.some(({ centers }) => centers.length > 1) && ["backupFor", (center) => workload(center).backupFor],
    demand && ["load", (center) => workload(center).load],
    numberColumn("capacity", capacity),
    numberColumn("cost", cost),
    ["radius", (center) => workload(center).radius],
    ...keptColumns(instance.sites.extras, options.keep),
  ]);
}
