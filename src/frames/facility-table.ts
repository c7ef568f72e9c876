import type { InstanceData } from "../instance/instance-data";
import type { Plan, Spec } from "../problems/variant";
import {
  coordinateColumns,
  type KeepOption,
  keptColumns,
  markColumn,
  nameColumn,
  numberColumn,
} from "./place-columns";
import { allCenters, centerLabel, type Trip } from "./services";
import { type Table, tabulate } from "./table";
import { VARIANT_COLUMNS } from "./variant-columns";

type Workload = Record<"clients" | "load" | "radius" | "backupFor", number>;

function workloads(instance: InstanceData, trips: readonly Trip[]): (center: number) => Workload {
  const known = new Map<number, Workload>();
  const of = (center: number): Workload => {
    const workload = known.get(center) ?? { clients: 0, load: 0, radius: 0, backupFor: 0 };
    known.set(center, workload);
    return workload;
  };
  for (const { client, centers, lengths } of trips) {
    if (centers.length === 0) continue;
    const first = of(centers[0]);
    first.clients++;
    first.load += instance.geometry.demand?.[client] ?? 0;
    first.radius = Math.max(first.radius, lengths[0]);
    for (const backup of centers.slice(1)) of(backup).backupFor++;
  }
  return of;
}

export function facilityTable(
  instance: InstanceData,
  spec: Spec,
  plan: Plan | undefined,
  trips: readonly Trip[],
  options: KeepOption = {},
): Table {
  const { demand, capacity, cost } = instance.geometry;
  const workload = workloads(instance, trips);
  return tabulate(allCenters(instance, plan), [
    ["center", (center) => centerLabel(instance, plan, center)],
    nameColumn("name", instance.sites),
    ...coordinateColumns(instance, instance.sites),
    ...(VARIANT_COLUMNS[spec.variant]?.position?.(instance, plan) ?? []),
    spec.open.length > 0 && markColumn("existing", spec.open),
    VARIANT_COLUMNS[spec.variant]?.mark?.(plan),
    ["clients", (center) => workload(center).clients],
    trips.some(({ centers }) => centers.length > 1) && ["backupFor", (center) => workload(center).backupFor],
    demand && ["load", (center) => workload(center).load],
    numberColumn("capacity", capacity),
    numberColumn("cost", cost),
    ["radius", (center) => workload(center).radius],
    ...keptColumns(instance.sites.extras, options.keep),
  ]);
}
