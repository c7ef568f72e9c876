import { range } from "../common/numbers";
import { findId, idAt } from "../instance/ids";
import type { Id, Places } from "../instance/instance-data";

/** Where each place is among another file's labels, or −1. */
export interface Match {
  readonly positions: number[];
  readonly found: number;
  /** What it took beyond equal ids or names. */
  readonly by?: "order" | "spelling";
}

/** The position of an id that one of the two files has as pandas writes it: 1.0 for 1. */
export function findLoosely(places: Places, id: Id): number {
  const text = String(id);
  if (/^-?\d+$/.test(text)) return findId(places, `${text}.0`);
  return /^-?\d+\.0$/.test(text) ? findId(places, text.slice(0, -2)) : -1;
}

/** Without what spreadsheets and people change: letter case, leading zeros, spaces and the storage of accents. */
function bareId(id: Id): string {
  return String(id)
    .normalize()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^0+(?=\d+(\.\d+)?$)|(?<=^\d+)\.0+$/g, "");
}

function matchOf(positions: number[], by?: Match["by"]): Match {
  const hits = positions.filter((position) => position >= 0);
  return { positions, found: new Set(hits).size === hits.length ? hits.length : 0, by };
}

function bySpelling(labels: Places, ids: readonly Id[]): Match {
  const known = new Map(range(labels.count).map((position) => [bareId(idAt(labels, position)), position]));
  return matchOf(
    known.size === labels.count ? ids.map((id) => known.get(bareId(id)) ?? -1) : ids.map(() => -1),
    "spelling",
  );
}

function countsFrom(first: number, places: Places): boolean {
  return range(places.count).every((position) => idAt(places, position) === position + first);
}

/** By id, or else by name, by looser spellings of either, or by order where the labels only count. */
export function matchPlaces(labels: Places, places: Places): Match {
  const ids = range(places.count).map((position) => idAt(places, position));
  const exactly = (keys: readonly Id[]) => matchOf(keys.map((key) => findId(labels, key)));
  let best = exactly(ids);
  const lists = places.names ? [ids, places.names] : [ids];
  const attempts = [
    () => exactly(places.names ?? ids),
    () =>
      matchOf(
        ids.map((id, place) => (best.positions[place] < 0 ? findLoosely(labels, id) : findId(labels, id))),
      ),
    ...lists.map((keys) => () => bySpelling(labels, keys)),
  ];
  for (const attempt of attempts) {
    if (best.found === places.count) return best;
    const match = attempt();
    if (match.found > best.found) best = match;
  }
  const onlyCounts = labels.count === places.count && (countsFrom(0, labels) || countsFrom(1, labels));
  // Ids that partly match are more likely a slip than another way of numbering.
  const isUnrelated = best.found === 0 || countsFrom(0, places) || countsFrom(1, places);
  return best.found < places.count && onlyCounts && isUnrelated
    ? matchOf(range(places.count), "order")
    : best;
}

/** A further column of the places that holds the labels. */
export function columnWithLabels(labels: Places, places: Places): string | undefined {
  return places.extras?.find(
    ({ values }) => matchOf(values.map((value) => findId(labels, value))).found === places.count,
  )?.name;
}
