import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../common/errors";
import { pointInstance } from "../../instance/assemble";
import type { InstanceData } from "../../instance/instance-data";
import { checkLimit, LIMITS } from "../../instance/limits";
import { toUtf8 } from "../files/encoding";
import { readBytes } from "../files/read-bytes";
import { cellText, filledCells, firstRows, type Table } from "../tables/table";
import { Fields } from "./fields";
import { type Layout, readRecords } from "./records";

/** For the formats that have no header. */
function readToEnd(fields: Fields, layout: Layout) {
  const count = fields.countLines();
  checkLimit(fields.path, count, LIMITS.points, "points");
  if (count === 0) throw new InputError(`${fields.path} has no points.`);
  return readRecords(fields, count, layout);
}

function readCounted(fields: Fields, count: number, layout: Layout) {
  const points = readRecords(fields, count, layout);
  fields.end(`${count} points`);
  return points;
}

/** Daskin's (1995) US cities: a .grt file, of whose two demands the first counts, or the counted text form. */
export function readDaskin(fields: Fields, name: string): InstanceData {
  const cities =
    fields.width() === 1
      ? readCounted(fields, fields.pointCount(), ["id", "demand", "unused", "cost", "latitude", "west"])
      : readToEnd(fields, ["id", "west", "latitude", "demand", "unused", "cost", "name"]);
  return pointInstance(name, cities, cities, "great-circle-miles");
}

const WORKBOOK_HEADINGS = "index,demand,emerg cost,failable,fixed cost,lat,lon";

export function isDaskinSheet(sheet: Table): boolean {
  return firstRows(sheet, 2)[1]?.cells.slice(0, 7).map(cellText).join() === WORKBOOK_HEADINGS;
}

/** The workbooks of Snyder and Daskin (2005): three rows of headings and parameters, then the cities. */
export function readDaskinSheet(sheet: Table, name: string): InstanceData {
  const lines: string[] = [];
  for (const [index, row] of [...sheet.rows()].entries()) {
    const cells = index === 2 ? filledCells(row).slice(1, 2) : row.cells.slice(0, 7);
    if (index >= 2) lines[row.line - 1] = cells.map(cellText).join(" ");
  }
  const fields = new Fields(sheet.source, Buffer.from(lines.join("\n")));
  const layout = ["id", "demand", "unused", "unused", "cost", "latitude", "west"] as const;
  const cities = readCounted(fields, fields.pointCount(), layout);
  return pointInstance(name, cities, cities, "great-circle-miles");
}

/** Swain's (1971) 55 points. */
export function readSwain(fields: Fields, name: string): InstanceData {
  return pointInstance(name, readToEnd(fields, ["id", "x", "y", "demand"]));
}

/** The demands of SJC818.txt lie beside it in demand-SJC818.dat. */
function demandBeside(path: string, count: number): Float64Array | undefined {
  const demandPath = join(dirname(path), `demand-${basename(path).split(".")[0]}.dat`);
  if (!existsSync(demandPath)) return undefined;
  const fields = new Fields(demandPath, toUtf8(demandPath, readBytes(demandPath)));
  const demand = fields.amounts(count, "a demand");
  fields.end(`${count} points`);
  return demand;
}

/** São José dos Campos: with capacities (Lorena and Senne 2004), or coordinates alone (Lorena and Pereira 2002). */
export function readSjc(fields: Fields, name: string): InstanceData {
  const hasP = fields.width() > 1;
  const count = fields.pointCount();
  if (hasP) {
    const p = fields.integer("p", 1, count);
    return { ...pointInstance(name, readCounted(fields, count, ["x", "y", "capacity", "demand"])), p };
  }
  const points = readCounted(fields, count, ["x", "y"]);
  return pointInstance(name, { ...points, demand: demandBeside(fields.path, count) });
}
