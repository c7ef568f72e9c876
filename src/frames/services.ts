import { range } from "../common/numbers";
import { idAt } from "../instance/ids";
import type { Id, InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
import { Distances } from "../space/distances";
import { numberText } from "./cell-text";

/** How a plan serves one client. */
export interface Trip {
  readonly client: number;
  readonly cost: number;
  /** The center, then its backups. Edge point k counts as site `siteCount + k`. */
  readonly centers: readonly number[];
  /** The unweighted length of the leg to each of `centers`. */
  readonly lengths: readonly number[];
  /** Whether the client is within the radius, where the problem may leave some out. */
  readonly covered?: boolean;
}

export function tripsOf(instance: InstanceData, spec: Spec, plan: Plan | undefined): Trip[] {
  if (!plan) return [];
  const distances = new Distances(instance.geometry);
  const variant = variantOf(spec);
  const serve = variant.serve(distances, spec, plan);
  const unweighted = plan.edgePoints?.length
    ? variant.serve(new Distances({ ...instance.geometry, weighted: false }), spec, plan)
    : undefined;
  const trips = range(distances.clientCount).map((client) => {
    const { cost, centers } = serve(client);
    const lengths = centers.map((center, leg) => {
      if (unweighted) return unweighted(client).cost;
      if (leg > 0 && variant.legs === "chain") return distances.betweenSites(centers[leg - 1], center);
      return distances.unweighted(client, center);
    });
    return { client, cost, centers, lengths };
  });
  const { aggregate, reach } = variant;
  if (!reach || !("by" in spec) || typeof aggregate === "string") return trips;
  const costs = Float64Array.from(trips, ({ cost }) => cost);
  const radius = reach(spec, aggregate(instance.geometry, spec, costs, plan));
  return trips.map((trip) => ({ ...trip, covered: trip.cost <= radius && trip.cost < Infinity }));
}

/** A plan's sites, then its edge points. */
export function allCenters({ sites }: InstanceData, plan: Plan | undefined): number[] {
  return [...(plan?.centers ?? []), ...(plan?.edgePoints ?? []).map((_, point) => sites.count + point)];
}

/** A site's id, or a label such as "3–7 at 2.5" for a point inside an edge. Empty for no center. */
export function centerLabel({ sites }: InstanceData, plan: Plan | undefined, center: number | undefined): Id {
  if (center === undefined) return "";
  const point = plan?.edgePoints?.[center - sites.count];
  if (!point) return idAt(sites, center);
  return `${idAt(sites, point.from)}–${idAt(sites, point.to)} at ${numberText(point.offset)}`;
}
