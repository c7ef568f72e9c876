import { indices, range } from "../../common/numbers";
import { allowedSites } from "../../problems/allowed-sites";
import type { Steps } from "../../runtime/method";
import { groupByKey } from "../../space/network/arcs";
import { CenterRule } from "../center/center-rule";
import { drawNear } from "../draw-near";
import { drawClients } from "./draw-clients";
import type { MedianRun } from "./goal";
import { LocalPrices, type Swap } from "./local-prices";

const TRIALS_PER_CENTER = 4;
const MOST_SHAKEN = 3;
/** A descent ends after `patience` sweeps in a row that each gain less than this share. */
const LEAST_GAIN = 1e-4;
const PATIENCE = { first: 1, shaken: 3, best: 12 };

/**
 * Variable neighbourhood search without a table of distances. A sweep tries a few sites around every center, from
 * next door to the rim of its area, and makes all the swaps that help at once.
 */
export class NearbySearch {
  private readonly open: ReadonlySet<number>;
  private readonly forbidden: ReadonlySet<number>;
  /** Per client: its nearest allowed site, or −1. */
  private readonly siteOf: Int32Array;

  constructor(private readonly run: MedianRun) {
    const { distances, spec } = run;
    this.open = new Set(spec.open);
    this.forbidden = new Set(spec.forbidden);
    if (distances.geometry.clientsAreSites && spec.forbidden.length === 0) {
      this.siteOf = indices(distances.clientCount);
    } else {
      const allowed = allowedSites(distances.siteCount, spec.forbidden);
      this.siteOf = distances.nearestCenters(allowed).slots.map((slot) => allowed[slot] ?? -1);
    }
  }

  /** Offers a first plan, unless there is one. */
  *begin(): Steps<LocalPrices> {
    return this.measure(this.run.best?.centers ?? (yield* this.seed()));
  }

  /** Offers a plan that no quick swap improves much. */
  *improve(): Steps<LocalPrices> {
    return yield* this.sweepDown(yield* this.begin(), PATIENCE.first);
  }

  *search(): Steps {
    const { run } = this;
    let best = yield* this.improve();
    const freeCount = run.spec.p - this.open.size;
    for (let round = 0; freeCount > 0 && run.iterationsLeft > 0; round++) {
      if (run.best && run.upperBound < best.total) best = this.measure(run.best.centers);
      best = yield* this.sweepDown(best, round % 10 === 0 ? PATIENCE.best : 0);
      const other = yield* this.sweepDown(this.shake(best, 1 + (round % MOST_SHAKEN)), PATIENCE.shaken);
      if (other.total < best.total) best = yield* this.sweepDown(other, PATIENCE.best);
      run.iterationsLeft--;
      yield run.distances.clientCount / 2;
    }
  }

  private measure(centers: readonly number[]): LocalPrices {
    const prices = new LocalPrices(this.run.distances, centers, this.run.spec.alpha, this.open);
    this.run.offer({ centers }, prices.total);
    return prices;
  }

  private *seed(): Steps<number[]> {
    const { distances, spec, random } = this.run;
    const rule = new CenterRule(distances, spec);
    const centers = new Set(spec.open);
    for (let before = -1; centers.size > before && centers.size < spec.p; ) {
      before = centers.size;
      const { lengths } = distances.nearestCenters([...centers]);
      for (const site of this.drawSites(lengths, Math.min(spec.p - before, before + 1))) centers.add(site);
      yield distances.clientCount / 2;
    }
    const drawn = rule.complete([...centers], random);
    // Farthest-first is surer to reach every island.
    return this.measure(drawn).total < Infinity ? drawn : rule.complete(spec.open, random);
  }

  private drawSites(lengths: Float64Array, count: number): number[] {
    const clients = drawClients(this.run.distances, lengths, count, this.run.random);
    return clients.map((client) => this.siteOf[client]).filter((site) => site >= 0);
  }

  /** Moves random centers to where clients are served badly. */
  private shake({ centers, nearest }: LocalPrices, count: number): LocalPrices {
    const { distances, spec, random } = this.run;
    const lengths = new Float64Array(distances.clientCount).map(
      (_, client) => nearest.lengths[client * nearest.depth + spec.alpha - 1],
    );
    const freeSlots = range(spec.p).filter((slot) => !this.open.has(centers[slot]));
    const shaken = [...centers];
    for (const site of this.drawSites(lengths, count))
      if (!shaken.includes(site)) shaken[random.pick(freeSlots)] = site;
    return this.measure(shaken);
  }

  private *sweepDown(start: LocalPrices, patience: number): Steps<LocalPrices> {
    const { run } = this;
    let plan = start;
    for (let idle = 0; idle < patience && run.iterationsLeft > 0; ) {
      const { total, centers } = plan;
      const swaps = (yield* this.helpfulSwaps(plan)).sort((a, b) => a.change - b.change);
      // Swaps that were priced apart may clash, so the best half is tried next. Reserving spoilt the old prices.
      for (let count = Math.min(swaps.length, run.iterationsLeft); swaps.length > 0; count >>= 1) {
        const swapped = [...centers];
        for (const { slot, site } of swaps.slice(0, count)) swapped[slot] = site;
        plan = this.measure(swapped);
        yield run.distances.clientCount / 2;
        if (count > 0 && !(plan.total < total)) continue;
        run.iterationsLeft -= count;
        break;
      }
      idle = plan.total < (1 - LEAST_GAIN) * total ? 0 : idle + 1;
    }
    return plan;
  }

  private *helpfulSwaps(plan: LocalPrices): Steps<Swap[]> {
    const { distances, spec, random } = this.run;
    const { slots, lengths, depth } = plan.nearest;
    const rank = random.below(spec.alpha);
    const users = groupByKey(
      this.siteOf.map((_, client) => Math.max(0, slots[client * depth + rank])),
      spec.p,
    );
    const taken = new Set(plan.centers);
    const swaps: Swap[] = [];
    for (const slot of random.shuffle(indices(spec.p))) {
      const clients = users.items.subarray(users.starts[slot], users.starts[slot + 1]);
      let best: Swap | undefined;
      for (let trial = 0; trial < TRIALS_PER_CENTER && clients.length > 0; trial++) {
        const client = drawNear(clients, (one) => lengths[one * depth + rank], random);
        const site = this.siteAround(client);
        if (site < 0 || taken.has(site) || this.forbidden.has(site)) continue;
        const swap = plan.bestSwap(site, plan.radii[slot] + lengths[client * depth + rank]);
        if (swap.change < (best?.change ?? 0)) best = swap;
        yield 5 + plan.looked / 10;
      }
      if (!best) continue;
      swaps.push(best);
      taken.add(best.site);
      plan.reserve(best.slot);
    }
    yield distances.clientCount / 20;
    return swaps;
  }

  /** Where sites are not the clients, the best may be no client's nearest. */
  private siteAround(client: number): number {
    const { distances, random } = this.run;
    if (distances.geometry.clientsAreSites || random.below(2)) return this.siteOf[client];
    const count = Math.ceil(((8 * distances.siteCount) / distances.clientCount) ** random.fraction());
    return distances.nearestSites(client, count).places.at(-1) ?? -1;
  }
}
