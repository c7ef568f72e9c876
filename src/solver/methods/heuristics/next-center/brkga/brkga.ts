import { justBelow } from "../../../../../common/numbers";
import { heuristic, MOVE, type Moves } from "../../define";
import type { Swap } from "../../layout/layout";
import { TripLayout } from "../../layout/trip-layout";
import { Decoder } from "./decoder";
import { Population } from "./population";
import { rankDistance, relink } from "./relink";
import { readSettings, type Settings } from "./settings";

/** How many pairs of elites are drawn in search of two that differ enough to relink. */
const RELINK_DRAWS = 20;

function improvingSwap(layout: TripLayout, { localSearch, searchShare }: Settings): Swap | undefined {
  const { closed, random, movable } = layout;
  const enterers = random.shuffle([...closed]).slice(0, Math.ceil(searchShare * closed.length));
  const limit = justBelow(layout.radius);
  if (localSearch === "best") return layout.bestSwap(enterers, limit);
  for (const entering of enterers) {
    const leaving = movable.find((center) => layout.radiusAfter(center, entering, limit) <= limit);
    if (leaving !== undefined) return { leaving, entering };
  }
  return undefined;
}

class Evolution {
  private readonly decoder: Decoder;
  private readonly population: Population;

  constructor(
    private readonly layout: TripLayout,
    private readonly settings: Settings,
  ) {
    this.decoder = new Decoder(layout);
    this.population = new Population(this.decoder, settings, layout.random);
  }

  /** Algorithm 2. */
  *search(): Moves {
    const { population, settings } = this;
    const { members, elites } = population;
    const { relinkAfter, shakeAfter, strongShakeFactor, resetFactor } = settings;
    const start = this.layout.run.best;
    yield* population.redraw();
    if (start) population.replaceWorstElite(this.decoder.encode(members[0].keys, start.centers));
    const overall = { cost: Infinity, idle: 0 };
    const sinceReset = { cost: Infinity, idle: 0 };
    const isDue = ({ idle }: typeof overall, period: number): boolean =>
      idle > 0 && idle % Math.round(period) === 0;
    for (;;) {
      yield MOVE;
      yield* population.evolve();
      if (members[0].cost < overall.cost && settings.localSearch !== "none") yield* this.improveBest();
      if (isDue(overall, relinkAfter)) yield* this.relinkElites();
      for (const record of [overall, sinceReset]) {
        record.idle = members[0].cost < record.cost ? 0 : record.idle + 1;
        record.cost = Math.min(record.cost, members[0].cost);
      }
      if (members[0].cost === members[elites - 1].cost) yield* population.shake(0.05, 0.5);
      if (isDue(sinceReset, shakeAfter)) yield* population.shake(0, 1);
      if (isDue(overall, shakeAfter * strongShakeFactor)) yield* population.shake(0.5, 1);
      if (isDue(overall, shakeAfter * strongShakeFactor * resetFactor)) {
        yield* population.redraw();
        sinceReset.cost = Infinity;
      }
    }
  }

  private *improveBest(): Moves {
    const { layout, decoder, population, settings } = this;
    const { keys, cost } = population.members[0];
    decoder.costOf(keys);
    layout.moveTo([...decoder.centers]);
    for (let swap = improvingSwap(layout, settings); swap; swap = improvingSwap(layout, settings)) {
      yield MOVE;
      layout.swap(swap);
    }
    if (layout.radius < cost) population.replaceWorstElite(decoder.encode(keys, layout.centers));
  }

  private *relinkElites(): Moves {
    const { population, settings } = this;
    const { members, elites } = population;
    for (let draw = 0; draw < RELINK_DRAWS; draw++) {
      const ends = [0, 1].map(() => members[this.layout.random.below(elites)]);
      if (rankDistance(ends[0].keys, ends[1].keys) < settings.relinkDistance) continue;
      const found = yield* relink(this.decoder, ends, settings.pathShare);
      if (found && found.cost < members[elites - 1].cost) population.replaceWorstElite(found);
      return;
    }
  }
}

export const brkga = heuristic({
  name: "brkga",
  source: "Londe, Andrade and Pessoa 2021",
  parameters: readSettings,
  search: (run, settings) => new Evolution(new TripLayout(run), settings).search(),
});
