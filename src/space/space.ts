import type { Embedding } from "./boxes/embedding";
import type { Found } from "./found";
import type { NearestCenters } from "./nearest-centers";
import type { Sieve, SieveSetting } from "./sieve";
import type { Survey } from "./survey";

/**
 * The questions asked of distances, whatever their kind. Lengths are unweighted and run from client to site.
 * Every answer equals, to the bit, that of a scan with `length`. An unreachable place is never listed.
 */
export interface Space {
  /** Whether every length is finite. It may be false where that is not known at once. */
  readonly allReachable: boolean;
  /** Whether one length takes next to no time, as it does unless it needs a search. */
  readonly quickPairs: boolean;
  length(client: number, site: number): number;
  /** Whether the length is at most the limit, without a search beyond it. */
  reaches(client: number, site: number, limit: number): boolean;
  /** A matrix knows it only when its clients are its sites. */
  betweenSites(from: number, to: number): number;
  /** Adds the sites up to a finite limit to `found`, in no particular order. */
  sitesWithin(client: number, limit: number, found: Found): void;
  clientsWithin(site: number, limit: number, found: Found): void;
  /** A limit, not much too long, within which the client has `count` sites, or all that it can reach. */
  limitHolding(client: number, count: number): number;
  /** The client's least length above the limit, or Infinity. */
  nextLength(client: number, limit: number): number;
  /** Offers each client at least those of the table's centers that belong in it. */
  rankCenters(table: NearestCenters): void;
  /** Records at least the clients that can change the survey. */
  survey(survey: Survey): void;
  sieve(setting: SieveSetting): Sieve;
  /** Absent where places have no positions. */
  embedding?(banned: readonly number[]): Embedding;
  /** Whether every finite length is a whole number. */
  hasWholeLengths(): boolean;
}
