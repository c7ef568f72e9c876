import type { Random } from "../../common/random";
import type { Settings } from "./brkga-settings";

/** The tape has this many places to start from for each member of the population. */
const STARTS_PER_MEMBER = 4;

/**
 * Gives each gene of a child to a parent by roulette. Spinning for every gene would take most of the
 * run, so a child reads a random stretch of a tape of spins.
 */
export class Crossover {
  /** The parents' chances, summed by rank. */
  private readonly wheel: number[] = [];
  /** The spins that the best parent lost: where each is on the tape, and the rank of its winner. */
  private readonly places: Int32Array;
  private readonly winners: Uint8Array;
  /** For each place on the tape, how many of those come before it. */
  private readonly lossesBefore: Int32Array;

  constructor(
    { parents, bias, population }: Settings,
    private readonly genes: number,
    private readonly random: Random,
  ) {
    for (let rank = 1, total = 0; rank <= parents; rank++) {
      total += rank ** -bias;
      this.wheel.push(total);
    }
    const length = STARTS_PER_MEMBER * population + genes;
    this.places = new Int32Array(length);
    this.winners = new Uint8Array(length);
    this.lossesBefore = new Int32Array(length);
  }

  /** Fills the tape anew. */
  respin(): void {
    const { wheel, places, winners, lossesBefore, random } = this;
    for (let place = 0, losses = 0; place < places.length; place++) {
      const spin = random.fraction() * wheel[wheel.length - 1];
      let winner = 0;
      while (spin >= wheel[winner]) winner++;
      lossesBefore[place] = losses;
      places[losses] = place;
      winners[losses] = winner;
      if (winner > 0) losses++;
    }
  }

  /** The parents come best first. */
  mate(child: Int32Array, parents: readonly Int32Array[]): void {
    const { places, winners, lossesBefore, genes } = this;
    const start = this.random.below(places.length - genes);
    child.set(parents[0]);
    for (let loss = lossesBefore[start], end = lossesBefore[start + genes]; loss < end; loss++) {
      const gene = places[loss] - start;
      child[gene] = parents[winners[loss]][gene];
    }
  }
}
