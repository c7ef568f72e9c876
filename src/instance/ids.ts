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

const lookups = new WeakMap<readonly Id[], Map<string, number>>();

/** The position of an id, or −1. The id 7 and the text "7" are the same; "007" is another. */
export function findId(places: Places, id: unknown): number {
  if (typeof id !== "string" && typeof id !== "number") return -1;
  if (!places.ids) return /^[1-9]\d*$/.test(String(id)) && Number(id) <= places.count ? Number(id) - 1 : -1;
  let lookup = lookups.get(places.ids);
  if (!lookup) {
    lookup = new Map(places.ids.map((known, position) => [String(known), position]));
    lookups.set(places.ids, lookup);
  }
  return lookup.get(String(id)) ?? -1;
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
