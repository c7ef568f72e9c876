import { InputError } from "../../common/errors";
import type { PlaceList } from "../../instance/assemble";
import { type Columns, candidates, type Role } from "./columns";
import { readPointTable } from "./point-table";
import type { Table } from "./table";

interface Choices {
  readonly columns: Columns;
  /** Default: those of `columns` that fit the sites' table. */
  readonly siteColumns?: Columns;
  readonly coordinatesOptional?: boolean;
}

/** The choices that fit a second table. Those that can only mean sites stay, so that a slip is reported. */
export function columnsForSites(header: readonly string[], columns: Columns): Columns {
  const fits = (role: Role) =>
    columns[role] === null ||
    role === "capacity" ||
    role === "cost" ||
    candidates(header, role, columns).length > 0;
  return Object.fromEntries(Object.entries(columns).filter(([role]) => fits(role as Role)));
}

export function readClientsAndSites(
  clientTable: Table,
  siteTable: Table | undefined,
  { columns, siteColumns, coordinatesOptional }: Choices,
): { clients: PlaceList; sites: PlaceList } {
  const clients = readPointTable(clientTable, {
    columns,
    coordinatesOptional,
    holds: siteTable ? "clients" : "both",
  });
  if (!siteTable) return { clients, sites: clients };
  const sites = readPointTable(siteTable, {
    columns: siteColumns ?? columnsForSites(siteTable.header, columns),
    coordinatesOptional,
    holds: "sites",
  });
  checkSameCoordinates(clients, clientTable.source, sites, siteTable.source);
  return { clients, sites };
}

export function checkSameCoordinates(
  clients: PlaceList,
  clientSource: string,
  sites: PlaceList,
  siteSource: string,
): void {
  if (Boolean(clients.geographic) === Boolean(sites.geographic) || !clients.places.x || !sites.places.x)
    return;
  const kind = (list: PlaceList) => (list.geographic ? "lat and lon" : "x and y");
  throw new InputError(
    `${siteSource} has ${kind(sites)}, but ${clientSource} has ${kind(clients)}. Give both the same kind.`,
  );
}
