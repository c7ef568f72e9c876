import { Balls } from "./balls";
import type { Found } from "./found";
import { NearestCenters } from "./nearest-centers";
import type { Sieve, SieveSetting } from "./sieve";
import { SiteClasses } from "./site-classes";
import type { Space } from "./space";
import type { Survey } from "./survey";

export function allWhole(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) {
    if (Math.floor(values[index]) !== values[index]) return false;
  }
  return true;
}

/** Answers every question by looking at each site. Spaces with an index fall back on it where that is quicker. */
export abstract class ScannedSpace implements Space {
  readonly quickPairs: boolean = true;
  protected balls: Balls | undefined;

  constructor(
    protected readonly clientCount: number,
    protected readonly siteCount: number,
  ) {}

  get allReachable(): boolean {
    return false;
  }

  abstract length(client: number, site: number): number;
  abstract betweenSites(from: number, to: number): number;
  abstract hasWholeLengths(): boolean;

  reaches(client: number, site: number, limit: number): boolean {
    return this.length(client, site) <= limit;
  }

  sitesWithin(client: number, limit: number, found: Found): void {
    for (let site = 0; site < this.siteCount; site++) {
      const length = this.length(client, site);
      if (length <= limit) found.add(site, length);
    }
  }

  clientsWithin(site: number, limit: number, found: Found): void {
    for (let client = 0; client < this.clientCount; client++) {
      const length = this.length(client, site);
      if (length <= limit) found.add(client, length);
    }
  }

  limitHolding(client: number, count: number): number {
    if (count >= this.siteCount) return Number.MAX_VALUE;
    const row = new Float64Array(this.siteCount);
    for (let site = 0; site < row.length; site++) row[site] = this.length(client, site);
    return Math.min(row.sort()[count - 1], Number.MAX_VALUE);
  }

  nextLength(client: number, limit: number): number {
    let next = Infinity;
    for (let site = 0; site < this.siteCount; site++) {
      const length = this.length(client, site);
      if (length > limit && length < next) next = length;
    }
    return next;
  }

  rankCenters(table: NearestCenters): void {
    const { centers } = table;
    for (let client = 0; client < this.clientCount; client++) {
      for (let slot = 0; slot < centers.length; slot++)
        table.offer(client, slot, this.length(client, centers[slot]));
    }
  }

  survey(survey: Survey): void {
    const { centers, depth } = survey.backing;
    const table = new NearestCenters(this.clientCount, centers, depth);
    this.rankCenters(table);
    survey.recordAll(table);
    survey.effort += (this.clientCount * centers.length) / 100;
  }

  sieve(setting: SieveSetting): Sieve {
    this.balls ??= new Balls(this.siteCount, (client, limit, found) =>
      this.sitesWithin(client, limit, found),
    );
    return new SiteClasses(this.balls, this.siteCount, setting);
  }
}
