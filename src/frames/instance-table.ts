import { range } from "../common/numbers";
import { idAt } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { coordinateColumns, keptColumns, nameColumn, numberColumn } from "./place-columns";
import { type Table, tabulate } from "./table";

/** A row per client or per site. Where the clients are the sites, both are the same table. */
export function instanceTable(instance: InstanceData, which: "clients" | "sites"): Table {
  const { clientsAreSites, demand, capacity, cost } = instance.geometry;
  const places = instance[which];
  const { open } = places;
  const [ofClients, ofSites] = [clientsAreSites || which === "clients", clientsAreSites || which === "sites"];
  return tabulate(range(places.count), [
    ["id", (position) => idAt(places, position)],
    nameColumn("name", places),
    ...coordinateColumns(instance, places),
    ofClients && numberColumn("demand", demand),
    ofSites && numberColumn("capacity", capacity),
    ofSites && numberColumn("cost", cost),
    open && ["open", (position) => open[position] === 1],
    ...keptColumns(places.extras, true),
  ]);
}
