import { allowedSites } from "../../problems/allowed-sites";
import type { SpecWithP } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import { countWithin, type PlacesByLength } from "../../space/found";

/**
 * A row for every client: innerShare × its centers within `inner` + outerShare × those within `outer` ≥ 1. Both
 * are shares of the client's limit.
 */
export interface Ring {
  readonly inner: number;
  readonly outer: number;
  readonly innerShare: number;
  readonly outerShare: number;
}

/** The logarithms of prices and openings fade by this share each round, which calms the game. */
const FADING = 0.004;
const LEAST_LOG = -25;
/** A client with less of all prices is left out of the incomes. */
const NEGLIGIBLE = 1e-6;
/** The share of each round in the mean incomes. */
const BLEND = 0.02;
/** Covers the rounding of a sum of lengths, and of the incomes. */
const MARGIN = 1 + 1e-9;

/** A weight's next logarithm, from the logarithm of its gain in this round and in the last. */
function nextLog(log: number, gain: number, lastGain: number): number {
  return Math.max(LEAST_LOG, (1 - FADING) * log + 1.5 * gain - 0.5 * lastGain);
}

/** One client's rows. */
export interface Player extends PlacesByLength {
  readonly client: number;
  /** Per ring, how many sites lie within its inner and its outer edge. */
  readonly edges: Int32Array;
  readonly prices: Float64Array;
  readonly logs: Float64Array;
  readonly lastGains: Float64Array;
  /** Its share of all prices: now, and the most since this was reset. */
  total: number;
  peak: number;
}

/**
 * The LP of the rings as a game, played by optimistic multiplicative weights (Rakhlin and Sridharan 2013): openings
 * flow to the sites that earn most, and prices to the rows that are met least. If the prices add up to 1 and no p
 * sites earn as much, no plan meets all rows. A site may open twice.
 */
export class RingGame {
  players: Player[] = [];
  readonly openings: Float64Array;
  private readonly free: Int32Array;
  private readonly incomes: Float64Array;
  private readonly meanIncomes: Float64Array;
  private readonly logs: Float64Array;
  private readonly lastGains: Float64Array;
  private readonly running: Float64Array;
  private radius = 0;
  private rounds = 0;

  constructor(
    private readonly distances: Distances,
    private readonly spec: SpecWithP,
    private readonly rings: readonly Ring[],
  ) {
    const { siteCount } = distances;
    this.free = Int32Array.from(allowedSites(siteCount, spec.forbidden));
    this.openings = new Float64Array(siteCount);
    for (const site of this.free) this.openings[site] = (spec.p - spec.open.length) / this.free.length;
    this.incomes = new Float64Array(siteCount);
    this.meanIncomes = new Float64Array(siteCount);
    this.logs = new Float64Array(siteCount);
    this.lastGains = new Float64Array(siteCount);
    this.running = new Float64Array(siteCount + 1);
  }

  /** Up to the ceiling of every player. */
  setRadius(radius: number): void {
    this.radius = radius;
    this.rounds = 0;
    for (const player of this.players) this.cut(player);
  }

  /** Takes a client in if the openings break one of its rows. Returns how many sites it has within the ceiling. */
  invite(client: number, ceiling: number): number {
    const { length } = this.rings;
    const player = {
      ...this.distances.sitesWithin(client, ceiling * MARGIN * MARGIN).sorted(),
      client,
      edges: new Int32Array(2 * length),
      prices: new Float64Array(length),
      logs: new Float64Array(length).fill(-Math.log(10 * length * (1 + this.players.length))),
      lastGains: new Float64Array(length),
      total: 0,
      peak: 0,
    };
    this.cut(player);
    if (this.reprice(player) < 1) this.players.push(player);
    return player.places.length;
  }

  /** Plays a round. Returns the most that p sites earn, now or on average, whichever is less. */
  play(): number {
    const { players, incomes, meanIncomes } = this;
    let total = 0;
    for (const player of players) {
      this.reprice(player);
      total += player.total;
    }
    incomes.fill(0);
    const shift = Math.log(total);
    let paid = 0;
    for (const player of players) {
      player.total /= total;
      player.peak = Math.max(player.peak, player.total);
      for (let ring = 0; ring < player.logs.length; ring++) player.logs[ring] -= shift;
      if (player.total <= NEGLIGIBLE) continue;
      this.pay(player);
      paid += player.total * total;
    }
    const share = Math.max(BLEND, 1 / ++this.rounds);
    for (let site = 0; site < incomes.length; site++) {
      incomes[site] /= paid;
      meanIncomes[site] += share * (incomes[site] - meanIncomes[site]);
    }
    this.reopen();
    return MARGIN * Math.min(this.mostEarned(incomes), this.mostEarned(meanIncomes));
  }

  private cut({ client, lengths, edges }: Player): void {
    const limit = this.distances.limitOf(client, this.radius) * MARGIN;
    for (const [ring, { inner, outer }] of this.rings.entries()) {
      edges[2 * ring] = countWithin(lengths, inner * limit || 0);
      edges[2 * ring + 1] = countWithin(lengths, outer * limit);
    }
  }

  /** Returns the player's least left side. */
  private reprice(player: Player): number {
    const { openings, running, rings } = this;
    const { places, edges, prices, logs, lastGains } = player;
    for (const site of this.spec.open) openings[site] += 1;
    running[0] = 0;
    for (let rank = 0, sum = 0, end = edges[1]; rank < end; rank++) {
      sum += openings[places[rank]];
      running[rank + 1] = sum;
    }
    for (const site of this.spec.open) openings[site] = Math.max(0, openings[site] - 1);
    let least = Infinity;
    player.total = 0;
    for (let ring = 0; ring < rings.length; ring++) {
      const { innerShare, outerShare } = rings[ring];
      const met = innerShare * running[edges[2 * ring]] + outerShare * running[edges[2 * ring + 1]];
      const gain = -Math.log(Math.max(met, 0.1));
      logs[ring] = nextLog(logs[ring], gain, lastGains[ring]);
      lastGains[ring] = gain;
      prices[ring] = Math.exp(logs[ring]);
      player.total += prices[ring];
      least = Math.min(least, met);
    }
    return least;
  }

  private pay({ places, edges, prices }: Player): void {
    const { incomes, running, rings } = this;
    running.fill(0, 0, edges[1] + 1);
    for (let ring = 0; ring < rings.length; ring++) {
      running[edges[2 * ring]] += rings[ring].innerShare * prices[ring];
      running[edges[2 * ring + 1]] += rings[ring].outerShare * prices[ring];
    }
    for (let rank = edges[1], income = 0; rank > 0; rank--) {
      income += running[rank];
      incomes[places[rank - 1]] += income;
    }
  }

  private reopen(): void {
    const { openings, incomes, logs, lastGains, free } = this;
    const count = this.spec.p - this.spec.open.length;
    let total = 0;
    for (let rank = 0; rank < free.length; rank++) {
      const site = free[rank];
      const gain = Math.log(Math.max(this.spec.p * incomes[site], 0.1));
      logs[site] = nextLog(logs[site], gain, lastGains[site]);
      openings[site] = Math.exp(logs[site]);
      lastGains[site] = gain;
      total += openings[site];
    }
    const shift = Math.log(total);
    for (let rank = 0; rank < free.length; rank++) {
      openings[free[rank]] *= count / total;
      logs[free[rank]] -= shift;
    }
  }

  private mostEarned(incomes: Float64Array): number {
    const { free, spec } = this;
    let most = 0;
    for (let rank = 0; rank < free.length; rank++) most = Math.max(most, incomes[free[rank]]);
    return spec.open.reduce((sum, site) => sum + incomes[site], (spec.p - spec.open.length) * most);
  }
}
