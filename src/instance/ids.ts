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

const lookups = new WeakMap<readonly Id[], Map<Id, number>>();

/** Numbers are far quicker keys than their texts. */
function keyOf(id: Id): Id {
  return typeof id === "string" && id.charCodeAt(0) <= 57 && String(Number(id)) === id ? Number(id) : id;
}

/** The position of an id, or −1. The id 7 and the text "7" are the same; "007" is another. */
export function findId(places: Places, id: unknown): number {
  if (typeof id !== "string" && typeof id !== "number") return -1;
  const key = keyOf(id);
  if (!places.ids)
    return typeof key === "number" && Number.isInteger(key) && key >= 1 && key <= places.count ? key - 1 : -1;
  let lookup = lookups.get(places.ids);
  if (!lookup) {
    lookup = new Map();
    for (let position = 0; position < places.count; position++)
      lookup.set(keyOf(places.ids[position]), position);
    lookups.set(places.ids, lookup);
  }
  return lookup.get(key) ?? -1;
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
