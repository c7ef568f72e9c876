import { Found, type PlacesByLength } from "./found";
import type { Reaches } from "./sieve";

/** A ball reaches this much farther than was asked, since the next radius is seldom far from the last. */
const HEADROOM = 1.1;
/** The sites that one thread keeps in all balls together, at 12 bytes each. */
const MOST_ENTRIES = 2e7;

/** A client's sites up to a limit, in no particular order. */
interface Ball extends PlacesByLength {
  readonly limit: number;
}

/** Keeps the sites around the few clients who are asked about again and again. */
export class Balls {
  private readonly kept = new Map<number, Ball>();
  private readonly found: Found;
  private entries = 0;

  constructor(
    siteCount: number,
    private readonly findSites: (client: number, limit: number, found: Found) => void,
  ) {
    this.found = new Found(siteCount + 1);
  }

  /** At least the sites up to the limit. It may last only until the next call. */
  around(client: number, limit: number): Ball {
    const known = this.kept.get(client);
    if (known && limit <= known.limit) return known;
    const { found } = this;
    const wider = limit < 0 ? limit : Math.min(HEADROOM * limit, Number.MAX_VALUE);
    found.count = 0;
    this.findSites(client, wider, found);
    const [places, lengths] = [found.places.subarray(0, found.count), found.lengths.subarray(0, found.count)];
    this.forget(client);
    if (this.entries + found.count > MOST_ENTRIES) return { limit: wider, places, lengths };
    const ball = { limit: wider, places: places.slice(), lengths: lengths.slice() };
    this.entries += found.count;
    this.kept.set(client, ball);
    return ball;
  }

  /** The client's least length above the limit, or Infinity where no kept ball shows it. */
  nextLength(client: number, limit: number): number {
    const lengths = this.kept.get(client)?.lengths;
    let next = Infinity;
    for (let at = 0; lengths && at < lengths.length; at++)
      if (lengths[at] > limit && lengths[at] < next) next = lengths[at];
    return next;
  }

  /** Once room runs short, the balls go that these reaches do not need, or need only a part of. */
  makeRoomFor({ clients, limits }: Reaches): void {
    if (this.entries < 0.8 * MOST_ENTRIES) return;
    const fitting = new Set(
      clients.filter((client, at) => (this.kept.get(client)?.limit ?? 0) <= HEADROOM ** 3 * limits[at]),
    );
    for (const client of this.kept.keys()) if (!fitting.has(client)) this.forget(client);
  }

  private forget(client: number): void {
    this.entries -= this.kept.get(client)?.places.length ?? 0;
    this.kept.delete(client);
  }
}
