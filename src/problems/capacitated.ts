import { fitIn, totalOf } from "../common/amounts";
import { checkKeys } from "../common/checks";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { Distances } from "../space/distances";
import type { Geometry } from "../space/geometry";
import { faultOfAssignment } from "./assignment";
import { checkSomeSiteAllowed, tooManyCenters } from "./at-most-p";
import { requireDemand } from "./demand";
import { checkP, type WithP } from "./parameters";
import { unreachableClient } from "./reachability";
import type { SpecWithP, Variant } from "./variant";

export type CapacitatedParameters = WithP;
export type CapacitatedSpec = SpecWithP;

/** The demands and capacities of an instance that `define` has accepted. */
export function amountsOf({ demand, capacity }: Geometry): { demand: Float64Array; capacity: Float64Array } {
  if (demand && capacity) return { demand, capacity };
  throw new InputError("A capacitated problem needs demands and capacities.");
}

/** The demand that an assignment sends to each site. */
export function loadsOf(geometry: Geometry, assignment: ArrayLike<number>): Float64Array {
  const loads = new Float64Array(geometry.siteCount);
  for (const [client, demand] of amountsOf(geometry).demand.entries()) loads[assignment[client]] += demand;
  return loads;
}

function clientsBySite(assignment: ArrayLike<number>, clients: readonly number[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const client of clients) {
    const group = groups.get(assignment[client]);
    if (group) group.push(client);
    else groups.set(assignment[client], [client]);
  }
  return groups;
}

/** The sites to which an assignment sends more than they hold. */
export function overloadedSites(
  geometry: Geometry,
  assignment: ArrayLike<number>,
  clients: readonly number[] = range(geometry.clientCount),
): Set<number> {
  const { demand, capacity } = amountsOf(geometry);
  const overloaded = new Set<number>();
  for (const [site, group] of clientsBySite(assignment, clients)) {
    const load = group.map((client) => demand[client]);
    if (!fitIn(load, [capacity[site]])) overloaded.add(site);
  }
  return overloaded;
}

/** Each client's unweighted length to its site. */
export function assignedLengths(distances: Distances, assignment: ArrayLike<number>): Float64Array {
  const lengths = new Float64Array(distances.clientCount);
  for (const [site, group] of clientsBySite(assignment, range(lengths.length))) {
    // On roads this starts one search from the site, which then answers for all of its clients.
    if (distances.geometry.space.kind === "network") distances.clientsWithin(site, 0);
    for (const client of group) lengths[client] = distances.unweighted(client, site);
  }
  return lengths;
}

function oversizedClient(instance: InstanceData, roomiestFirst: readonly number[]): string | undefined {
  const { demand, capacity } = amountsOf(instance.geometry);
  const distances = new Distances(instance.geometry);
  for (const [client, amount] of demand.entries()) {
    const site = roomiestFirst.find((site) => distances.unweighted(client, site) < Infinity);
    if (site === undefined || fitIn([amount], [capacity[site]])) continue;
    return (
      `Client ${mention(instance.clients, client)} is too large for any site: its demand is ${amount}, ` +
      `and the largest capacity that it can use is ${capacity[site]}.`
    );
  }
  return undefined;
}

function lackOfCapacity({ geometry }: InstanceData, spec: SpecWithP, roomiestFirst: readonly number[]) {
  const { demand, capacity } = amountsOf(geometry);
  const roomiest = [...new Set([...spec.open, ...roomiestFirst])].slice(0, spec.p);
  const rooms = roomiest.map((site) => capacity[site]);
  if (fitIn([...demand], rooms)) return undefined;
  const [needed, room] = [totalOf([...demand]), totalOf(rooms)];
  return `Too little total capacity: the demand is ${needed}, but p = ${spec.p} centers hold at most ${room}.`;
}

/** Sends each client whole to one of at most p centers, within capacities, minimising the longest assignment. */
export const capacitated: Variant<CapacitatedSpec, CapacitatedParameters> = {
  name: "capacitated",
  title: "capacitated p-center",
  measures: "radius",
  aggregate: "max",
  legs: "star",
  part: () => "assignment",
  define(instance, parameters) {
    checkKeys("capacitated()", parameters, ["p"]);
    if (!instance.geometry.capacity) {
      throw new InputError(
        `capacitated() needs a capacity for every site, but site ${mention(instance.sites, 0)} of ` +
          `${instance.name} has none. Give the instance a capacity column or option.`,
      );
    }
    requireDemand(instance, "capacitated()");
    return { variant: "capacitated", p: checkP(instance, parameters.p), open: [], forbidden: [] };
  },
  describe: ({ p }) => `p = ${p}`,
  checkSites: checkSomeSiteAllowed,
  faultOf(instance, spec, { centers, assignment }) {
    if (!assignment) return "it has no assignment, which a capacitated plan needs: a site id per client";
    return tooManyCenters(centers.length, spec) ?? faultOfAssignment(instance, centers, assignment);
  },
  whyInfeasible(instance, spec) {
    const { capacity } = amountsOf(instance.geometry);
    const forbidden = new Set(spec.forbidden);
    const roomiestFirst = range(instance.sites.count)
      .filter((site) => !forbidden.has(site))
      .sort((a, b) => capacity[b] - capacity[a]);
    return (
      unreachableClient(instance, spec) ??
      oversizedClient(instance, roomiestFirst) ??
      lackOfCapacity(instance, spec, roomiestFirst)
    );
  },
  serve(distances, _spec, { assignment }) {
    if (!assignment) {
      throw new InputError(
        "A capacitated plan needs its assignment as the second argument: a site id per client. " +
          "For the best assignment to given sites, open them and solve.",
      );
    }
    const overloaded = overloadedSites(distances.geometry, assignment);
    const lengths = assignedLengths(distances, assignment);
    return (client) => {
      const site = assignment[client];
      return {
        cost: overloaded.has(site) ? Infinity : distances.weigh(client, lengths[client]),
        centers: [site],
      };
    };
  },
};
