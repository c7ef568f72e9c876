import { sharedFloats } from "../../common/numbers";
import { type PlaceList, placesWithIds } from "../../instance/assemble";
import type { Fields } from "./fields";

/** The least and the greatest value of each kind of field. */
const BOUNDS = {
  x: [-Infinity, Infinity],
  y: [-Infinity, Infinity],
  latitude: [-90, 90],
  west: [-180, 180],
  demand: [0, Infinity],
  capacity: [0, Infinity],
  cost: [0, Infinity],
  unused: [-Infinity, Infinity],
} as const;

export type Layout = readonly (keyof typeof BOUNDS | "id" | "name")[];

/** One point per line. `west` is a longitude that is positive in the west; a `name` ends the line. */
export function readRecords(fields: Fields, count: number, layout: Layout): PlaceList {
  fields.expect(count * layout.length, `${count} points`);
  const columns = layout.map((field) => sharedFloats(field === "id" || field === "name" ? 0 : count));
  const labels = layout.map((field) => (field === "west" ? "the longitude" : `the ${field} value`));
  const ids = new Set<number>();
  const names: string[] = [];
  for (let point = 0; point < count; point++) {
    if (!layout.includes("name")) fields.startRecord(layout, `point ${point + 1} of ${count}`);
    for (let column = 0; column < layout.length; column++) {
      const field = layout[column];
      if (field === "id") {
        const id = fields.integer("the id", 0);
        if (ids.has(id)) throw fields.error(`the id ${id} is repeated.`);
        ids.add(id);
      } else if (field === "name") {
        const name = /^<(.*)>$/.exec(fields.restOfLine());
        if (!name) throw fields.error("a name in < > must follow. The file may be truncated.");
        names.push(name[1].trim());
      } else columns[column][point] = fields.number(labels[column], BOUNDS[field][0], BOUNDS[field][1]);
    }
  }
  const read = (field: Layout[number]): Float64Array | undefined => columns[layout.indexOf(field)];
  const west = read("west");
  for (let point = 0; west && point < count; point++) west[point] = 0 - west[point];
  return {
    places: {
      ...(ids.size > 0 ? placesWithIds([...ids]) : { count }),
      names: names.length > 0 ? names : undefined,
      x: west ?? read("x"),
      y: read("latitude") ?? read("y"),
    },
    geographic: west !== undefined,
    demand: read("demand"),
    capacity: read("capacity"),
    cost: read("cost"),
  };
}
