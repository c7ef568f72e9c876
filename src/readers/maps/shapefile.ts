import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { InputError } from "../../common/errors";
import { packagePath } from "../../common/paths";
import { checkLimit, LIMITS } from "../../instance/limits";
import type { Content, Request } from "../content";
import { decoderFor } from "../files/encoding";
import { orDamaged } from "../files/foreign";
import { readBytes } from "../files/read-bytes";
import { featureContent } from "./features";

/** What scripts/build-shapefile.mjs bundles, since shpjs cannot be required. */
interface Parsers {
  parseShp(shapes: DataView): unknown[];
  parseDbf(table: DataView, encoding: string): Record<string, unknown>[];
}

/** Gives the part with this ending, such as "dbf", if there is one. */
export type Companions = (ending: string) => Buffer | undefined;

const DELETED = 0x2a;

export function isShapefile(bytes: Buffer): boolean {
  return bytes.length >= 100 && bytes.readInt32BE(0) === 9994;
}

export function filesBeside(path: string): Companions {
  return (ending) => {
    const found = [ending, ending.toUpperCase()]
      .map((spelt) => `${path.replace(/\.[^./\\]*$/, "")}.${spelt}`)
      .find(existsSync);
    return found === undefined ? undefined : readBytes(found);
  };
}

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The parser trusts each record's length, and stops in silence at one that is cut. */
function countShapes(shapes: Buffer): number {
  const end = 2 * shapes.readUInt32BE(24);
  let [count, at] = [0, 100];
  for (; at < end; count++) {
    const length = 2 * shapes.readUInt32BE(at + 4);
    const hasParts = length > 44 && [3, 5].includes(shapes.readUInt32LE(at + 8) % 10);
    if (hasParts && 4 * shapes.readUInt32LE(at + 44) + 16 * shapes.readUInt32LE(at + 48) > length)
      throw new Error(`shape ${count + 1} is cut short`);
    at += 8 + length;
  }
  if (at !== end || end > shapes.length) throw new Error("its shapes are cut short");
  return count;
}

function encodingOf(
  source: string,
  records: Buffer,
  declared: string | undefined,
  { encoding, notes }: Request,
): string {
  const page = declared
    ?.trim()
    .replace(/^(ANSI ?|CP)?(125\d|874)$/i, "windows-$2")
    .replace(/^8859-?/, "iso-8859-")
    .replace(/^(65001|UTF8)$/i, "utf-8");
  const named =
    encoding ??
    { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5", 866: "ibm866" }[Number(page)] ??
    page;
  if (named) return decoderFor(named).encoding;
  if (isUtf8(records)) return "utf-8";
  notes.warn(
    source,
    'it has no .cpg file, and its text is read as Windows-1252. If names look wrong, pass another, as in encoding: "windows-1250".',
  );
  return "windows-1252";
}

/** A .shp file with the .dbf, .prj and .cpg that go with it. */
export function shapefileContent(
  source: string,
  whole: Buffer,
  companion: Companions,
  request: Request,
): Content {
  const table = companion("dbf");
  checkLimit(source, whole.length + (table?.length ?? 0), LIMITS.jsonBytes, "bytes of shapes and attributes");
  if (!table)
    request.notes.warn(source, "it has no .dbf file beside it, so its shapes have no ids, names or demands.");
  const { parseShp, parseDbf }: Parsers = require(packagePath("dist", "shapefile", "index.js"));
  const features = orDamaged(source, "a shapefile", () => {
    const count = countShapes(whole);
    checkLimit(source, count, LIMITS.edges, "shapes");
    const shapes = parseShp(viewOf(whole.subarray(0, 2 * whole.readUInt32BE(24))));
    if (!table) return shapes.map((geometry) => ({ geometry }));
    const [rows, start, width] = [table.readUInt32LE(4), table.readUInt16LE(8), table.readUInt16LE(10)];
    if (rows !== count)
      throw new InputError(`${source} has ${count} shapes, but its .dbf file has ${rows} rows.`);
    if (width === 0 || start + rows * width > table.length) throw new Error("its .dbf file is cut short");
    const records = parseDbf(
      viewOf(table),
      encodingOf(source, table.subarray(start), companion("cpg")?.toString("latin1"), request),
    );
    return shapes
      .map((geometry, row) => ({ geometry, properties: records[row] }))
      .filter((_, row) => table[start + row * width] !== DELETED);
  });
  return featureContent(
    source,
    features,
    companion("prj")
      ?.toString("utf8")
      .replace(/^\uFEFF/, "")
      .trim() || undefined,
    request,
  );
}
