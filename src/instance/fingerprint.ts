import { createHash, type Hash } from "node:crypto";
import { endianness } from "node:os";
import { idAt } from "./ids";
import type { InstanceData, Places } from "./instance-data";

const known = new WeakMap<InstanceData, string>();

function addNumbers(hash: Hash, values: Float64Array | undefined): void {
  hash.update(`[${values?.length ?? "none"}]`);
  if (!values) return;
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  hash.update(endianness() === "LE" ? bytes : Buffer.from(bytes).swap64());
}

function addIds(hash: Hash, places: Places): void {
  hash.update(
    JSON.stringify(Array.from({ length: places.count }, (_, position) => String(idAt(places, position)))),
  );
}

function digest({ geometry, clients, sites }: InstanceData): string {
  const { space, graph, clientsAreSites, weighted } = geometry;
  const hash = createHash("sha256").update(JSON.stringify([space.metric, clientsAreSites, weighted]));
  addIds(hash, clients);
  if (!clientsAreSites) addIds(hash, sites);
  const distances =
    space.kind === "matrix" ? [space.values] : [space.clientX, space.clientY, space.siteX, space.siteY];
  const edges = graph ? [Float64Array.from(graph.from), Float64Array.from(graph.to), graph.length] : [];
  for (const values of [...distances, geometry.demand, geometry.capacity, geometry.cost, ...edges]) {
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
