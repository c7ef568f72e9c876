import { createHash, type Hash } from "node:crypto";
import { endianness } from "node:os";
import { Distances } from "../space/distances";
import { allWhole } from "../space/scanned-space";
import { idAt } from "./ids";
import type { InstanceData, Places } from "./instance-data";
import { allPairs, fitsMatrix } from "./network/on-streets";

const known = new WeakMap<InstanceData, string>();

function addBytes(hash: Hash, values: Float64Array): void {
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  hash.update(endianness() === "LE" ? bytes : Buffer.from(bytes).swap64());
}

function addNumbers(hash: Hash, values: Float64Array | Int32Array | undefined): void {
  hash.update(`[${values?.length ?? "none"}]`);
  if (values) addBytes(hash, values instanceof Int32Array ? Float64Array.from(values) : values);
}

/** A graph that fits a matrix is hashed as that matrix, whether it is kept or not. */
function addDistances(hash: Hash, { geometry, streets }: InstanceData): void {
  const { space, clientCount, siteCount } = geometry;
  if (space.kind === "matrix") addNumbers(hash, space.values);
  else if (space.kind === "points") {
    for (const values of [space.clientX, space.clientY, space.siteX, space.siteY]) addNumbers(hash, values);
  } else if (streets?.snapped || !fitsMatrix(space.graph)) {
    const { graph, directed, clientVertex, siteVertex } = space;
    hash.update(JSON.stringify([directed, graph.vertexCount]));
    for (const values of [graph.from, graph.to, graph.length, clientVertex, siteVertex])
      addNumbers(hash, values);
  } else if (allWhole(space.graph.length)) {
    // Whole lengths add up alike in any order, so one row at a time gives the bits of the matrix.
    hash.update(`[${clientCount * siteCount}]`);
    const distances = new Distances(geometry);
    const row = new Float64Array(siteCount);
    for (let client = 0; client < clientCount; client++) {
      const { places, lengths, count } = distances.sitesWithin(client, Infinity);
      row.fill(Infinity);
      for (let at = 0; at < count; at++) row[places[at]] = lengths[at];
      addBytes(hash, row);
    }
  } else addNumbers(hash, allPairs(space, clientCount, siteCount));
}

function addIds(hash: Hash, places: Places): void {
  hash.update(
    JSON.stringify(Array.from({ length: places.count }, (_, position) => String(idAt(places, position)))),
  );
}

function digest(instance: InstanceData): string {
  const { geometry, clients, sites } = instance;
  const { space, graph, clientsAreSites, weighted } = geometry;
  const hash = createHash("sha256").update(JSON.stringify([space.metric, clientsAreSites, weighted]));
  addIds(hash, clients);
  if (!clientsAreSites) addIds(hash, sites);
  addDistances(hash, instance);
  const edges = graph ? [graph.from, graph.to, graph.length] : [];
  for (const values of [geometry.demand, geometry.capacity, geometry.cost, ...edges]) {
    addNumbers(hash, values);
  }
  return hash.digest("hex").slice(0, 32);
}

/**
 * A hash of the ids and of all that affects an objective; names, units and the default p are left out.
 * Saved results hold it, so what goes into it must never change.
 */
export function fingerprint(instance: InstanceData): string {
  const result = known.get(instance) ?? digest(instance);
  known.set(instance, result);
  return result;
}
