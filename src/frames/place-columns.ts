import { idAt } from "../instance/ids";
import type { InstanceData, Places } from "../instance/instance-data";
import type { Cell, Column } from "./table";

/** A column by position, where the instance has these numbers. */
export function numberColumn(name: string, values: Float64Array | undefined): Column<number> | undefined {
  return values && [name, (position) => values[position] ?? Number.NaN];
}

/** Left out where the names are the ids. */
export function nameColumn(name: string, places: Places): Column<number> | undefined {
  const { names } = places;
  if (!names?.some((text, position) => text !== String(idAt(places, position)))) return undefined;
  return [name, (position): Cell => names[position] ?? ""];
}

export function coordinateColumns(instance: InstanceData, { x, y }: Places): (Column<number> | undefined)[] {
  if (instance.geographic) return [numberColumn("lat", y), numberColumn("lon", x)];
  return [numberColumn("x", x), numberColumn("y", y)];
}
