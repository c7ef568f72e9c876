import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Sqlite from "node-sqlite3-wasm";
import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { checkLimit, LIMITS } from "../../instance/limits";
import type { Content, Request } from "../content";
import { chooseLayer } from "../files/choose-part";
import { orDamaged } from "../files/foreign";
import { parseWellKnown } from "../geo/position";
import { featureContent } from "./features";

/** Only real tables, since a view could run for ever. */
const LAYERS = `SELECT c.table_name AS name, g.column_name AS shape, s.organization, s.organization_coordsys_id AS code, s.definition
  FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name AND m.type = 'table'
  LEFT JOIN gpkg_geometry_columns g ON g.table_name = c.table_name LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
  WHERE c.data_type IN ('features', 'attributes') AND c.table_name <> 'layer_styles'`;
const OWN_TABLES = `SELECT count(*) AS count FROM sqlite_master
  WHERE type = 'table' AND name IN ('gpkg_contents', 'gpkg_geometry_columns', 'gpkg_spatial_ref_sys')`;
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];

interface Layer {
  readonly name: string;
  readonly shape: string | null;
  readonly organization: string | null;
  readonly code: number | null;
  readonly definition: string | null;
}

export function isSqlite(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 16) === "SQLite format 3\0";
}

/** A header with the bounding box, and then WKB. */
function shapeOf(blob: unknown): unknown {
  if (!(blob instanceof Uint8Array) || blob[3] & 0x10) return undefined;
  const wkb = Buffer.from(blob.buffer, blob.byteOffset, blob.length).subarray(
    8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7],
  );
  return parseWellKnown(wkb) ?? { type: "damaged shape" };
}

function plainCell(cell: unknown): unknown {
  return typeof cell === "bigint" ? String(cell) : cell instanceof Uint8Array ? null : cell;
}

function readLayer(database: Sqlite.Database, { path, sheet }: Request) {
  if (database.get(OWN_TABLES)?.count !== 3) {
    throw new InputError(
      `${path} is an SQLite database, not a GeoPackage. Export its table as CSV: sqlite3 -header -csv FILE "SELECT * FROM …".`,
    );
  }
  const layers = database.all(LAYERS) as unknown as Layer[];
  const layer = chooseLayer(path, layers, sheet, ({ shape }) => shape !== null);
  const source = layers.length > 1 ? `${path}, layer ${quote(layer.name)}` : path;
  const table = `"${layer.name.replaceAll('"', '""')}"`;
  checkLimit(
    source,
    Number(database.get(`SELECT count(*) AS count FROM ${table}`)?.count),
    LIMITS.edges,
    "features",
  );
  const features = database.all(`SELECT * FROM ${table}`).map((row) => ({
    geometry: shapeOf(row[layer.shape ?? ""]),
    properties: Object.fromEntries(
      Object.entries(row).flatMap(([key, cell]) => (key === layer.shape ? [] : [[key, plainCell(cell)]])),
    ),
  }));
  const isCoded = /^(EPSG|ESRI)$/i.test(layer.organization ?? "");
  const crs = isCoded
    ? `${layer.organization}:${layer.code}`
    : /\[/.test(layer.definition ?? "")
      ? String(layer.definition)
      : undefined;
  return { source, features, crs };
}

/** SQLite reads a copy, since it would put its lock beside the user's file. */
export function geopackageContent(bytes: Buffer, request: Request): Content {
  const { path, notes } = request;
  checkLimit(path, bytes.length, LIMITS.jsonBytes, "bytes of GeoPackage");
  if (statSync(`${path}-wal`, { throwIfNoEntry: false })?.size)
    notes.warn(path, "another program has it open, and its latest edits may be missing. Close it there.");
  const { Database }: typeof Sqlite = require("node-sqlite3-wasm");
  const folder = mkdtempSync(join(tmpdir(), "pcenter-"));
  let database: Sqlite.Database | undefined;
  try {
    // This build cannot open a file that is marked for a write-ahead log.
    writeFileSync(
      join(folder, "copy.gpkg"),
      bytes.fill(1, Math.min(18, bytes.length), Math.min(20, bytes.length)),
    );
    const { source, features, crs } = orDamaged(path, "a GeoPackage", () => {
      database = new Database(join(folder, "copy.gpkg"), { readOnly: true });
      return readLayer(database, request);
    });
    return featureContent(source, features, crs, request);
  } finally {
    database?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
