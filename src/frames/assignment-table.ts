import { range } from "../common/numbers";
import { idAt } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
import { type KeepOption, keptColumns, nameColumn, numberColumn } from "./place-columns";
import { centerLabel, type Trip } from "./services";
import { type Columns, type Table, tabulate } from "./table";

export function assignmentTable(
  instance: InstanceData,
  spec: Spec,
  plan: Plan | undefined,
  trips: readonly Trip[],
  options: KeepOption = {},
): Table {
  const legCount = trips.reduce((most, { centers }) => Math.max(most, centers.length), 1);
  const { measures, counts, regret } = variantOf(spec);
  // In these, a client's term in the objective is the length of its last leg.
  const isPlain = measures === "radius" || counts !== undefined;
  const showCost = instance.geometry.weighted || !isPlain;
  /** Leg 0 leads to the center, the next ones to "backup", "backup2" and so on. */
  const legColumns = (leg: number): Columns<number> => {
    const role = ["center", "backup"][leg] ?? `backup${leg}`;
    const noLength = leg === 0 ? Infinity : Number.NaN;
    return [
      [role, (client) => centerLabel(instance, plan, trips[client].centers[leg])],
      nameColumn(`${role}Name`, instance.sites, (client) => trips[client].centers[leg]),
      [leg === 0 ? "distance" : `${role}Distance`, (client) => trips[client].lengths[leg] ?? noLength],
    ];
  };
  return tabulate(range(trips.length), [
    ["client", (client) => idAt(instance.clients, client)],
    nameColumn("clientName", instance.clients),
    numberColumn("demand", instance.geometry.demand),
    ...range(legCount).flatMap(legColumns),
    showCost && [regret ? "regret" : "cost", (client) => trips[client].cost],
    trips[0]?.covered !== undefined && ["covered", (client) => trips[client].covered === true],
    ...keptColumns(instance.clients.extras, options.keep),
  ]);
}
