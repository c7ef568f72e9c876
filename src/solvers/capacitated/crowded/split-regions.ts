import { type DemandCut, type Opening, type SiteRow, surplusOf } from "./demand-cuts";

const MOST_REGIONS = 5;
/** A count this near to a whole number is not worth a split. */
const LEAST_FRACTION = 0.1;
const NEARLY_WHOLE = 0.01;
const LEVELS = [0.05, 0.5, 0.9];

interface Region {
  readonly holds: (site: number) => boolean;
  readonly promise: number;
}

/** The sites that serve a dear cut well, and those of a dear client that serve another cut better than its others do. */
function* candidates(dearestFirst: readonly DemandCut[], { sites }: Opening): Generator<Region> {
  for (const [rank, { coefficients: own, demand }] of dearestFirst.entries()) {
    for (const level of LEVELS) yield { holds: (site) => own[site] > level, promise: 0.5 / (1 + rank) };
    if (demand !== 1) continue;
    for (const [second, { coefficients: other }] of dearestFirst.entries()) {
      const levels = sites
        .filter((site) => own[site] > 0.5)
        .map((site) => other[site])
        .sort((a, b) => a - b);
      for (let at = 1; at < levels.length; at++) {
        const middle = (levels[at - 1] + levels[at]) / 2;
        const promise = (levels[at] - levels[at - 1]) / (1 + rank) / Math.sqrt(1 + second);
        if (promise > 0) yield { holds: (site) => own[site] > 0.5 && other[site] > middle, promise };
      }
    }
  }
}

/**
 * Pairs of rows that round the number of centers in a region up and down. Closing one site would change little, as
 * its neighbour takes over. There are none if the opening is nearly whole.
 */
export function splitsOf(
  dearestFirst: readonly DemandCut[],
  opening: Opening,
  siteCount: number,
): SiteRow[][] {
  const { sites, shares } = opening;
  const scored = [...candidates(dearestFirst, opening)].flatMap(({ holds, promise }) => {
    const fraction = shares.reduce((sum, share, at) => (holds(sites[at]) ? sum + share : sum), 0) % 1;
    const worthwhile = fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION;
    return worthwhile ? [{ holds, score: promise * fraction * (1 - fraction) }] : [];
  });
  const distinct = new Map<string, Region["holds"]>();
  for (const { holds } of scored.sort((a, b) => b.score - a.score)) {
    const key = sites.filter(holds).join();
    if (distinct.size < MOST_REGIONS && !distinct.has(key)) distinct.set(key, holds);
  }
  const doubtful = sites.find((_, at) => shares[at] > NEARLY_WHOLE && shares[at] < 1 - NEARLY_WHOLE);
  if (distinct.size === 0 && doubtful !== undefined) distinct.set("", (site) => site === doubtful);
  return [...distinct.values()].map((holds) => {
    const coefficients = new Float64Array(siteCount).map((_, site) => Number(holds(site)));
    const below = Math.floor(surplusOf({ coefficients, demand: 0 }, opening));
    return [
      { coefficients, demand: below + 1 },
      { coefficients: coefficients.map((each) => -each), demand: -below },
    ];
  });
}
