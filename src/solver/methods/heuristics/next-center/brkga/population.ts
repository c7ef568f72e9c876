import type { Random } from "../../../../../common/random";
import { checkMemory } from "../../../../memory";
import { MOVE, type Moves, PAUSE } from "../../define";
import { type Chromosome, type Decoder, geneOrder, swapKeys } from "./decoder";
import { eliteCount, type Settings } from "./settings";

/** A roulette wheel of this many bits gives three spins per random number. */
const WHEEL_BITS = 10;

/** The rank of a parent for each position of the wheel. */
function wheelOf({ parents, bias }: Settings): Uint8Array {
  const weights = Array.from({ length: parents }, (_, rank) => (rank + 1) ** -bias);
  const total = weights.reduce((sum, weight) => sum + weight);
  const wheel = new Uint8Array(1 << WHEEL_BITS);
  for (let rank = 0, share = 0; rank < parents; share += weights[rank++] / total) {
    wheel.fill(rank, Math.round(share * wheel.length));
  }
  return wheel;
}

/** The chromosomes of a multi-parent BRKGA, best first. Each new chromosome is a move. */
export class Population {
  readonly members: Chromosome[];
  readonly elites: number;
  private readonly spares: Chromosome[];
  private readonly wheel: Uint8Array;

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
      cost: Infinity,
    });
    this.elites = eliteCount(settings);
    this.members = Array.from({ length: 2 * size - this.elites }, blank);
    this.spares = this.members.splice(size);
    this.wheel = wheelOf(settings);
  }

  /** Draws the members from this rank on anew. */
  *redraw(first = 0): Moves {
    for (const member of this.members.slice(first)) {
      this.randomize(member);
      yield MOVE;
    }
    this.sort();
  }

  /** Keeps the elite, and replaces the rest by children and mutants. */
  *evolve(): Moves {
    const { members, spares, elites, settings } = this;
    const mutants = Math.floor(settings.mutantShare * members.length);
    for (let rank = 0; rank < spares.length; rank++) {
      yield MOVE;
      if (rank < mutants) this.randomize(spares[rank]);
      else this.mate(spares[rank]);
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
      elite.cost = decoder.costOf(elite.keys);
    }
    yield* this.redraw(this.elites);
  }

  replaceWorstElite(chromosome: Chromosome): void {
    this.members[this.elites - 1] = chromosome;
    this.sort();
  }

  private sort(): void {
    this.members.sort((a, b) => a.cost - b.cost || 0);
  }

  private randomize(member: Chromosome): void {
    const { keys } = member;
    for (let gene = 0; gene < keys.length; gene++) keys[gene] = this.random.bits();
    member.cost = this.decoder.costOf(keys);
  }

  /** The keys of different members, best first. */
  private drawParents(): Int32Array[] {
    const { members, elites, random, settings } = this;
    const ranks: number[] = [];
    while (ranks.length < settings.parents) {
      const elite = ranks.length < settings.eliteParents;
      const rank = elite ? random.below(elites) : elites + random.below(members.length - elites);
      if (!ranks.includes(rank)) ranks.push(rank);
    }
    return ranks.sort((a, b) => a - b).map((rank) => members[rank].keys);
  }

  private mate(child: Chromosome): void {
    const { wheel, random } = this;
    const { keys } = child;
    const parents = this.drawParents();
    for (let gene = 0, spins = 0; gene < keys.length; gene++) {
      spins = gene % 3 === 0 ? random.bits() : spins >> WHEEL_BITS;
      keys[gene] = parents[wheel[spins & (wheel.length - 1)]][gene];
    }
    child.cost = this.decoder.costOf(keys);
  }
}
