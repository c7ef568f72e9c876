import type { Vicinity } from "./near-sites";
import { NearestTable } from "./nearest-table";
import type { OpenCenters } from "./open-centers";
import type { Penalties } from "./penalties";

/** A violated client pays its weight, and more the farther it is over its limit. */
function penalty(sum: number, limit: number, weight: number, slope: number): number {
  return sum <= limit ? 0 : weight * (1 + (sum - limit) * slope);
}

/** Penalties for clients whose alpha nearest lengths add up to more than their limit. */
export class SumPenalties implements Penalties {
  readonly table: NearestTable;
  readonly violated: Int32Array;
  private readonly limits: Float64Array;
  /** Per member: the length that stands for a center out of reach. */
  private readonly far: Float64Array;
  private readonly slopes: Float64Array;
  private readonly current: Float64Array;
  /** Per member: a new site at least this far away changes none of its prices. */
  private readonly horizons: Float64Array;
  /** Beside the table's entries: the sum without that center, and what closing it would cost. */
  private readonly rests: Float64Array;
  private readonly closingCosts: Float64Array;

  constructor(
    vicinities: readonly Vicinity[],
    private readonly weights: Float64Array,
    private readonly centers: OpenCenters,
    private readonly alpha: number,
  ) {
    this.table = new NearestTable(vicinities, centers, alpha + 1);
    this.violated = new Int32Array(vicinities.length);
    // A limit that no sum can reach is lowered, so that a length above it stays finite.
    this.limits = Float64Array.from(vicinities, ({ lengths, limit }) =>
      Math.min(limit, 2 * alpha * Math.max(0, lengths.at(-1) ?? 0)),
    );
    this.far = this.limits.map((limit) => 1.01 * limit || 1);
    this.slopes = this.far.map((far) => 1 / far);
    this.current = new Float64Array(vicinities.length);
    this.horizons = new Float64Array(vicinities.length);
    this.rests = new Float64Array(this.table.slots.length);
    this.closingCosts = new Float64Array(this.table.slots.length);
  }

  swapped(slot: number, leaving: number): void {
    this.table.refreshAround(leaving);
    this.table.refreshAround(this.centers.siteIn[slot]);
  }

  survey(losses: Float64Array, raise: number): number {
    const { alpha, weights, rests, closingCosts } = this;
    const { slots, lengths } = this.table;
    let count = 0;
    for (let member = 0; member < this.violated.length; member++) {
      const first = member * (alpha + 1);
      const last = first + alpha;
      const far = this.far[member];
      const limit = this.limits[member];
      let sum = 0;
      for (let entry = first; entry < last; entry++) {
        rests[entry] = sum;
        sum += Math.min(lengths[entry], far);
      }
      if (sum > limit) {
        this.violated[count++] = member;
        weights[member] += raise;
      }
      const current = penalty(sum, limit, weights[member], this.slopes[member]);
      const spare = Math.min(lengths[last], far);
      let atStake = current;
      for (let entry = last - 1, farther = 0; entry >= first; entry--) {
        rests[entry] += farther;
        farther += Math.min(lengths[entry], far);
        closingCosts[entry] =
          penalty(rests[entry] + spare, limit, weights[member], this.slopes[member]) - current;
        losses[slots[entry]] += closingCosts[entry];
        atStake += closingCosts[entry];
      }
      this.current[member] = current;
      this.horizons[member] = atStake > 0 ? spare : -Infinity;
    }
    return count;
  }

  repairs(member: number, repairs: Int32Array): number {
    const { sites, lengths } = this.table.vicinities[member];
    const farthest = this.table.lengths[member * (this.alpha + 1) + this.alpha - 1];
    let count = 0;
    for (; count < sites.length && lengths[count] < farthest; count++) repairs[count] = sites[count];
    return count;
  }

  price(site: number, losses: Float64Array): number {
    const { alpha, horizons, rests, closingCosts } = this;
    const { starts, members, memberLengths, slots } = this.table;
    let change = 0;
    for (let index = starts[site], end = starts[site + 1]; index < end; index++) {
      const member = members[index];
      const length = memberLengths[index];
      if (length >= horizons[member]) continue;
      const first = member * (alpha + 1);
      const limit = this.limits[member];
      const weight = this.weights[member];
      const slope = this.slopes[member];
      const current = this.current[member];
      const opened = Math.min(current, penalty(rests[first + alpha - 1] + length, limit, weight, slope));
      change += opened - current;
      for (let entry = first; entry < first + alpha; entry++) {
        losses[slots[entry]] +=
          penalty(rests[entry] + length, limit, weight, slope) - opened - closingCosts[entry];
      }
    }
    return change;
  }
}
