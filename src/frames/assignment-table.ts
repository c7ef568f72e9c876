import { range } from "../common/numbers";
import { idAt } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import type { Plan, Spec } from "../problems/variant";
import { nameColumn, numberColumn } from "./place-columns";
import { centerLabel, type Trip } from "./services";
import { type Column, type Table, tabulate } from "./table";

/** In these variants a client's term in the objective is the length of its one leg. */
const ONE_LEG = ["center", "absoluteCenter", "capacitated"];

function byClient(column: Column<number> | undefined): Column<Trip> | undefined {
  return column && [column[0], ({ client }) => column[1](client)];
}

/** Leg 0 leads to the center, the next ones to "backup", "backup2" and so on. */
function legColumns(
  instance: InstanceData,
  plan: Plan | undefined,
  leg: number,
): (Column<Trip> | undefined)[] {
  const role = ["center", "backup"][leg] ?? `backup${leg}`;
  const name = nameColumn(`${role}Name`, instance.sites);
  const noLength = leg === 0 ? Infinity : Number.NaN;
  return [
    [role, ({ centers }) => centerLabel(instance, plan, centers[leg])],
    name && [name[0], ({ centers }) => name[1](centers[leg])],
    [leg === 0 ? "distance" : `${role}Distance`, ({ lengths }) => lengths[leg] ?? noLength],
  ];
}

export function assignmentTable(
  instance: InstanceData,
  spec: Spec,
  plan: Plan | undefined,
  trips: readonly Trip[],
): Table {
  const legCount = trips.reduce((most, { centers }) => Math.max(most, centers.length), 1);
  const showCost = instance.geometry.weighted || !ONE_LEG.includes(spec.variant);
  return tabulate(trips, [
    ["client", ({ client }) => idAt(instance.clients, client)],
    byClient(nameColumn("clientName", instance.clients)),
    byClient(numberColumn("demand", instance.geometry.demand)),
    ...range(legCount).flatMap((leg) => legColumns(instance, plan, leg)),
    showCost && [spec.variant === "robust" ? "regret" : "cost", ({ cost }) => cost],
  ]);
}
