import type { Random } from "../../../common/random";
import type { Distances } from "../../../space/distances";
import { countedAmounts } from "../counted-amounts";
import { type ClientSet, emptySet, exclude, include } from "./client-sets";

/** A catchment serves every radius within this factor of the one that it was measured for. */
const LEEWAY = 1.04;
const MOST_BYTES = 250e6;
/** About this many of a site's nearest clients are its landmarks, and as many more per e-fold of their rank. */
const LANDMARK_DENSITY = 8;

export interface Catchment {
  /** The clients that are within the radius and not too large for the site. */
  readonly bits: ClientSet;
  /** Clients near and far, but more of the near ones. */
  readonly landmarks: Int32Array;
}

interface Measured extends Catchment {
  /** What `bits` stands for. */
  radius: number;
  /** The clients whose bits change within the leeway, and their costs. */
  readonly rim: Int32Array;
  readonly rimCosts: Float64Array;
}

/** The clients in reach of each site, measured on first use and kept as far as memory allows. */
export class Catchments {
  /** Rough microseconds spent so far. */
  effort = 0;
  radius = Number.NaN;
  private inner = Infinity;
  private outer = 0;
  /** The longest unweighted length that is within `outer` for some client. */
  private limit = 0;
  private bytes = 0;
  private readonly kept = new Map<number, Measured>();

  constructor(
    private readonly distances: Distances,
    private readonly random: Random,
  ) {}

  setRadius(radius: number): void {
    const { distances } = this;
    this.radius = radius;
    if (radius >= this.inner && radius <= this.outer) return;
    this.inner = radius / LEEWAY;
    this.outer = Math.min(radius * LEEWAY, Number.MAX_VALUE);
    this.limit = 0;
    for (let client = 0; client < distances.clientCount; client++) {
      this.limit = Math.max(this.limit, distances.limitOf(client, this.outer));
    }
    this.forget();
  }

  of(site: number): Catchment {
    const found = this.kept.get(site) ?? this.measure(site);
    const { radius } = this;
    if (found.radius === radius) return found;
    const { bits, rim, rimCosts } = found;
    for (let at = 0; at < rim.length; at++) {
      if (rimCosts[at] <= radius) include(bits, rim[at]);
      else exclude(bits, rim[at]);
    }
    found.radius = radius;
    this.effort += rim.length / 200;
    return found;
  }

  private forget(): void {
    this.kept.clear();
    this.bytes = 0;
  }

  private measure(site: number): Measured {
    const { distances, inner, outer, random } = this;
    const { demand, capacity } = countedAmounts(distances.geometry);
    const { places, lengths, count } = distances.clientsWithin(site, this.limit);
    const bits = emptySet(distances.clientCount);
    const landmarks: number[] = [];
    let longest = 0;
    for (let at = 0; at < count; at++) if (lengths[at] > longest) longest = lengths[at];
    let rimCount = 0;
    for (let at = 0; at < count; at++) {
      const client = places[at];
      const rank = count * (lengths[at] / longest || 0) ** 2;
      if (rank * random.fraction() < LANDMARK_DENSITY) landmarks.push(client);
      const cost = distances.weigh(client, lengths[at]);
      if (cost > outer || demand[client] > capacity[site]) continue;
      if (cost <= inner) include(bits, client);
      else {
        places[rimCount] = client;
        lengths[rimCount++] = cost;
      }
    }
    const [rim, rimCosts] = [places.slice(0, rimCount), lengths.slice(0, rimCount)];
    const measured = { bits, landmarks: Int32Array.from(landmarks), rim, rimCosts, radius: inner };
    if (this.bytes > MOST_BYTES) this.forget();
    this.kept.set(site, measured);
    this.bytes += 4 * (bits.length + landmarks.length) + 12 * rimCount + 800;
    this.effort += 10 + count / 10;
    return measured;
  }
}
