import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { checkLimit, LIMITS } from "../../instance/limits";
import type { Table } from "./table";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A row per object, and a column for every key that any of them has. */
export function objectTable(source: string, objects: unknown, rowWord: Table["rowWord"] = "row"): Table {
  if (!Array.isArray(objects) || objects.length === 0) {
    throw new InputError(
      `${source} needs an array of objects such as { x: 1, y: 2 }, not ${quote(objects)}.`,
    );
  }
  checkLimit(source, objects.length, LIMITS.edges, "rows");
  const positions = new Map<string, number>();
  for (const [index, object] of objects.entries()) {
    if (!isRecord(object)) {
      throw new InputError(
        `${source}, ${rowWord} ${index + 1}: expected an object such as { x: 1, y: 2 }, not ${quote(object)}.`,
      );
    }
    for (const key of Object.keys(object)) if (!positions.has(key)) positions.set(key, positions.size);
    checkLimit(source, positions.size, LIMITS.columns, "columns");
  }
  return {
    source,
    rowWord,
    header: [...positions.keys()],
    typed: true,
    mostRows: () => objects.length,
    *rows() {
      for (const [index, object] of objects.entries()) {
        const cells: unknown[] = [];
        for (const key of Object.keys(object)) cells[positions.get(key) as number] = object[key];
        yield { cells, line: index + 1 };
      }
    },
  };
}
