import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import { type PlaceList, pointInstance, selectPlaces } from "../instance/assemble";
import { findId, idAt } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import type { Content } from "./content";
import { type DistanceSource, oriented } from "./distance-source";
import { inOneSystem } from "./geo/ground";
import { matchDistances } from "./match-distances";
import type { Notes } from "./notes";
import { readClientsAndSites } from "./tables/clients-and-sites";
import { readPointTable } from "./tables/point-table";

type PlaceContent = Extract<Content, { kind: "places" }>;

/** What `load` was given. */
export interface Parts {
  readonly name: string;
  readonly path: string;
  readonly content: Content;
  readonly sites?: PlaceContent;
  readonly distances?: DistanceSource;
  readonly notes: Notes;
}

function listsOf({ clients, sites, geographic, geometry }: InstanceData) {
  const { demand, capacity, cost } = geometry;
  const clientList: PlaceList = { places: clients, geographic, demand, capacity, cost };
  return {
    clients: clientList,
    sites: clients === sites ? clientList : { ...clientList, places: sites, demand: undefined },
  };
}

/** The sites of a matrix that a table of clients leaves open: those clients, if it is square, or else its columns. */
function impliedSites(clients: PlaceList, distances: InstanceData, hasOwnFile: boolean): PlaceList {
  if (distances.geometry.clientsAreSites) return clients;
  const positions = range(distances.sites.count).map((site) =>
    findId(clients.places, idAt(distances.sites, site)),
  );
  const areNamedClients =
    clients.places.ids &&
    distances.sites.ids?.every((id) => typeof id === "string") &&
    !positions.includes(-1);
  if (areNamedClients) return selectPlaces(clients, positions);
  const { capacity, cost } = distances.geometry;
  return { places: distances.sites, geographic: distances.geographic, ...(hasOwnFile && { capacity, cost }) };
}

function combinePlaces(
  content: PlaceContent,
  { name, path, sites, distances: given, notes }: Parts,
): InstanceData {
  const distances = given ?? (content.distances && { path, instance: content.distances, partial: false });
  const siteTable = sites?.table ?? content.siteTable;
  const lists = readClientsAndSites(content.table, siteTable, {
    columns: content.columns,
    siteColumns: sites?.columns,
    coordinatesOptional: distances !== undefined,
  });
  if (!distances) return pointInstance(name, lists.clients, lists.sites);
  const source = oriented(distances, lists.clients.places, siteTable && lists.sites.places, notes);
  if (!siteTable) lists.sites = impliedSites(lists.clients, source.instance, given !== undefined);
  return matchDistances(name, lists, source, notes);
}

function combineInstance(
  instance: InstanceData,
  { name, path, sites, distances, notes }: Parts,
): InstanceData {
  const { space } = instance.geometry;
  let lists = listsOf(instance);
  if (sites) {
    const coordinatesOptional = space.kind !== "points" || distances !== undefined;
    const own = readPointTable(sites.table, {
      columns: sites.columns,
      holds: "sites",
      coordinatesOptional,
    });
    lists = inOneSystem(lists.clients, path, own, sites.table.source);
  }
  if (distances) {
    if (space.kind === "points") return matchDistances(name, lists, distances, notes);
    throw new InputError(
      `${path} holds distances already. Load the file of points, and give this one as distances.`,
    );
  }
  if (space.kind !== "points") return matchDistances(name, lists, { path, instance }, notes);
  return pointInstance(name, lists.clients, lists.sites, space.metric);
}

/** One instance from a main file and the files of sites and distances. */
export function combine(parts: Parts): InstanceData {
  const { content, sites, distances } = parts;
  if (content.kind === "places") return combinePlaces(content, parts);
  return sites || distances ? combineInstance(content.instance, parts) : content.instance;
}
