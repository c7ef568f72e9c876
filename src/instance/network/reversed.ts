import { InputError } from "../../common/errors";
import { sharedFloats } from "../../common/numbers";
import { reversedGraph } from "../../space/network/arcs";
import type { InstanceData } from "../instance-data";
import { onStreets, streetsOf } from "./on-streets";

/** Distances from the site to the client. Where both ways are alike, nothing changes. */
export function reversed(instance: InstanceData): InstanceData {
  const { geometry } = instance;
  const { space, siteCount: count } = geometry;
  const streets = streetsOf(instance);
  if (streets?.directed) return onStreets(instance, { ...streets, graph: reversedGraph(streets.graph) });
  if (streets || space.kind !== "matrix") return instance;
  if (!geometry.clientsAreSites) {
    throw new InputError(
      `.reversed() needs the distances from the sites to the clients, and the matrix of ${instance.name} has ` +
        "only those from clients to separate sites. Load a matrix of the other way, still with a row per client.",
    );
  }
  const values = sharedFloats(count * count);
  for (let from = 0; from < count; from++) {
    for (let to = 0; to < count; to++) values[from * count + to] = space.values[to * count + from];
  }
  return { ...instance, geometry: { ...geometry, space: { ...space, values } } };
}
