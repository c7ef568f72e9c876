import { expect } from "vitest";
import { range } from "../../src/common/numbers";

/** A run of plans, each a few centers from the last, must be surveyed as the table of lengths says. */
export function expectSurveys(distances, table, random) {
  const { clientCount, siteCount } = distances;
  const depth = 1 + random.below(3);
  let centers = [];
  for (const _ of range(6)) {
    const added = range(random.below(5)).map(() => random.below(siteCount));
    centers = random.shuffle([...new Set([...centers.slice(random.below(3)), ...added])]);
    const safeCount = random.below(2) * random.below(centers.length + 1);
    const exempt = random.below(2) ? new Set(range(30).map(() => random.below(clientCount))) : undefined;
    const costs = table.map((row, client) => {
      const lengths = centers.map((site) => row[site]);
      const last = lengths.toSorted((a, b) => a - b)[depth - 1] ?? Infinity;
      return exempt?.has(client)
        ? 0
        : distances.weigh(client, Math.min(last, ...lengths.slice(0, safeCount)));
    });
    const longest = Math.max(...costs);
    for (const radius of [0, random.pick(costs), longest, Number.MAX_VALUE]) {
      const survey = distances.survey({ centers, depth, safeCount, exempt }, radius);
      const { outside } = survey;
      expect([survey.longest, outside[0]?.cost]).toEqual([longest, longest > radius ? longest : undefined]);
      expect(outside.filter(({ client, cost }) => cost !== costs[client] || cost <= radius)).toEqual([]);
    }
  }
}

/** A sieve lists its sites' reaches truly, and drops a site only for enough that are no worse and no dearer. */
export function expectSieves(distances, table, random) {
  const { clientCount, siteCount, space } = distances;
  for (const copies of [1, 3]) {
    const banned = [...new Set(range(random.below(2) * 3).map(() => random.below(siteCount)))];
    const costs = random.below(3) ? undefined : Float64Array.from(range(siteCount), () => random.below(4));
    const sieve = space.sieve({ banned, copies, costs });
    let reaches = [];
    // The second list goes on from the first, and the last is long enough to be sifted in parts.
    for (const [from, more] of [
      [0, 12],
      [12, 20],
      [0, 0],
      [0, 320],
    ]) {
      const drawn = range(more).map(() => {
        const client = random.below(clientCount);
        const rank = random.below(1 + random.below(1 + random.below(siteCount)));
        return [client, Math.min(table[client].toSorted((a, b) => a - b)[rank], Number.MAX_VALUE)];
      });
      reaches = [...reaches.slice(0, from), ...drawn];
      const kept = range(3).map(() => random.below(siteCount));
      const [clients, limits] = [0, 1].map((field) => reaches.map((reach) => reach[field]));
      const { sites, starts, items } = sieve.sift({ clients, limits }, kept);
      const serves = (site, reach) => table[clients[reach]][site] <= limits[reach];
      const served = range(siteCount).map((site) =>
        range(clients.length).filter((reach) => serves(site, reach)),
      );
      expect(Array.from(sites, (_, at) => items.slice(starts[at], starts[at + 1]).join())).toEqual(
        Array.from(sites, (site) => served[site].join()),
      );
      expect([...new Set(sites)].filter((site) => !banned.includes(site))).toEqual([...sites]);
      const betters = (site) =>
        sites.filter(
          (other) => !(costs?.[other] > costs?.[site]) && served[site].every((reach) => serves(other, reach)),
        );
      const missed = range(siteCount)
        .filter((site) => !sites.includes(site) && !banned.includes(site))
        .filter((site) => kept.includes(site) || (served[site].length > 0 && betters(site).length < copies));
      expect(missed).toEqual([]);
    }
  }
}
