import type { InstanceData } from "../instance/instance-data";
import { coveredBy } from "../problems/covered";
import { geometryFor } from "../problems/own-weighting";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solve/outcome";
import { type Column, type Columns, fieldTable, type Table } from "./table";

export function historyTable({ history }: Outcome): Table {
  return fieldTable(history, ["seconds", "objective", "lowerBound", "gap"]);
}

interface Solved {
  readonly instance: InstanceData;
  readonly spec: Spec;
  readonly outcome: Outcome;
}

/** What lies within the radius, where one of the problems may leave some out. */
export function coveredColumn<Item>(
  items: readonly Item[],
  solved: (item: Item) => Solved,
): Column<Item> | false {
  const amounts = new Map(
    items.map((item) => {
      const { instance, spec, outcome } = solved(item);
      return [item, coveredBy(geometryFor(instance.geometry, spec), spec, outcome)?.amount];
    }),
  );
  return (
    [...amounts.values()].some((amount) => amount !== undefined) && [
      "covered",
      (item) => amounts.get(item) ?? Number.NaN,
    ]
  );
}

/** How each of several solves ended. */
export function outcomeColumns(solves: readonly Solved[]): Columns<Solved> {
  const fields = ["objective", "lowerBound", "gap", "status", "stoppedBy", "seconds"] as const;
  return [
    ...fields.map((field): Column<Solved> => [field, ({ outcome }) => outcome[field]]),
    coveredColumn(solves, (solve) => solve),
  ];
}
