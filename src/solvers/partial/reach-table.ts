import type { Lists } from "../../engines/cover/matrix";
import type { Steps } from "../../runtime/method";
import type { Distances } from "../../space/distances";

const SAMPLED_CLIENTS = 60;
const PAIRS_PER_MICROSECOND = 10;
const PAIRS_PER_PAUSE = 30_000;

/** About how many pairs of a client and a site lie within the radius. */
export function pairsWithin(distances: Distances, radius: number): number {
  const stride = Math.ceil(distances.clientCount / SAMPLED_CLIENTS);
  let pairs = 0;
  for (let client = stride >> 1; client < distances.clientCount; client += stride) {
    pairs += distances.sitesWithin(client, radius).count;
  }
  return pairs * stride;
}

/** For each of some sites, the clients up to a radius with their costs. Every smaller radius is cut from it. */
export class ReachTable {
  private constructor(
    private readonly ceiling: number,
    private readonly starts: Int32Array,
    private readonly clients: Int32Array,
    private readonly costs: Float64Array,
  ) {}

  static *build(distances: Distances, sites: Int32Array, ceiling: number): Steps<ReachTable> {
    const columnOf = new Int32Array(distances.siteCount).fill(-1);
    for (const [column, site] of sites.entries()) columnOf[site] = column;
    const starts = new Int32Array(sites.length + 1);
    const rows: { places: Int32Array; lengths: Float64Array }[] = [];
    for (let client = 0, pairs = 0; client < distances.clientCount; client++) {
      const { places, lengths, count } = distances.sitesWithin(client, ceiling);
      rows.push({ places: places.slice(0, count), lengths: lengths.slice(0, count) });
      for (let rank = 0; rank < count; rank++) starts[columnOf[places[rank]] + 1]++;
      pairs += 20 + count;
      if (pairs < PAIRS_PER_PAUSE) continue;
      yield pairs / PAIRS_PER_MICROSECOND;
      pairs = 0;
    }
    starts[0] = 0;
    for (let column = 0; column < sites.length; column++) starts[column + 1] += starts[column];
    const next = starts.slice();
    const clients = new Int32Array(starts[sites.length]);
    const costs = new Float64Array(clients.length);
    for (const [client, { places, lengths }] of rows.entries()) {
      for (let rank = 0; rank < places.length; rank++) {
        const column = columnOf[places[rank]];
        if (column < 0) continue;
        clients[next[column]] = client;
        costs[next[column]++] = distances.weigh(client, lengths[rank]);
      }
    }
    return new ReachTable(ceiling, starts, clients, costs);
  }

  columnsAt(radius: number): Lists {
    const { starts, clients, costs } = this;
    const count = starts.length - 1;
    if (radius === this.ceiling) return { count, starts, items: clients, coefficients: undefined };
    const newStarts = new Int32Array(starts.length);
    const items = new Int32Array(clients.length + 1);
    for (let column = 0, size = 0; column < count; column++) {
      for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
        items[size] = clients[entry];
        size += Number(costs[entry] <= radius);
      }
      newStarts[column + 1] = size;
    }
    return { count, starts: newStarts, items, coefficients: undefined };
  }
}
