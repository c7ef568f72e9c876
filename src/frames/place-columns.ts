import { idAt } from "../instance/ids";
import type { InstanceData, Places } from "../instance/instance-data";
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
