import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import type { Graph } from "../../space/geometry";
import { componentsOf } from "../../space/network/components";
import { assemble, selectPlaces, sharedCopy } from "../assemble";
import { mentionAll } from "../ids";
import type { InstanceData } from "../instance-data";
import { grouped } from "../limits";
import { networkSpace, onStreets, streetsOf } from "./on-streets";

/** `position` has each vertex's new number, or −1. */
function subgraph({ from, to, length }: Graph, position: Int32Array, vertexCount: number): Graph {
  const edges = range(from.length).filter((edge) => position[from[edge]] >= 0 && position[to[edge]] >= 0);
  const ends = (all: Int32Array): Int32Array => Int32Array.from(edges, (edge) => position[all[edge]]);
  return {
    vertexCount,
    from: ends(from),
    to: ends(to),
    length: sharedCopy(edges.map((edge) => length[edge])),
  };
}

/** The largest part in which every vertex reaches every other, with the clients and sites that stand on it. */
export function largestComponent(instance: InstanceData): InstanceData {
  const { name, geographic, geometry } = instance;
  const whole = streetsOf(instance);
  if (!whole) throw new InputError(`.largestComponent() needs a graph, and ${name} has no edges.`);
  const { partOf, sizes, largest } = componentsOf(whole);
  if (sizes.length === 1) return instance;
  const vertices = range(partOf.length).filter((vertex) => partOf[vertex] === largest);
  const position = new Int32Array(partOf.length).fill(-1);
  for (let rank = 0; rank < vertices.length; rank++) position[vertices[rank]] = rank;

  const warnings = [...(instance.warnings ?? [])];
  const keep = (role: "clients" | "sites", vertexOf: Int32Array | undefined) => {
    const all = range(instance[role].count);
    const kept = all.filter((place) => position[vertexOf?.[place] ?? place] >= 0);
    if (kept.length === 0)
      throw new InputError(`None of the ${role} of ${name} is in the largest part of its network.`);
    const lost = vertexOf ? all.filter((place) => position[vertexOf[place]] < 0) : [];
    if (lost.length > 0) {
      warnings.push(
        `These ${role} are off the largest part of the network, and were left out: ${mentionAll(instance[role], lost)}.`,
      );
    }
    const { demand, capacity, cost } = geometry;
    const amounts = geometry.clientsAreSites
      ? { demand, capacity, cost }
      : role === "clients"
        ? { demand }
        : { capacity, cost };
    return {
      list: selectPlaces({ places: instance[role], geographic, ...amounts }, kept),
      vertexOf: vertexOf && Int32Array.from(kept, (place) => position[vertexOf[place]]),
    };
  };
  const clients = keep("clients", whole.clientVertex);
  const sites = geometry.clientsAreSites ? clients : keep("sites", whole.siteVertex);
  const { count, x, y, crs } = selectPlaces({ places: whole.vertices }, vertices).places;
  const streets = {
    ...whole,
    graph: subgraph(whole.graph, position, count),
    vertices: { count, x, y, crs },
    clientVertex: clients.vertexOf,
    siteVertex: sites.vertexOf,
  };
  const part = assemble(name, clients.list, sites.list, networkSpace(streets));
  const weighted = { ...part.geometry, weighted: geometry.weighted };
  return onStreets({ ...instance, ...part, warnings, geometry: weighted }, streets);
}

/** For an infeasible problem: a sentence on its network, if that has several parts. */
export function describeParts(instance: InstanceData): string | undefined {
  const streets = streetsOf(instance);
  const parts = streets && componentsOf(streets);
  if (!parts || parts.sizes.length === 1) return undefined;
  const kind = streets.directed ? "in which every vertex reaches every other" : "with no edge between them";
  const call = streets.snapped
    ? "Call .largestComponent() on it before .along() to keep"
    : ".largestComponent() keeps";
  const [count, largest, all] = [parts.sizes.length, parts.sizes[parts.largest], parts.partOf.length].map(
    grouped,
  );
  return `The network has ${count} parts ${kind}. ${call} the largest, with ${largest} of the ${all} vertices.`;
}
