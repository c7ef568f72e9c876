import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as xlsx from "@e965/xlsx";
import { afterAll } from "vitest";
import { range } from "../../src/common/numbers";
import { idAt } from "../../src/instance/ids";
import { loadInstance } from "../../src/readers/load";
import { Distances } from "../../src/space/distances";

export const folder = mkdtempSync(join(tmpdir(), "pcenter-input-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const read = (content, options?, name = "data.csv") => loadInstance(file(name, content), options);

export const idsOf = (places) => range(places.count).map((position) => idAt(places, position));

export function matrixOf({ geometry }) {
  const distances = new Distances(geometry);
  return range(geometry.clientCount).map((client) => [
    ...distances.fillRow(client, new Float64Array(geometry.siteCount)),
  ]);
}

/** The clients' ids, the sites' ids or "=", and the rows of distances. */
export const summary = (instance) =>
  `${idsOf(instance.clients)} ${instance.geometry.clientsAreSites ? "=" : idsOf(instance.sites)} ${matrixOf(instance).join(" ")}`;

/** The clients as plain columns. */
export function columnsOf({ clients, geometry }) {
  const { demand, capacity, cost } = geometry;
  const columns = {
    id: idsOf(clients),
    name: clients.names,
    x: clients.x,
    y: clients.y,
    demand,
    capacity,
    cost,
  };
  return Object.fromEntries(
    Object.entries(columns).flatMap(([key, values]) => (values ? [[key, [...values]]] : [])),
  );
}

export function workbook(sheets, bookType: xlsx.BookType = "xlsx") {
  const book = xlsx.utils.book_new();
  for (const [name, rows] of Object.entries<unknown[][]>(sheets)) {
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(rows), name);
  }
  return xlsx.write(book, { type: "buffer", bookType, compression: true, bookSST: true });
}

export const ENCODERS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
