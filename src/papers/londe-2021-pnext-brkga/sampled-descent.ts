import { MOVE, type Moves, PAUSE } from "../toolkit/search/heuristic";
import type { Swap } from "../toolkit/search/swap-layout";
import type { TripLayout } from "../toolkit/search/trip-layout";
import type { Settings } from "./brkga-settings";
import { compareFitness, crowdingOf, type Fitness, UNFIT } from "./fitness";

/** The fitness after a swap, unless it helps no critical client or leaves a radius above `limit`. */
function fitnessAfter(
  layout: TripLayout,
  { leaving, entering }: Swap,
  limit: number,
  costs: Float64Array,
): Fitness {
  const helps = layout.critical.some((client) => layout.costAfter(client, leaving, entering) < layout.radius);
  if (!helps) return UNFIT;
  const radius = layout.radiusAfter(leaving, entering, limit);
  if (radius > limit) return UNFIT;
  for (let client = 0; client < costs.length; client++)
    costs[client] = layout.costAfter(client, leaving, entering);
  return { radius, crowding: crowdingOf(costs, radius) };
}

function* improvingSwap(layout: TripLayout, { localSearch, searchShare }: Settings): Moves<Swap | undefined> {
  const { closed, random, movable, radius } = layout;
  const enterers = random.shuffle([...closed]).slice(0, Math.ceil(searchShare * closed.length));
  const remedies = new Set(layout.critical.flatMap((client) => layout.remedies(client)));
  const costs = layout.costs.slice();
  let least = { radius, crowding: crowdingOf(costs, radius) };
  let best: Swap | undefined;
  for (const entering of enterers.filter((site) => remedies.has(site))) {
    yield PAUSE;
    for (const leaving of movable) {
      const swap = { leaving, entering };
      const fitness = fitnessAfter(layout, swap, least.radius, costs);
      if (compareFitness(fitness, least) >= 0) continue;
      if (localSearch === "first") return swap;
      [best, least] = [swap, fitness];
    }
  }
  return best;
}

/** The local search of section 3.3. Returns whether it improved the plan. */
export function* descendBySampling(layout: TripLayout, settings: Settings): Moves<boolean> {
  for (let improved = false; ; improved = true) {
    const swap = yield* improvingSwap(layout, settings);
    if (!swap) return improved;
    yield MOVE;
    layout.swap(swap);
  }
}
