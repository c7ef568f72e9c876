import type { Distances } from "../../instance/distances";

/** Each client's `rank`-th nearest center. A new set of centers costs only the clients that it touches. */
export class RankedOpen {
  /** Per client; −1 where too few are in reach. */
  readonly center: Int32Array;
  readonly length: Float64Array;
  private readonly isOpen: Uint8Array;
  private readonly nearest: Int32Array;
  private readonly nearestLengths: Float64Array;
  private centers = new Int32Array(0);

  constructor(
    private readonly distances: Distances,
    private readonly rank: number,
  ) {
    this.center = new Int32Array(distances.clientCount).fill(-1);
    this.length = new Float64Array(distances.clientCount).fill(Infinity);
    this.isOpen = new Uint8Array(distances.siteCount);
    this.nearest = new Int32Array(Math.min(rank, distances.siteCount));
    this.nearestLengths = new Float64Array(this.nearest.length);
  }

  /** The centers must be distinct. */
  setCenters(centers: readonly number[]): void {
    const { distances, length, isOpen } = this;
    const added = centers.filter((site) => !isOpen[site]);
    for (const site of this.centers) isOpen[site] = 0;
    for (const site of centers) isOpen[site] = 1;
    const changed = Int32Array.from([...added, ...this.centers.filter((site) => !isOpen[site])]);
    this.centers = Int32Array.from(centers);
    for (let client = 0; client < length.length; client++) {
      let next = 0;
      while (next < changed.length && distances.between(client, changed[next]) > length[client]) next++;
      if (next < changed.length) this.rankCenters(client);
    }
  }

  private rankCenters(client: number): void {
    const { distances, centers, nearest, nearestLengths, rank } = this;
    let count = 0;
    let limit = Infinity;
    for (let next = 0; next < centers.length && centers.length >= rank; next++) {
      const length = distances.between(client, centers[next]);
      if (length >= limit) continue;
      let place = count < rank ? count++ : rank - 1;
      for (; place > 0 && nearestLengths[place - 1] > length; place--) {
        nearest[place] = nearest[place - 1];
        nearestLengths[place] = nearestLengths[place - 1];
      }
      nearest[place] = centers[next];
      nearestLengths[place] = length;
      if (count === rank) limit = nearestLengths[rank - 1];
    }
    this.center[client] = count === rank ? nearest[rank - 1] : -1;
    this.length[client] = limit;
  }
}
