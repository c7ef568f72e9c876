import type { WorstCaseData } from "../analysis/worst-case";
import { range } from "../common/numbers";
import { idAt } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import { Distances } from "../space/distances";
import { shortText } from "./cell-text";
import type { Summary } from "./display";
import { nameColumn, numberColumn } from "./place-columns";
import { metricText, placesText, placeText, problemText } from "./summaries";
import { type Columns, type Table, tabulate } from "./table";

/** Each client's center after the failures, and before them. */
export function worstCaseTable(instance: InstanceData, { before, after }: WorstCaseData): Table {
  const { clients, sites, geometry } = instance;
  const distances = new Distances(geometry);
  const columnsAt = (suffix: string, { center, cost }: typeof after): Columns<number> => {
    // On a network, one sweep from the centers is much quicker than a path for each client.
    const { lengths } = distances.nearestCenters([...new Set(center)].filter((site) => site >= 0));
    return [
      [`center${suffix}`, (client) => (center[client] < 0 ? "" : idAt(sites, center[client]))],
      nameColumn(`centerName${suffix}`, sites, (client) => center[client]),
      [`distance${suffix}`, (client) => (center[client] < 0 ? Infinity : lengths[client])],
      geometry.weighted && [`cost${suffix}`, (client) => cost[client]],
    ];
  };
  return tabulate(range(clients.count), [
    ["client", (client) => idAt(clients, client)],
    nameColumn("clientName", clients),
    numberColumn("demand", geometry.demand),
    ...columnsAt("", after),
    ...columnsAt("Before", before),
  ]);
}

export function worstCaseSummary(instance: InstanceData, spec: Spec, worst: WorstCaseData): Summary {
  const { client, before, cost, undisrupted } = worst;
  return {
    title: `Worst case of the ${problemText(spec)} on ${instance.name}`,
    facts: [
      ["failed", placesText(instance.sites, worst.failed)],
      [
        "client",
        `${placeText(instance.clients, client)}: from ${shortText(before.cost[client])} to ${shortText(cost)}`,
      ],
      ["radius", `from ${shortText(undisrupted)} to ${shortText(cost)}`],
      ["metric", metricText(instance)],
    ],
  };
}
