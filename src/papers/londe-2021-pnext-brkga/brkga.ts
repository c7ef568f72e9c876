import { heuristic, MOVE, type Moves } from "../toolkit/search/heuristic";
import { TripLayout } from "../toolkit/search/trip-layout";
import { readSettings, type Settings } from "./brkga-settings";
import { Decoder } from "./decoder";
import { compareFitness } from "./fitness";
import { Population } from "./population";
import { rankDistance, relink } from "./relink";
import { descendBySampling } from "./sampled-descent";

/** How many pairs of elites are drawn in search of two that differ enough to relink. */
const RELINK_DRAWS = 20;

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
    // The crowding only ranks the population: as in the paper, the rules below compare radii.
    const overall = { best: Infinity, idle: 0 };
    const sinceReset = { best: Infinity, idle: 0 };
    const isDue = ({ idle }: typeof overall, period: number): boolean =>
      idle > 0 && idle % Math.round(period) === 0;
    for (;;) {
      yield MOVE;
      yield* population.evolve();
      if (members[0].radius < overall.best && settings.localSearch !== "none") yield* this.improveBest();
      if (isDue(overall, relinkAfter)) yield* this.relinkElites();
      for (const record of [overall, sinceReset]) {
        record.idle = members[0].radius < record.best ? 0 : record.idle + 1;
        record.best = Math.min(record.best, members[0].radius);
      }
      if (members[0].radius === members[elites - 1].radius) yield* population.shake(0.05, 0.5);
      if (isDue(sinceReset, shakeAfter)) yield* population.shake(0, 1);
      if (isDue(overall, shakeAfter * strongShakeFactor)) yield* population.shake(0.5, 1);
      if (isDue(overall, shakeAfter * strongShakeFactor * resetFactor)) {
        yield* population.redraw();
        sinceReset.best = Infinity;
      }
    }
  }

  private *improveBest(): Moves {
    const { layout, decoder, population, settings } = this;
    const [best] = population.members;
    decoder.score(best);
    layout.moveTo([...decoder.centers]);
    if (yield* descendBySampling(layout, settings))
      population.replaceWorstElite(decoder.encode(best.keys, layout.centers));
  }

  private *relinkElites(): Moves {
    const { population, settings } = this;
    const { members, elites } = population;
    for (let draw = 0; draw < RELINK_DRAWS; draw++) {
      const ends = [0, 1].map(() => members[this.layout.random.below(elites)]);
      if (rankDistance(ends[0].keys, ends[1].keys) < settings.relinkDistance) continue;
      const found = yield* relink(this.decoder, ends, settings.pathShare);
      if (found && compareFitness(found, members[elites - 1]) < 0) population.replaceWorstElite(found);
      return;
    }
  }
}

export const brkga = heuristic({
  parameters: readSettings,
  search: (run, settings) => new Evolution(new TripLayout(run), settings).search(),
});
