import { listSome, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { Id, Places } from "./instance-data";

export function idAt(places: Places, position: number): Id {
  return places.ids ? places.ids[position] : position + 1;
}

/** A place as a message names it. */
export function mention(places: Places, position: number): string {
  const id = idAt(places, position);
  const name = places.names?.[position];
  return name && name !== id ? `${quote(id)} (${name})` : quote(id);
}

export function mentionAll(places: Places, positions: readonly number[]): string {
  return listSome(positions.map((position) => mention(places, position)));
}

const lookups = new WeakMap<readonly Id[], (key: Id) => number>();

/** Numbers are far quicker keys than their texts. */
function keyOf(id: Id): Id {
  return typeof id === "string" && id.charCodeAt(0) <= 57 && String(Number(id)) === id ? Number(id) : id;
}

/** An array serves where the ids are whole numbers with few gaps, as those of a network mostly are. */
function lookupOf(ids: readonly Id[]): (key: Id) => number {
  const size = 4 * ids.length;
  if (ids.every((id) => typeof id === "number" && id >>> 0 === id && id < size)) {
    const positions = new Int32Array(size).fill(-1);
    for (let position = 0; position < ids.length; position++) positions[ids[position] as number] = position;
    return (key) => (typeof key === "number" ? (positions[key] ?? -1) : -1);
  }
  const positions = new Map<Id, number>();
  for (let position = 0; position < ids.length; position++) positions.set(keyOf(ids[position]), position);
  return (key) => positions.get(key) ?? -1;
}

/** The position of an id, or −1. The id 7 and the text "7" are the same; "007" is another. */
export function findId(places: Places, id: unknown): number {
  if (typeof id !== "string" && typeof id !== "number") return -1;
  const key = keyOf(id);
  if (!places.ids)
    return typeof key === "number" && Number.isInteger(key) && key >= 1 && key <= places.count ? key - 1 : -1;
  if (!lookups.has(places.ids)) lookups.set(places.ids, lookupOf(places.ids));
  return (lookups.get(places.ids) as (key: Id) => number)(key);
}

/** Positions of a list of site ids. `place` says where the list came from, for the error. */
export function sitePositions(sites: Places, ids: unknown, place: string): number[] {
  if (!Array.isArray(ids)) throw new InputError(`${place} takes an array of site ids, not ${quote(ids)}.`);
  return ids.map((id) => {
    const position = findId(sites, id);
    if (position >= 0) return position;
    const hint = sites.ids
      ? `Ids look like ${sites.ids.slice(0, 3).map(quote).join(", ")}.`
      : `Ids run from 1 to ${sites.count}.`;
    throw new InputError(`Unknown site id ${quote(id)} in ${place}. ${hint}`);
  });
}
