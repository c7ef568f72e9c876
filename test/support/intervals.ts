import { range } from "../../src/common/numbers";
import { Distances } from "../../src/space/distances";

/** Robust parameters, by spreads or by intervals of their own, some of no width and some from 0. */
export function randomIntervals(random, { geometry }) {
  const distances = new Distances(geometry);
  const low = range(geometry.clientCount).map((client) =>
    range(geometry.siteCount).map((site) => distances.between(client, site)),
  );
  const least = [...geometry.demand].map((amount) => amount - random.below(2));
  const demand = { low: least, high: least.map((amount) => amount + random.below(3)) };
  const distance = { low, high: low.map((row) => row.map((length) => length + random.below(5))) };
  return {
    p: 1 + random.below(Math.min(3, geometry.siteCount)),
    demand: random.below(3) ? demand : { spread: random.below(5) / 4 },
    distance: random.below(3) ? distance : { spread: random.below(4) / 2 },
    stages: random.below(3) ? 2 : 1,
  };
}
