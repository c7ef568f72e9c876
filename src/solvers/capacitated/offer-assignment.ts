import { assignedLengths, overloadedSites } from "../../problems/capacitated";
import type { SpecWithP } from "../../problems/variant";
import type { Run } from "../../runtime/run";
import { countedAmounts } from "./counted-amounts";

/** A client finds a center with room among this many of its nearest, as a rule. */
export const RANKED_CENTERS = 10;

function fits({ distances }: Run, assignment: readonly number[]): boolean {
  return overloadedSites(distances.geometry, assignment).size === 0;
}

/** Moves clients to nearer centers with room, so that only a capacity sends anyone past a center. */
function settled({ distances }: Run, centers: readonly number[], start: readonly number[]): number[] {
  const { demand, capacity } = countedAmounts(distances.geometry);
  const { slots, lengths, depth } = distances.nearestCenters(
    centers,
    Math.min(centers.length, RANKED_CENTERS),
  );
  const assignment = [...start];
  const own = assignedLengths(distances, start);
  const spare = capacity.slice();
  for (const [client, site] of start.entries()) spare[site] -= demand[client];
  const nearerWithRoom = (client: number): number | undefined => {
    const length = own[client];
    for (let at = client * depth; at < (client + 1) * depth; at++) {
      if (lengths[at] >= length) return undefined;
      if (demand[client] <= spare[centers[slots[at]]]) return centers[slots[at]];
    }
    return centers.find(
      (site) => demand[client] <= spare[site] && distances.unweighted(client, site) < length,
    );
  };
  for (let moved = true; moved; ) {
    moved = false;
    for (let client = 0; client < assignment.length; client++) {
      const site = nearerWithRoom(client);
      if (site === undefined) continue;
      spare[assignment[client]] += demand[client];
      spare[site] -= demand[client];
      assignment[client] = site;
      own[client] = distances.unweighted(client, site);
      moved = true;
    }
  }
  return assignment;
}

/**
 * Offers a whole assignment, with the forced sites and those it uses as centers. Returns false if fresh sums
 * show it over a capacity, or if it needs more than p centers.
 */
export function offerAssignment(run: Run<SpecWithP>, sites: ArrayLike<number>): boolean {
  const { distances, spec } = run;
  const centersOf = (assignment: readonly number[]): number[] => [...new Set([...spec.open, ...assignment])];
  const found = Array.from(sites);
  const centers = centersOf(found);
  if (centers.length > spec.p || !fits(run, found)) return false;
  const nearer = settled(run, centers, found);
  const assignment = fits(run, nearer) ? nearer : found;
  const radius = assignedLengths(distances, assignment).reduce(
    (most, length, client) => Math.max(most, distances.weigh(client, length)),
    0,
  );
  run.offer({ centers: centersOf(assignment), assignment }, radius);
  return true;
}

/** Reports that no plan keeps to the radius: the bound is the next distance, and without one there is no plan. */
export function ruleOut(run: Run<SpecWithP>, radius: number): void {
  let next = Infinity;
  for (let client = 0; client < run.distances.clientCount; client++) {
    next = Math.min(next, run.distances.nextDistance(client, radius));
  }
  if (next < Infinity) run.raiseBound(next);
  else {
    run.proveInfeasible({
      reason:
        `The packing fails: the total capacity would do, but the clients cannot be sent whole to p = ` +
        `${run.spec.p} centers that they can reach without overloading one.`,
    });
  }
}
