import type { Row } from "../../engines/branch/row";
import type { Distances } from "../../space/distances";
import type { Vicinity } from "./near-sites";
import type { OpenCenters } from "./open-centers";
import type { Penalties } from "./penalties";

/** A fractional plan. */
export interface Openings {
  /** Per site, from 0 to 1. */
  readonly values: Float64Array;
  /** The sites whose value is above 0. */
  readonly support: readonly number[];
}

/** A minimax objective, as the swap search and the exact decision see it. */
export interface Criterion {
  readonly distances: Distances;
  /** Writes each client's cost under a plan, and its nearest center or −1. */
  measure(centers: readonly number[], costs: Float64Array, groups: Int32Array): void;
  vicinityOf(client: number, radius: number): Vicinity;
  penalties(vicinities: readonly Vicinity[], weights: Float64Array, centers: OpenCenters): Penalties;
  /**
   * A row that holds for every plan that serves the client within its limit, and that the openings break.
   * If the openings are whole and fail the client, there always is one.
   */
  brokenRow(vicinity: Vicinity, openings: Openings): Row | undefined;
}
