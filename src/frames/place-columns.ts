import { listSome, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { idAt } from "../instance/ids";
import type { ExtraColumn, InstanceData, Places } from "../instance/instance-data";
import type { Column, Columns } from "./table";

/** A column by position, where the instance has these numbers. */
export function numberColumn(name: string, values: Float64Array | undefined): Column<number> | undefined {
  return values && [name, (position) => values[position] ?? Number.NaN];
}

export function markColumn(name: string, positions: readonly number[] = []): Column<number> {
  const marked = new Set(positions);
  return [name, (position) => marked.has(position)];
}

/** Left out where the names are the ids. `at` gives the place that a row stands for. */
export function nameColumn(
  name: string,
  places: Places,
  at = (row: number) => row,
): Column<number> | undefined {
  const { names } = places;
  if (!names?.some((text, position) => text !== String(idAt(places, position)))) return undefined;
  return [name, (row) => names[at(row)] ?? ""];
}

export function coordinateColumns(instance: InstanceData, { x, y }: Places): Columns<number> {
  if (instance.geographic) return [numberColumn("lat", y), numberColumn("lon", x)];
  return [numberColumn("x", x), numberColumn("y", y)];
}

export interface KeepOption {
  /** Adds further columns of your file: `true` for all, or their headings. */
  keep?: boolean | readonly string[];
}

/** Those of a user's further columns that `keep` asks for. */
export function keptColumns(
  extras: readonly ExtraColumn[] = [],
  keep: KeepOption["keep"] = false,
): Column<number>[] {
  if (typeof keep !== "boolean" && !Array.isArray(keep)) {
    throw new InputError(`keep must be true, false or a list of headings, not ${quote(keep)}.`);
  }
  const named = (name: string): ExtraColumn => {
    const found = extras.find((column) => column.name === name);
    if (found) return found;
    const known = listSome([...new Set(extras.map((column) => quote(column.name)))], 20) || "none";
    throw new InputError(`There is no further column ${quote(name)} to keep. Further columns: ${known}.`);
  };
  const kept = keep === true ? extras : (keep || []).map(named);
  return kept.map(({ name, values }) => {
    const missing = values.some((value) => typeof value === "number") ? Number.NaN : "";
    return [name, (position) => values[position] ?? missing];
  });
}
