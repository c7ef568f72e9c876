import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { Distances } from "../../src/space/distances";
import { randomInstance, subsets } from "./random-instances";

/** One of the instance's own distances, so that clients lie exactly on the radius. */
export function someRadius(random, { geometry }, most = 0.4) {
  const distances = new Distances(geometry);
  const all = range(geometry.clientCount)
    .flatMap((client) => range(geometry.siteCount).map((site) => distances.between(client, site)))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return all[random.below(most * all.length)];
}

export function* plansOfAnySize({ sites }) {
  for (const size of range(sites.count))
    for (const centers of subsets(range(sites.count), size + 1)) yield { centers };
}

/** With demands and costs that are whole, typed in tenths, or computed. */
export function withAmounts(seed, flavour) {
  const instance = randomInstance(seed, flavour);
  const { geometry } = instance;
  const random = new Random(seed, 3);
  const unit = random.pick([1, 10, 7]);
  const amounts = (count) =>
    Float64Array.from({ length: count }, (_, at) => (random.below(9) + Number(at === 0)) / unit);
  const demand = geometry.demand ?? amounts(geometry.clientCount);
  return { ...instance, geometry: { ...geometry, demand, cost: amounts(geometry.siteCount) } };
}
