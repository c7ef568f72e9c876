import type { Distances } from "../../space/distances";
import { countWithin } from "../../space/found";
import { BackupLegs } from "./backup-legs";
import type { Vicinity } from "./near-sites";
import { NearestTable } from "./nearest-table";
import type { OpenCenters } from "./open-centers";
import type { Penalties } from "./penalties";

/** A client with no center in reach pays double, as it lacks two (Zhang et al. 2022). */
function penalty(firstLeg: number, secondLeg: number, limit: number): number {
  return firstLeg + secondLeg <= limit ? 0 : firstLeg <= limit ? 1 : 2;
}

/**
 * Penalties for clients whose p-next trip is too long. Which clients are violated is exact. Prices look only
 * at two nearest centers and at the sites in reach, which suffices without ties and detours.
 */
export class TripPenalties implements Penalties {
  readonly table: NearestTable;
  readonly violated: Int32Array;
  private readonly legs: BackupLegs;
  private readonly limits: Float64Array;
  /** Per member: the weighted penalty now, and what closing its center or that center's backup would add. */
  private readonly current: Float64Array;
  private readonly centerLoss: Float64Array;
  private readonly backupLoss: Float64Array;
  /** Per member: a new site farther away than this changes none of its prices. */
  private readonly horizons: Float64Array;

  constructor(
    vicinities: readonly Vicinity[],
    private readonly weights: Float64Array,
    private readonly centers: OpenCenters,
    private readonly distances: Distances,
    private readonly allowed: Int32Array,
  ) {
    this.table = new NearestTable(vicinities, centers, 2);
    this.violated = new Int32Array(vicinities.length);
    this.legs = new BackupLegs(distances, centers);
    this.limits = Float64Array.from(vicinities, ({ limit }) => limit);
    this.current = new Float64Array(vicinities.length);
    this.centerLoss = new Float64Array(vicinities.length);
    this.backupLoss = new Float64Array(vicinities.length);
    this.horizons = new Float64Array(vicinities.length);
  }

  swapped(slot: number, leaving: number): void {
    this.table.refreshAround(leaving);
    this.table.refreshAround(this.centers.siteIn[slot]);
    this.legs.swapped(slot);
  }

  survey(losses: Float64Array, raise: number): number {
    const { legs, weights } = this;
    const { slots, lengths } = this.table;
    let count = 0;
    for (let member = 0; member < this.violated.length; member++) {
      const near = lengths[2 * member];
      const next = lengths[2 * member + 1];
      if (near === next && near < Infinity) this.breakTie(member);
      const center = slots[2 * member];
      const other = slots[2 * member + 1];
      const backup = legs.backup[center];
      const limit = this.limits[member];
      const now = penalty(near, legs.length[center], limit);
      if (now > 0) {
        this.violated[count++] = member;
        weights[member] += raise;
      }
      const tiedLeg = near === next && other !== backup ? legs.without(other, backup) : Infinity;
      const noCenter = penalty(next, legs.without(other, center), limit);
      const noBackup = penalty(near, Math.min(legs.secondLength[center], tiedLeg), limit);
      this.current[member] = weights[member] * now;
      losses[center] += this.centerLoss[member] = weights[member] * (noCenter - now);
      losses[backup] += this.backupLoss[member] = weights[member] * (noBackup - now);
      this.horizons[member] = now + noCenter + noBackup > 0 ? Infinity : next;
    }
    return count;
  }

  /** A new nearest center, with the present one kept or closed, or a backup for the present one. */
  repairs(member: number, repairs: Int32Array): number {
    const { table, distances } = this;
    const { client, sites, lengths, limit } = table.vicinities[member];
    const horizon = table.lengths[2 * member + 1];
    let count = countWithin(lengths, horizon);
    repairs.set(sites.subarray(0, count));
    if (table.slots[2 * member] === this.centers.none) return count;
    const center = this.centers.siteIn[table.slots[2 * member]];
    const listed = Math.min(horizon, limit);
    for (const site of this.allowed) {
      const trip = table.lengths[2 * member] + distances.betweenSites(center, site);
      if (trip <= limit && distances.unweighted(client, site) > listed) repairs[count++] = site;
    }
    return count;
  }

  price(site: number, losses: Float64Array): number {
    const { starts, members, memberLengths } = this.table;
    this.legs.putOnTrial(site);
    let change = 0;
    for (let index = starts[site], end = starts[site + 1]; index < end; index++) {
      const member = members[index];
      if (memberLengths[index] <= this.horizons[member])
        change += this.priceFor(member, memberLengths[index], losses);
    }
    return change;
  }

  private priceFor(member: number, length: number, losses: Float64Array): number {
    const { legs } = this;
    const { toTrial } = legs;
    const trial = this.centers.none;
    let center = this.table.slots[2 * member];
    let other = this.table.slots[2 * member + 1];
    let near = this.table.lengths[2 * member];
    let next = this.table.lengths[2 * member + 1];
    losses[center] -= this.centerLoss[member];
    losses[legs.backup[center]] -= this.backupLoss[member];
    if (
      length < near ||
      (length === near && legs.length[trial] < Math.min(legs.length[center], toTrial[center]))
    ) {
      other = center;
      next = near;
      center = trial;
      near = length;
    } else if (length <= next) {
      other = trial;
      next = length;
    }
    const limit = this.limits[member];
    const weight = this.weights[member];
    const backup = legs.backup[center];
    const tiedLeg =
      near === next && other !== backup ? Math.min(legs.without(other, backup), toTrial[other]) : Infinity;
    const now = penalty(near, Math.min(legs.length[center], toTrial[center], tiedLeg), limit);
    const noCenter = penalty(next, Math.min(legs.without(other, center), toTrial[other]), limit);
    const noBackup = penalty(near, Math.min(legs.secondLength[center], toTrial[center], tiedLeg), limit);
    losses[center] += weight * (noCenter - now);
    losses[backup] += weight * (noBackup - now);
    return weight * now - this.current[member];
  }

  /** Puts first the two nearest centers with the shortest backup legs. */
  private breakTie(member: number): void {
    const { slots, vicinities } = this.table;
    const { sites, lengths } = vicinities[member];
    const { slotOf, none } = this.centers;
    const { length } = this.legs;
    const near = this.table.lengths[2 * member];
    let best = none;
    let second = none;
    for (let rank = countWithin(lengths, near) - 1; rank >= 0 && lengths[rank] === near; rank--) {
      const slot = slotOf[sites[rank]];
      if (slot === none) continue;
      if (best === none || length[slot] < length[best]) {
        second = best;
        best = slot;
      } else if (second === none || length[slot] < length[second]) second = slot;
    }
    slots[2 * member] = best;
    slots[2 * member + 1] = second;
  }
}
