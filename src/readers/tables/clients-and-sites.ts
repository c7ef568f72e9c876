import type { PlaceList } from "../../instance/assemble";
import { inOneSystem } from "../geo/ground";
import { type Columns, candidates } from "./columns";
import { readPointTable } from "./point-table";
import type { Table } from "./table";
import { plainName, type Role } from "./usual-names";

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
    role === "open" ||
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
  return inOneSystem(clients, clientTable.source, sites, siteTable.source);
}

/** The table of a network's vertices. Edges name them by id, so a column of ids goes before one of names. */
export function readVertices(table: Table, columns: Columns): PlaceList {
  const own = table.header.findIndex((heading) =>
    /^(osmid|(node|vertex)(id|no|index)?|vid|n)$/.test(plainName(heading)),
  );
  const isNamed = columns.id !== undefined || own < 0 || candidates(table.header, "id", columns).length > 0;
  return readPointTable(table, {
    columns: isNamed ? columns : { ...columns, id: own + 1 },
    holds: "both",
    coordinatesOptional: true,
    noun: "vertices",
  });
}
