import { type AlternativesData, usesOf } from "../analysis/alternatives-data";
import { idAt } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { countText, percentText } from "./cell-text";
import type { Summary } from "./display";
import { coordinateColumns, nameColumn } from "./place-columns";
import { placesText, problemSummary, secondsText } from "./summaries";
import { type Table, tabulate } from "./table";

export function alternativesTable({ sites }: InstanceData, { outcomes }: AlternativesData): Table {
  const best = new Set(outcomes[0]?.plan?.centers);
  const centersOf = (rank: number): readonly number[] => outcomes[rank].plan?.centers ?? [];
  return tabulate(
    [...outcomes.keys()],
    [
      ["plan", (rank) => rank + 1],
      ["objective", (rank) => outcomes[rank].objective],
      ["status", (rank) => outcomes[rank].status],
      ["changed", (rank) => centersOf(rank).filter((site) => !best.has(site)).length],
      [
        "centers",
        (rank) =>
          centersOf(rank)
            .map((site) => idAt(sites, site))
            .join("; "),
      ],
    ],
  );
}

export function siteUseTable(instance: InstanceData, { outcomes }: AlternativesData): Table {
  const uses = new Map(usesOf(outcomes));
  return tabulate(
    [...uses.keys()],
    [
      ["site", (site) => idAt(instance.sites, site)],
      nameColumn("name", instance.sites),
      ["plans", (site) => uses.get(site) ?? 0],
      ["share", (site) => (uses.get(site) ?? 0) / outcomes.length],
      ...coordinateColumns(instance, instance.sites),
    ],
  );
}

export function alternativesSummary(instance: InstanceData, data: AlternativesData): Summary {
  const { spec, outcomes, within, complete, reason } = data;
  const { title, facts } = problemSummary(instance, spec);
  const shared = usesOf(outcomes).flatMap(([site, plans]) => (plans === outcomes.length ? [site] : []));
  const best = outcomes[0]?.status === "optimal" ? "the optimum" : "the best found";
  const how = within > 0 ? `within ${percentText(within)} of ${best}` : `as good as ${best}`;
  return {
    title: `Alternatives for the ${title}`,
    facts: [
      reason === undefined
        ? [
            "plans",
            `${countText(outcomes.length, "plan")} ${how}; there ${complete ? "are no" : "may be"} others`,
          ]
        : ["reason", reason],
      outcomes.length > 1 && ["in all of these", placesText(instance.sites, shared)],
      ...facts,
      ["run", secondsText(data.seconds)],
    ],
    table: outcomes.length > 0 ? alternativesTable(instance, data) : undefined,
  };
}
