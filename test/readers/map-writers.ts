import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import sqlite from "node-sqlite3-wasm";
import wkx from "wkx";
import { folder } from "./support";

const little = (size, ...values) =>
  Buffer.concat(values.map((value) => Buffer.from(Uint32Array.of(value).buffer, 0, size)));
const big = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const doubles = (values) => Buffer.from(Float64Array.from(values).buffer);

export function zip(files, deflated = true) {
  const [parts, directory] = [[], []];
  let offset = 0;
  for (const [name, content] of Object.entries<Buffer | string>(files)) {
    const [path, plain] = [Buffer.from(name), Buffer.from(content)];
    const data = deflated ? deflateRawSync(plain) : plain;
    const fields = [
      little(2, 20, 0, deflated ? 8 : 0, 0, 0),
      little(4, 0, data.length, plain.length),
      little(2, path.length, 0),
    ];
    parts.push(Buffer.concat([Buffer.from("PK\x03\x04"), ...fields, path, data]));
    directory.push(Buffer.from("PK\x01\x02\x14\0"), ...fields, Buffer.alloc(10), little(4, offset), path);
    offset += parts.at(-1).length;
  }
  const [count, size] = [parts.length, Buffer.concat(directory).length];
  return Buffer.concat([
    ...parts,
    ...directory,
    Buffer.from("PK\x05\x06"),
    little(2, 0, 0, count, count),
    little(4, size, offset),
    little(2, 0),
  ]);
}

function shapeRecord(shape) {
  if (!shape) return little(4, 0);
  if (typeof shape[0] === "number") return Buffer.concat([little(4, 1), doubles(shape)]);
  const starts = shape.map((_, ring) => shape.slice(0, ring).flat().length);
  return Buffer.concat([
    little(4, 5),
    Buffer.alloc(32),
    little(4, shape.length, shape.flat().length, ...starts),
    doubles(shape.flat(2)),
  ]);
}

/** Each shape is a point, a list of rings or null. `columns` are lists of numbers or of Latin-1 text. */
export function shapefile(name, shapes, columns, others = {}) {
  const records = shapes.map(shapeRecord).flatMap((record, row) => [big(row + 1, record.length / 2), record]);
  const body = Buffer.concat(records);
  const header = [
    big(9994, 0, 0, 0, 0, 0, 50 + body.length / 2),
    little(4, 1000, records[1].readUInt32LE()),
    Buffer.alloc(64),
  ];
  const entries = Object.entries<unknown[]>(columns);
  const fields = entries.map(([key, [first]]) =>
    `${key.padEnd(11, "\0")}${typeof first === "number" ? "N" : "C"}\0\0\0\0\x14`.padEnd(32, "\0"),
  );
  const rows = shapes.map(
    (_, row) => ` ${entries.map(([, values]) => String(values[row]).padEnd(20)).join("")}`,
  );
  const table = [
    little(4, 3, shapes.length),
    little(2, 33 + 32 * fields.length, rows[0].length),
    Buffer.alloc(20),
  ];
  const parts = {
    shp: Buffer.concat([...header, body]),
    dbf: Buffer.concat([...table, Buffer.from(`${fields.join("")}\r${rows.join("")}`, "latin1")]),
    ...others,
  };
  return Object.fromEntries(Object.entries(parts).map(([ending, content]) => [`${name}.${ending}`, content]));
}

/** Each layer has an EPSG code, and rows of cells that end in WKT. */
export function geopackage(layers) {
  const path = join(folder, "written.gpkg");
  const database = new sqlite.Database(path);
  database.exec(`PRAGMA page_size = 512; PRAGMA synchronous = OFF; CREATE TABLE gpkg_contents (table_name, data_type);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
    CREATE TABLE gpkg_spatial_ref_sys (srs_id PRIMARY KEY, organization, organization_coordsys_id, definition)`);
  for (const [name, { srs, rows, header = ["name"] }] of Object.entries<{ srs; rows; header? }>(layers)) {
    database.exec(`INSERT INTO gpkg_contents VALUES ('${name}', 'features');
      INSERT INTO gpkg_geometry_columns VALUES ('${name}', 'geom', ${srs});
      INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (${srs}, 'EPSG', ${srs}, '');
      CREATE TABLE "${name}" (fid INTEGER PRIMARY KEY, ${header}, geom)`);
    for (const row of rows) {
      const blob = Buffer.concat([
        Buffer.from("GP\0\x03"),
        little(4, srs),
        Buffer.alloc(32),
        wkx.Geometry.parse(row.at(-1)).toWkb(),
      ]);
      database.run(`INSERT INTO "${name}" VALUES (NULL, ${row.map(() => "?")})`, [...row.slice(0, -1), blob]);
    }
  }
  database.close();
  const bytes = readFileSync(path);
  rmSync(path);
  return bytes;
}

export function npy(rows, byColumns = false) {
  const shape = `(${rows.length}, ${rows[0].length})`;
  const header = `${`{'descr': '<f8', 'fortran_order': ${byColumns ? "True" : "False"}, 'shape': ${shape}, }`.padEnd(117)}\n`;
  const values = byColumns ? rows[0].flatMap((_, column) => rows.map((row) => row[column])) : rows.flat();
  return Buffer.concat([
    Buffer.from("\x93NUMPY\x01\0", "latin1"),
    little(2, header.length),
    Buffer.from(header),
    doubles(values),
  ]);
}
