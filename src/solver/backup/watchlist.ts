import type { Criterion } from "./criterion";
import type { OpenCenters } from "./open-centers";
import type { Penalties } from "./penalties";

const ADMIT = 10;

/** The clients that plans have left outside the radius so far. A few of them usually decide the problem. */
export class Watchlist {
  readonly clients: number[] = [];
  private readonly listed: Uint8Array;
  private readonly costs: Float64Array;
  /** By position in `clients`. */
  private readonly weights: Float64Array;

  constructor(readonly criterion: Criterion) {
    const { clientCount } = criterion.distances;
    this.listed = new Uint8Array(clientCount);
    this.costs = new Float64Array(clientCount);
    this.weights = new Float64Array(clientCount).fill(1);
  }

  add(client: number): void {
    if (this.listed[client]) return;
    this.listed[client] = 1;
    this.clients.push(client);
  }

  /** The objective of a plan, over all clients. */
  measure(centers: readonly number[]): number {
    this.criterion.measure(centers, this.costs);
    return this.costs.reduce((worst, cost) => Math.max(worst, cost), 0);
  }

  /** Adds the worst of the clients that the last measured plan leaves outside the radius. */
  admitOutside(radius: number): void {
    const { costs, listed } = this;
    const outside = [...costs.keys()].filter((client) => costs[client] > radius && !listed[client]);
    outside.sort((a, b) => costs[b] - costs[a] || a - b);
    for (const client of outside.slice(0, ADMIT + this.clients.length / 8)) this.add(client);
  }

  penaltiesAt(radius: number, centers: OpenCenters): Penalties {
    const reaches = this.clients.map((client) => this.criterion.reachOf(client, radius));
    return this.criterion.penalties(reaches, this.weights, centers);
  }

  forgetWeights(): void {
    this.weights.fill(1);
  }
}
