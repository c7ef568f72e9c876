import { doubled } from "../common/doubled";
import type { Balls } from "./balls";
import { type Reaches, type Sieve, type SieveSetting, type Sifted, sitesWithout } from "./sieve";

/** A class's fields: the class that it split from, the reach that split it, and the last class to split from it. */
const PARENT = 0;
const REACH = 1;
const CHILD = 2;
/** How many reaches it serves. */
const SIZE = 3;
const FIELDS = 4;

/**
 * A sieve for any space. Each reach splits the sites into those that serve it and those that do not, and a class of
 * sites that nothing tells apart needs only its cheapest few. More reaches at the same limits only split further.
 */
export class SiteClasses implements Sieve {
  /** Cheapest first. */
  private readonly allowed: Int32Array;
  /** Per site: where its class begins in `classes`. Class 0 serves nobody. */
  private readonly classOf: Int32Array;
  private readonly isKept: Uint8Array;
  private classes = new Int32Array(1024);
  private top = FIELDS;
  private done: Reaches = { clients: [], limits: [] };

  constructor(
    private readonly balls: Balls,
    siteCount: number,
    private readonly setting: SieveSetting,
  ) {
    const { banned, costs } = setting;
    this.allowed = sitesWithout(siteCount, banned);
    if (costs) this.allowed.sort((a, b) => costs[a] - costs[b]);
    this.classOf = new Int32Array(siteCount);
    this.isKept = new Uint8Array(siteCount);
  }

  sift(reaches: Reaches, kept: readonly number[]): Sifted {
    const { clients, limits } = reaches;
    const { done } = this;
    const goesOn = done.clients.every(
      (client, at) => client === clients[at] && done.limits[at] === limits[at],
    );
    if (!goesOn) {
      this.classOf.fill(0);
      this.classes[CHILD] = 0;
      this.top = FIELDS;
    }
    this.balls.makeRoomFor(reaches);
    let work = 0;
    for (let reach = goesOn ? done.clients.length : 0; reach < clients.length; reach++)
      work += this.split(reach, clients[reach], limits[reach]);
    this.done = reaches;
    const sifted = this.listed(this.representatives(kept));
    return { ...sifted, effort: (work + this.allowed.length + sifted.items.length) / 200 };
  }

  /** Returns the work. */
  private split(reach: number, client: number, limit: number): number {
    const { places, lengths } = this.balls.around(client, limit);
    const room = this.top + FIELDS * places.length;
    if (room > this.classes.length) this.classes = doubled(this.classes, room);
    const { classes, classOf, top: first } = this;
    let top = first;
    for (let at = 0; at < places.length; at++) {
      if (lengths[at] > limit) continue;
      const parent = classOf[places[at]];
      if (classes[parent + CHILD] < first) {
        classes[parent + CHILD] = top;
        classes[top + PARENT] = parent;
        classes[top + REACH] = reach;
        classes[top + CHILD] = 0;
        classes[top + SIZE] = classes[parent + SIZE] + 1;
        top += FIELDS;
      }
      classOf[places[at]] = classes[parent + CHILD];
    }
    this.top = top;
    return places.length;
  }

  private representatives(kept: readonly number[]): Int32Array {
    const { allowed, classOf, isKept } = this;
    const { copies } = this.setting;
    const seen = new Int32Array(this.top / FIELDS);
    seen[0] = copies;
    for (const site of kept) isKept[site] = 1;
    const sites: number[] = [];
    for (let rank = 0; rank < allowed.length; rank++) {
      const site = allowed[rank];
      if (seen[classOf[site] / FIELDS]++ < copies || isKept[site] === 1) sites.push(site);
    }
    for (const site of kept) isKept[site] = 0;
    return Int32Array.from(sites);
  }

  private listed(sites: Int32Array): Omit<Sifted, "effort"> {
    const { classes, classOf } = this;
    const starts = new Int32Array(sites.length + 1);
    for (let rank = 0; rank < sites.length; rank++)
      starts[rank + 1] = starts[rank] + classes[classOf[sites[rank]] + SIZE];
    const items = doubled(new Int32Array(0), starts[sites.length]);
    for (let rank = 0; rank < sites.length; rank++) {
      for (let at = starts[rank + 1], own = classOf[sites[rank]]; own > 0; own = classes[own + PARENT])
        items[--at] = classes[own + REACH];
    }
    return { sites, starts, items };
  }
}
