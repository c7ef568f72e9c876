import { checkMemory } from "../../common/memory";
import type { Random } from "../../common/random";
import { MOVE, type Moves, PAUSE } from "../toolkit/search/heuristic";
import { eliteCount, type Settings } from "./brkga-settings";
import { Crossover } from "./crossover";
import { type Chromosome, type Decoder, geneOrder, swapKeys } from "./decoder";
import { compareFitness, UNFIT } from "./fitness";

/** The chromosomes of a multi-parent BRKGA, best first. Each new chromosome is a move. */
export class Population {
  readonly members: Chromosome[];
  readonly elites: number;
  private readonly spares: Chromosome[];
  private readonly crossover: Crossover;
  private readonly parentRanks: Int32Array;
  private readonly parentKeys: Int32Array[] = [];

  constructor(
    private readonly decoder: Decoder,
    private readonly settings: Settings,
    private readonly random: Random,
  ) {
    const genes = decoder.sites.length;
    const size = settings.population;
    checkMemory(`"brkga" with population = ${size}`, 8 * size * genes, "Use a smaller population.");
    const pool = new Int32Array(2 * size * genes);
    const blank = (_: unknown, rank: number): Chromosome => ({
      keys: pool.subarray(rank * genes, (rank + 1) * genes),
      ...UNFIT,
    });
    this.elites = eliteCount(settings);
    this.members = Array.from({ length: 2 * size - this.elites }, blank);
    this.spares = this.members.splice(size);
    this.crossover = new Crossover(settings, genes, random);
    this.parentRanks = new Int32Array(settings.parents);
  }

  /** Draws the members from this rank on anew. */
  *redraw(first = 0): Moves {
    for (const member of this.members.slice(first)) {
      this.randomize(member.keys);
      this.decoder.score(member);
      yield MOVE;
    }
    this.sort();
  }

  /** Keeps the elite, and replaces the rest by children and mutants. */
  *evolve(): Moves {
    const { members, spares, elites, settings } = this;
    const mutants = Math.floor(settings.mutantShare * members.length);
    const { radius } = members[elites - 1];
    this.crossover.respin();
    for (let rank = 0; rank < spares.length; rank++) {
      yield MOVE;
      if (rank < mutants) this.randomize(spares[rank].keys);
      else this.crossover.mate(spares[rank].keys, this.drawParents());
      this.decoder.score(spares[rank], radius);
    }
    for (let rank = 0; rank < spares.length; rank++) {
      [members[elites + rank], spares[rank]] = [spares[rank], members[elites + rank]];
    }
    this.sort();
  }

  /** Algorithm 1, with an intensity drawn between two shares of the population's size. */
  *shake(least: number, most: number): Moves {
    const { random, decoder } = this;
    const intensity = this.members.length * (least + (most - least) * random.fraction());
    for (const elite of this.members.slice(0, this.elites)) {
      yield PAUSE;
      const order = geneOrder(elite.keys);
      for (let made = 0; made < intensity; made++) {
        const center = random.below(decoder.picks);
        const other = decoder.picks + random.below(order.length - decoder.picks);
        const gene = order[center];
        swapKeys(elite.keys, gene, order[other]);
        order[center] = order[other];
        order[other] = gene;
      }
      decoder.score(elite);
    }
    yield* this.redraw(this.elites);
  }

  replaceWorstElite(chromosome: Chromosome): void {
    this.members[this.elites - 1] = chromosome;
    this.sort();
  }

  private sort(): void {
    this.members.sort(compareFitness);
  }

  private randomize(keys: Int32Array): void {
    for (let gene = 0; gene < keys.length; gene++) keys[gene] = this.random.bits();
  }

  /** The keys of different members, best first. */
  private drawParents(): Int32Array[] {
    const { members, elites, random, settings, parentRanks: ranks, parentKeys } = this;
    for (let drawn = 0; drawn < ranks.length; ) {
      const elite = drawn < settings.eliteParents;
      const rank = elite ? random.below(elites) : elites + random.below(members.length - elites);
      let place = 0;
      while (place < drawn && ranks[place] < rank) place++;
      if (place < drawn && ranks[place] === rank) continue;
      for (let later = drawn++; later > place; later--) ranks[later] = ranks[later - 1];
      ranks[place] = rank;
    }
    for (let place = 0; place < ranks.length; place++) parentKeys[place] = members[ranks[place]].keys;
    return parentKeys;
  }
}
