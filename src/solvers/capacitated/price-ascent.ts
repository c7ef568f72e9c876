import type { Steps } from "../../runtime/method";
import type { CapacityDual } from "./capacity-duals";

/** The weight of the newest subgradient in the direction. */
const FRESHNESS = 0.03;
const FIRST_PACE = 0.5;
const LEAST_PACE = 1e-3;
const PATIENCE = 15;

/** Subgradient optimisation along averaged directions (the volume algorithm). It can be resumed. */
export class PriceAscent {
  /** The best bound so far, and its prices. */
  value = -Infinity;
  readonly prices: Float64Array;
  private readonly trial: Float64Array;
  private readonly direction: Float64Array;
  private readonly served: Float64Array;
  /** Large clients have large prices, and move them in larger steps. */
  private readonly scales: Float64Array;
  private pace = FIRST_PACE;
  private failures = 0;

  constructor(readonly dual: CapacityDual) {
    this.prices = dual.firstPrices();
    this.scales = this.prices.map(Math.sqrt);
    this.trial = this.prices.slice();
    this.direction = new Float64Array(this.prices.length);
    this.served = new Float64Array(this.prices.length);
  }

  get stalled(): boolean {
    return this.pace < LEAST_PACE;
  }

  /** One evaluation. `aim` is a value somewhat above the bound that is hoped for. */
  *step(aim: number): Steps {
    const { dual, prices, trial, direction, served } = this;
    const { clients } = dual.reach;
    const before = dual.effort;
    const first = this.value === -Infinity;
    if (!first) this.moveTrial(aim);
    const value = dual.value(trial);
    for (const client of clients) served[client] = 0;
    dual.countServed(served, 1);
    let agreement = 0;
    for (const client of clients) {
      const slope = 1 - served[client];
      agreement += slope * direction[client];
      direction[client] += (first ? 1 : FRESHNESS) * (slope - direction[client]);
    }
    if (value > this.value + 1e-7) {
      for (const client of clients) prices[client] = trial[client];
      this.value = value;
      this.failures = 0;
      if (agreement >= 0) this.pace = Math.min(2, 1.1 * this.pace);
    } else if (++this.failures % PATIENCE === 0) {
      this.pace *= 0.66;
    }
    yield dual.effort - before + clients.length / 20;
  }

  private moveTrial(aim: number): void {
    const { dual, prices, trial, direction, scales } = this;
    const { clients } = dual.reach;
    let norm = 1e-4;
    for (const client of clients) {
      if (direction[client] > 0 || prices[client] > 0) norm += scales[client] * direction[client] ** 2;
    }
    const length = (this.pace * (aim - this.value)) / norm;
    for (const client of clients) {
      trial[client] = Math.max(0, prices[client] + length * scales[client] * direction[client]);
    }
    dual.rescale(trial);
  }
}
