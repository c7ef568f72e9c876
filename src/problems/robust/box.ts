import { createHash } from "node:crypto";
import { type Distances, weigh } from "../../space/distances";
import type { SpecWithP } from "../variant";
import type { Intervals } from "./intervals";

export interface RobustSpec extends SpecWithP {
  readonly demand: Intervals;
  readonly distance: Intervals;
  /** 2: clients are assigned once the scenario is known. 1: the assignment is part of the plan. */
  readonly stages: 1 | 2;
}

export type End = "low" | "high";

/** The scenarios of a robust problem: each demand and distance anywhere in its own interval. */
export class Box {
  constructor(
    readonly distances: Distances,
    readonly spec: RobustSpec,
  ) {}

  demand(client: number, end: End): number {
    const { demand } = this.spec;
    if (!("spread" in demand)) return demand[end][client];
    const nominal = this.distances.geometry.demand?.[client] ?? 1;
    return nominal * (end === "low" ? 1 - demand.spread : 1 + demand.spread);
  }

  distance(client: number, site: number, end: End): number {
    const { distance } = this.spec;
    if (!("spread" in distance)) return distance[end][client * this.distances.siteCount + site];
    return this.distances.unweighted(client, site) * (end === "low" ? 1 : 1 + distance.spread);
  }

  /** Demand × distance for every client and site, row by row. */
  costs(demandEnd: End, distanceEnd: End): Float64Array {
    const { clientCount, siteCount } = this.distances;
    const costs = new Float64Array(clientCount * siteCount);
    for (let client = 0; client < clientCount; client++) {
      const demand = this.demand(client, demandEnd);
      for (let site = 0; site < siteCount; site++) {
        costs[client * siteCount + site] = weigh(demand, this.distance(client, site, distanceEnd));
      }
    }
    return costs;
  }

  /** Tells whether plans in hindsight were made for these low costs and these rules. */
  hindsightKey(lowCosts: Float64Array): string {
    const { p, open, forbidden } = this.spec;
    return createHash("sha1").update(lowCosts).update(JSON.stringify({ p, open, forbidden })).digest("hex");
  }
}
