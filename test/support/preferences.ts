import { range } from "../../src/common/numbers";
import { subsets } from "./random-instances";

/** Second-preferred parameters: each of acceptance sets, tied ranks and twins in some of the draws. */
export function randomPreferences(random, { sites: { count } }) {
  const rejected = range(count).map(() => random.shuffle(range(count)).slice(0, random.below(count - 2)));
  const ranks = range(count ** 3).map(() => random.below(4));
  const accepts = (user, site) => !rejected[user - 1].includes(site - 1);
  const rank = (user, at, site) => ranks[((user - 1) * count + at - 1) * count + site - 1];
  return {
    p: 2 + random.below(4),
    accepts: random.below(2) ? accepts : undefined,
    rank: random.below(3) ? rank : undefined,
    twins: count < 9 && random.below(3) === 0,
  };
}

export function* plansOfAtMostP(instance, { p, twins: mayDouble }) {
  for (let size = 1; size <= p; size++) {
    for (const centers of subsets(range(instance.sites.count), size)) {
      for (let doubled = 0; doubled <= (mayDouble ? p - size : 0); doubled++) {
        for (const twins of subsets(centers, doubled)) yield mayDouble ? { centers, twins } : { centers };
      }
    }
  }
}
