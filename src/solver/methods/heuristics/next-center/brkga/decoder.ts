import { range } from "../../../../../common/numbers";
import type { Table } from "../../layout/table";
import type { TripLayout } from "../../layout/trip-layout";
import { freeSites } from "../../plans";

/** Keys are whole numbers of 30 bits. Their first 8 sort them into buckets. */
const BUCKET_SHIFT = 22;

/** A key per free site. The sites with the least keys are the centers. */
export interface Chromosome {
  readonly keys: Int32Array;
  cost: number;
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
  private readonly buckets = new Int32Array(256);
  private readonly border: Int32Array;
  /** With many centers, the nearest is found sooner in a sorted list of all sites than among the centers. */
  private readonly sorted: boolean;
  private readonly clientLists: Int32Array[];
  private readonly siteLists: Int32Array[];

  constructor(private readonly layout: TripLayout) {
    const { p, open } = layout.run.spec;
    this.sites = freeSites(layout.run);
    this.picks = p - open.length;
    this.centers = new Int32Array(p);
    this.centers.set(open, this.picks);
    this.isOpen = new Uint8Array(layout.none);
    this.legLengths = new Float64Array(layout.none);
    this.border = new Int32Array(this.sites.length);
    this.sorted = p * p > layout.none;
    this.clientLists = this.listsOf(layout.table);
    this.siteLists = this.listsOf(layout.legs);
  }

  /** Offers the plan too. */
  costOf(keys: Int32Array): number {
    const { centers, isOpen, legLengths, layout } = this;
    this.pickCenters(keys);
    isOpen.fill(0);
    for (let rank = 0; rank < centers.length; rank++) isOpen[centers[rank]] = 1;
    for (let rank = 0; rank < centers.length; rank++) legLengths[centers[rank]] = this.legOf(centers[rank]);
    let cost = 0;
    for (let client = 0; client < this.clientLists.length; client++) {
      const trip = layout.run.distances.weigh(client, this.tripOf(client));
      if (trip > cost) cost = trip;
    }
    if (cost < layout.run.upperBound) layout.run.offer({ centers: [...centers] }, cost);
    return cost;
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
    return { keys: encoded, cost: this.costOf(encoded) };
  }

  private listsOf(table: Table): Int32Array[] {
    return range(table.placeCount).map((place) => {
      if (!this.sorted) return this.centers;
      const row = table.row(place);
      return Int32Array.from(range(table.siteCount).sort((a, b) => row[a] - row[b] || 0));
    });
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
      if (bucket < last) centers[picked++] = sites[gene];
      else if (bucket === last) {
        let rank = undecided++;
        for (; rank > 0 && keys[border[rank - 1]] > keys[gene]; rank--) border[rank] = border[rank - 1];
        border[rank] = gene;
      }
    }
    for (let rank = 0; picked < picks; rank++) centers[picked++] = sites[border[rank]];
  }

  private legOf(center: number): number {
    const row = this.layout.legs.row(center);
    const sites = this.siteLists[center];
    let leg = Infinity;
    for (let rank = 0; rank < sites.length; rank++) {
      if (!this.isOpen[sites[rank]]) continue;
      leg = Math.min(leg, row[sites[rank]]);
      if (this.sorted) break;
    }
    return leg;
  }

  private tripOf(client: number): number {
    const { isOpen, legLengths, sorted } = this;
    const row = this.layout.table.row(client);
    const sites = this.clientLists[client];
    let rank = 0;
    while (!isOpen[sites[rank]]) rank++;
    let nearest = row[sites[rank]];
    let leg = legLengths[sites[rank]];
    for (rank++; rank < sites.length; rank++) {
      const site = sites[rank];
      if (sorted && row[site] > nearest) break;
      if (isOpen[site] && (row[site] < nearest || (row[site] === nearest && legLengths[site] < leg))) {
        nearest = row[site];
        leg = legLengths[site];
      }
    }
    return nearest + leg;
  }
}
