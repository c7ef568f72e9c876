import type { SpecWithP } from "../../problems/variant";
import type { Run } from "../../runtime/run";
import { amongSites } from "../../space/among";
import { groupByKey } from "../../space/network/arcs";
import { drawNear } from "../draw-near";

const SITES_PER_CENTER = 30;

/** The problem with only the centers and some sites around them allowed, from next door to the rim of their areas. */
export function narrowedTo<S extends SpecWithP>(run: Run<S>, centers: readonly number[]): S {
  const { distances, spec, random } = run;
  const { space, clientsAreSites } = distances.geometry;
  const allowed = new Uint8Array(distances.siteCount).fill(1);
  for (const site of spec.forbidden) allowed[site] = 0;
  // A matrix with separate sites does not say which of them are neighbours.
  const nearest =
    space.kind === "matrix" && !clientsAreSites ? undefined : amongSites(distances).nearestCenters(centers);
  const areas = groupByKey(
    Int32Array.from(allowed, (isAllowed, site) =>
      isAllowed ? Math.max(0, nearest?.slots[site] ?? site % centers.length) : centers.length,
    ),
    centers.length + 1,
  );
  const pool = new Set(centers);
  for (let slot = 0; slot < centers.length; slot++) {
    const sites = areas.items.subarray(areas.starts[slot], areas.starts[slot + 1]);
    for (let count = 0; count < SITES_PER_CENTER && sites.length > 0; count++)
      pool.add(
        nearest && count % 2 ? drawNear(sites, (site) => nearest.lengths[site], random) : random.pick(sites),
      );
  }
  const forbidden: number[] = [];
  for (let site = 0; site < distances.siteCount; site++) if (!pool.has(site)) forbidden.push(site);
  return { ...spec, forbidden };
}
