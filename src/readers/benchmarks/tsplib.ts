import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { sharedFloats } from "../../common/numbers";
import { matrixInstance, type PlaceList, pointInstance, sharedCopy } from "../../instance/assemble";
import type { InstanceData, Places } from "../../instance/instance-data";
import { checkLimit, checkMatrixSize, LIMITS } from "../../instance/limits";
import type { PointMetric } from "../../space/metrics";
import type { Fields } from "./fields";
import { readRecords } from "./records";

const METRICS = new Map<string, PointMetric>([
  ["EUC_2D", "euclidean-rounded"],
  ["CEIL_2D", "euclidean-ceiling"],
  ["ATT", "tsplib-att"],
  ["GEO", "tsplib-geo"],
]);

/** Per format, the columns that a row lists. A triangle by columns is the opposite triangle by rows. */
const SPANS: [RegExp, (row: number, count: number) => [start: number, end: number]][] = [
  [/^FULL_MATRIX$/, (_, count) => [0, count]],
  [/^(UPPER_ROW|LOWER_COL)$/, (row, count) => [row + 1, count]],
  [/^(LOWER_ROW|UPPER_COL)$/, (row) => [0, row]],
  [/^(UPPER_DIAG_ROW|LOWER_DIAG_COL)$/, (row, count) => [row, count]],
  [/^(LOWER_DIAG_ROW|UPPER_DIAG_COL)$/, (row) => [0, row + 1]],
];

function dimension(fields: Fields, header: Map<string, string>): number {
  const text = header.get("DIMENSION");
  if (text === undefined) throw fields.error("DIMENSION must come before the data.");
  if (!/^0*[1-9]\d*$/.test(text)) {
    throw new InputError(
      `${fields.path}: DIMENSION must be a whole number of at least 1, not ${quote(text)}.`,
    );
  }
  checkLimit(fields.path, Number(text), LIMITS.points, "points by its DIMENSION");
  return Number(text);
}

function readWeights(fields: Fields, count: number, format = ""): Float64Array {
  const span = SPANS.find(([pattern]) => pattern.test(format))?.[1];
  if (!span) throw fields.error(`the EDGE_WEIGHT_FORMAT ${quote(format)} is not FULL_MATRIX or a triangle.`);
  const isFull = format === "FULL_MATRIX";
  checkMatrixSize(fields.path, count, count);
  fields.expect(isFull ? count * count : (count * (count - 1)) / 2, `${count} × ${count} distances`);
  const values = sharedFloats(count * count);
  for (let row = 0; row < count; row++) {
    const [start, end] = span(row, count);
    for (let column = start; column < end; column++) {
      const distance = fields.number("a distance", 0);
      // Asymmetric files put a huge number on the diagonal to keep tours off it.
      if (row === column) continue;
      values[row * count + column] = distance;
      if (!isFull) values[column * count + row] = distance;
    }
  }
  return values;
}

/** GEO writes 38°24′ as 38.24. */
function decimalDegrees(values: Float64Array): Float64Array {
  return sharedCopy(values.map((value) => Math.trunc(value) + (5 * (value - Math.trunc(value))) / 3));
}

function measuredInstance(path: string, name: string, type: string, points?: PlaceList): InstanceData {
  const metric = METRICS.get(type);
  if (!metric) {
    throw new InputError(
      `${path}: the EDGE_WEIGHT_TYPE ${quote(type)} is not one of ${[...METRICS.keys()].join(", ")}, EXPLICIT.`,
    );
  }
  if (!points) throw new InputError(`${path} is truncated: it has no NODE_COORD_SECTION.`);
  if (type !== "GEO") return pointInstance(name, points, points, metric);
  const { x, y } = points.places as Required<Places>;
  const globe = {
    places: { ...points.places, x: decimalDegrees(y), y: decimalDegrees(x) },
    geographic: true,
  };
  return { ...pointInstance(name, globe, globe, metric), rawCoordinates: { x, y } };
}

/** TSPLIB 95 (Reinelt 1991). */
export function readTsplib(fields: Fields, name: string): InstanceData {
  const header = new Map<string, string>();
  let points: PlaceList | undefined;
  let weights: Float64Array | undefined;
  for (let line = fields.line(); line !== undefined && line !== "EOF"; line = fields.line()) {
    const [, key, colon, value] = /^([A-Z_]*)\s*(:?)\s*(.*)$/is.exec(line) as string[];
    const keyword = key.toUpperCase();
    if (keyword === "NODE_COORD_SECTION" || keyword === "DISPLAY_DATA_SECTION") {
      const section = readRecords(fields, dimension(fields, header), ["id", "x", "y"]);
      if (!points || keyword === "NODE_COORD_SECTION") points = section;
    } else if (keyword === "EDGE_WEIGHT_SECTION") {
      weights = readWeights(fields, dimension(fields, header), header.get("EDGE_WEIGHT_FORMAT"));
    } else if (keyword === "FIXED_EDGES_SECTION") {
      while (fields.number("a fixed edge") !== -1);
    } else if (keyword === "DIMENSION" && header.has(keyword))
      throw fields.error("DIMENSION is given twice.");
    else if (keyword && colon && !keyword.endsWith("_SECTION")) header.set(keyword, value);
    else {
      const hint = /^\d/.test(line)
        ? " There is more data than DIMENSION says, or a section has no heading."
        : "";
      throw fields.error(`expected a keyword of a TSPLIB tour instance, not ${quote(line)}.${hint}`);
    }
  }
  const type = header.get("EDGE_WEIGHT_TYPE");
  if (type === undefined)
    throw new InputError(`${fields.path} has no EDGE_WEIGHT_TYPE. It may be truncated.`);
  if (type !== "EXPLICIT") return measuredInstance(fields.path, name, type, points);
  if (!weights) throw new InputError(`${fields.path} is truncated: it has no EDGE_WEIGHT_SECTION.`);
  return matrixInstance(name, weights, points ?? { places: { count: dimension(fields, header) } });
}
