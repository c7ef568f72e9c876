import { range } from "../common/numbers";
import { selectCells } from "../space/restrict";
import { matrixInstance, type PlaceList, selectPlaces } from "./assemble";
import { findId, idAt } from "./ids";
import type { InstanceData } from "./instance-data";

/** Where rows and columns bear the same ids, in any order, the clients are the sites. */
export function labelledMatrix(
  name: string,
  values: Float64Array,
  clients: PlaceList,
  sites: PlaceList,
): InstanceData {
  const { count } = clients.places;
  if (count !== sites.places.count) return matrixInstance(name, values, clients, sites);
  const columns = range(count).map((client) => findId(sites.places, idAt(clients.places, client)));
  if (columns.includes(-1)) return matrixInstance(name, values, clients, sites);
  const inOrder = columns.every((column, client) => column === client);
  const { capacity, cost } = selectPlaces(sites, columns);
  const ordered = inOrder ? values : selectCells(values, count, range(count), columns);
  return matrixInstance(name, ordered, { ...clients, capacity, cost });
}
