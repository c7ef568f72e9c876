import { range } from "../../common/numbers";

/** Thrown when an enumeration has used up its work. */
export class OutOfWork extends Error {}

export interface CoverQuestion {
  readonly clientCount: number;
  readonly siteCount: number;
  /** Row by row, one row per client. */
  readonly costs: Float64Array;
  readonly radius: number;
  readonly chosen: readonly number[];
  readonly forbidden: ReadonlySet<number>;
  readonly p: number;
  /** Counts down as costs are read. */
  readonly work: { left: number };
}

/**
 * At most p sites, `chosen` among them, that serve every client within the radius, by plain enumeration.
 * It belongs to the evaluator, so it shares nothing with the covering engine.
 */
export function enumerateCover(question: CoverQuestion): number[] | undefined {
  const { clientCount, siteCount, costs, radius, chosen, forbidden, p, work } = question;
  const covers = (site: number, client: number): boolean => costs[client * siteCount + site] <= radius;
  const allowed = range(siteCount).filter((site) => !forbidden.has(site));
  const unserved = range(clientCount).filter((client) => !chosen.some((site) => covers(site, client)));
  const choices: number[][] = [];
  for (const client of unserved) choices[client] = allowed.filter((site) => covers(site, client));
  work.left -= clientCount * siteCount;

  /** Clients with no site in common need a center each. */
  const leastCenters = (clients: readonly number[]): number => {
    const claimed = new Uint8Array(siteCount);
    let count = 0;
    for (const client of clients) {
      if (choices[client].some((site) => claimed[site])) continue;
      for (const site of choices[client]) claimed[site] = 1;
      count++;
    }
    return count;
  };

  const extend = (centers: readonly number[], clients: readonly number[]): number[] | undefined => {
    if (clients.length === 0) return [...centers];
    if (centers.length + leastCenters(clients) > p) return undefined;
    work.left -= 3 * clients.length * choices[clients[0]].length;
    if (work.left < 0) throw new OutOfWork();
    const branches = choices[clients[0]]
      .map((site) => ({ site, rest: clients.filter((client) => !covers(site, client)) }))
      .sort((a, b) => a.rest.length - b.rest.length);
    const failed: number[][] = [];
    for (const { site, rest } of branches) {
      // A site that leaves all that a failed one left must fail too.
      if (failed.some((left) => left.every((client) => !covers(site, client)))) continue;
      const cover = extend([...centers, site], rest);
      if (cover) return cover;
      failed.push(rest);
    }
    return undefined;
  };

  if (chosen.length > p) return undefined;
  return extend(
    chosen,
    unserved.sort((a, b) => choices[a].length - choices[b].length),
  );
}
