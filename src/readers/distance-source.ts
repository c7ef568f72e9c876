import { quote } from "../common/checks";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import { matrixInstance } from "../instance/assemble";
import { idAt, mention, mentionAll } from "../instance/ids";
import type { InstanceData, Places } from "../instance/instance-data";
import { transpose } from "./finish-matrix";
import { columnWithLabels, type Match, matchPlaces } from "./match-ids";
import type { Notes } from "./notes";

/** A file of distances, and how it may be used. */
export interface DistanceSource {
  readonly path: string;
  readonly instance: InstanceData;
  /** Whether it may have rows for other places. */
  readonly partial?: boolean;
  /** Whether a place that it never names is unreachable, as after a router's cutoff. */
  readonly dropsPlaces?: boolean;
  /** Whether the user has said which way round it is. */
  readonly isOriented?: boolean;
  /** Whether the user has named amounts in it, for places that have none of their own. */
  readonly givesAmounts?: boolean;
}

type Role = "client" | "site";

export function checkFound(
  { path, dropsPlaces }: DistanceSource,
  match: Match,
  places: Places,
  labels: Places,
  role: Role,
  notes: Notes,
): void {
  const side = role === "client" ? "rows" : "columns";
  if (match.by === "order")
    notes.warn(path, `its ${side} are only numbered, and are matched to the ${role}s by their order.`);
  if (match.by === "spelling")
    notes.warn(path, `its ids match the ${role}s' only apart from letter case, spaces or leading zeros.`);
  if (match.found === places.count) return;
  const lost = range(places.count).filter((position) => match.found === 0 || match.positions[position] < 0);
  const subject = `has no distances for the ${role}${lost.length > 1 ? "s" : ""} ${mentionAll(places, lost)}`;
  // Where labels are left over too, the ids do not fit.
  const isDropped = match.found === labels.count;
  if (dropsPlaces && isDropped) {
    notes.warn(path, `it ${subject}, so no way leads there.`);
    return;
  }
  const column = columnWithLabels(labels, places);
  const remedy =
    isDropped && column === undefined
      ? 'if there is no way, pass missing: "unreachable"'
      : `choose the matching column of the ${role}s with columns: { id: ${column === undefined ? "…" : quote(column)} }`;
  throw new InputError(
    `${path} ${subject}. Its ${side} have ids like ${quote(idAt(labels, 0))}. A matrix needs a row per client and a column per site; ${remedy}.`,
  );
}

/** A matrix whose columns fit the clients better than its rows do is turned round. */
export function oriented(
  source: DistanceSource,
  clients: Places,
  sites: Places | undefined,
  notes: Notes,
): DistanceSource {
  const { instance } = source;
  const { space, clientsAreSites } = instance.geometry;
  if (source.isOriented || space.kind !== "matrix" || instance.streets || clientsAreSites) return source;
  const fit = (rows: Places, columns: Places) => {
    const matches = [matchPlaces(rows, clients), ...(sites ? [matchPlaces(columns, sites)] : [])];
    return matches.reduce((total, { found, by }) => total + (by === "order" ? 0.9 : 1) * found, 0);
  };
  const asGiven = fit(instance.clients, instance.sites);
  if (asGiven === clients.count + (sites?.count ?? 0) || fit(instance.sites, instance.clients) <= asGiven)
    return source;
  const { values, rows, columns } = transpose({
    values: space.values,
    rows: { places: instance.clients },
    columns: { places: instance.sites },
  });
  notes.about("distances").read(source.path, "turned round, since by their ids those are the sites");
  return {
    ...source,
    instance: { ...matrixInstance(instance.name, values, rows, columns), unit: instance.unit },
  };
}

/** A row that is neither a client nor a site would be lost in silence. A network's junctions are expected. */
export function checkAllUsed(
  source: string,
  distances: InstanceData,
  rows: number[],
  columns: number[],
): void {
  const { clientsAreSites, clientCount, space } = distances.geometry;
  if (space.metric === "shortest-path") return;
  const used = new Set(clientsAreSites ? [...rows, ...columns] : rows);
  const unused = range(clientCount).find((row) => !used.has(row));
  if (unused === undefined) return;
  throw new InputError(
    `${source} has distances from ${mention(distances.clients, unused)}, which is not among the points. ` +
      "Add the point, or to use a part of the matrix on purpose, pass distances: { path, partial: true }.",
  );
}
