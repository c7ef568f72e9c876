import { range } from "../../common/numbers";
import { freeSites } from "../toolkit/search/first-plans";
import type { TripLayout } from "../toolkit/search/trip-layout";
import { crowdingOf, type Fitness, UNFIT } from "./fitness";
import { SortedSites } from "./sorted-sites";

/** Keys are whole numbers of 30 bits. Their first 8 sort them into buckets. */
const BUCKET_SHIFT = 22;

/** A key per free site. The sites with the least keys are the centers. */
export interface Chromosome extends Fitness {
  readonly keys: Int32Array;
}

/** The genes by rising key. */
export function geneOrder(keys: Int32Array): number[] {
  return range(keys.length).sort((a, b) => keys[a] - keys[b]);
}

export function swapKeys(keys: Int32Array, one: number, other: number): void {
  const key = keys[one];
  keys[one] = keys[other];
  keys[other] = key;
}

/** Turns keys into a plan and its objective. */
export class Decoder {
  /** The site behind each gene. */
  readonly sites: readonly number[];
  /** How many of the genes become centers. */
  readonly picks: number;
  /** The plan of the last keys. */
  readonly centers: Int32Array;
  private readonly isOpen: Uint8Array;
  private readonly legLengths: Float64Array;
  private readonly costs: Float64Array;
  /** The clients, with those in front that were often beyond the limit. */
  private readonly suspects: Int32Array;
  private readonly buckets = new Int32Array(256);
  private readonly border: Int32Array;
  private readonly fromClients: SortedSites;
  private readonly fromSites: SortedSites;

  constructor(private readonly layout: TripLayout) {
    const { p, open } = layout.run.spec;
    this.sites = freeSites(layout.run);
    this.picks = p - open.length;
    this.centers = new Int32Array(p);
    this.centers.set(open, this.picks);
    this.isOpen = new Uint8Array(layout.none);
    this.legLengths = new Float64Array(layout.none);
    this.costs = new Float64Array(layout.table.placeCount);
    this.suspects = Int32Array.from(range(layout.table.placeCount));
    this.border = new Int32Array(this.sites.length);
    this.fromClients = new SortedSites(layout.table);
    this.fromSites = new SortedSites(layout.legs);
  }

  /**
   * Sets the chromosome's fitness, and offers its plan. It stops at the first client beyond `limit`, whose
   * cost then stands for the radius.
   */
  score(chromosome: Chromosome, limit = Infinity): void {
    const { centers, isOpen, legLengths, costs, suspects, fromClients, fromSites } = this;
    const { run } = this.layout;
    this.pickCenters(chromosome.keys);
    isOpen.fill(0);
    for (let rank = 0; rank < centers.length; rank++) isOpen[centers[rank]] = 1;
    for (let rank = 0; rank < centers.length; rank++)
      legLengths[centers[rank]] = fromSites.nearestLength(centers[rank], isOpen);
    let radius = 0;
    for (let rank = 0; rank < suspects.length; rank++) {
      const client = suspects[rank];
      const cost = run.distances.weigh(client, fromClients.trip(client, isOpen, legLengths));
      if (cost > limit) {
        suspects[rank] = suspects[rank >> 1];
        suspects[rank >> 1] = client;
        chromosome.radius = cost;
        chromosome.crowding = Infinity;
        return;
      }
      costs[client] = cost;
      radius = Math.max(radius, cost);
    }
    chromosome.radius = radius;
    chromosome.crowding = crowdingOf(costs, radius);
    if (radius < run.upperBound) run.offer({ centers: [...centers] }, radius);
  }

  /** A copy of the keys, reordered so that they give this plan. */
  encode(keys: Int32Array, centers: readonly number[]): Chromosome {
    const open = new Set(centers);
    const order = geneOrder(keys);
    const isCenter = (gene: number): boolean => open.has(this.sites[gene]);
    const encoded = new Int32Array(keys.length);
    for (const [rank, gene] of [
      ...order.filter(isCenter),
      ...order.filter((other) => !isCenter(other)),
    ].entries()) {
      encoded[gene] = keys[order[rank]];
    }
    const chromosome = { keys: encoded, ...UNFIT };
    this.score(chromosome);
    return chromosome;
  }

  private pickCenters(keys: Int32Array): void {
    const { buckets, border, centers, sites, picks } = this;
    buckets.fill(0);
    for (let gene = 0; gene < keys.length; gene++) buckets[keys[gene] >> BUCKET_SHIFT]++;
    let last = 0;
    for (let count = buckets[0]; count < picks; count += buckets[last]) last++;
    let picked = 0;
    let undecided = 0;
    for (let gene = 0; gene < keys.length; gene++) {
      const bucket = keys[gene] >> BUCKET_SHIFT;
      // The sign bit counts the gene, as a branch here could not be predicted.
      centers[picked] = sites[gene];
      picked += (bucket - last) >>> 31;
      if (bucket === last) {
        let rank = undecided++;
        for (; rank > 0 && keys[border[rank - 1]] > keys[gene]; rank--) border[rank] = border[rank - 1];
        border[rank] = gene;
      }
    }
    for (let rank = 0; picked < picks; rank++) centers[picked++] = sites[border[rank]];
  }
}
