import { UnitSearch } from "../../engines/cover/unit-search";
import type { SpecWithP } from "../../problems/variant";
import { PAUSE_EFFORT, type Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { NestedCovers } from "./nested-covers";

const FIRST_STRIDE = 0.04;
const LEAST_STRIDE = 0.003;
/** Microseconds per pair that a radius may take before it counts as hard: about the price of reducing it. */
const PATIENCE = 0.15;
/** A stride is a gamble, so it gets only this share of the patience. */
const STRIDE_SHARE = 0.07;

/**
 * Takes the classic problem through its easy radii, which are nearly all of them, without building or reducing
 * a matrix for each. It knows no open sites.
 */
export class QuickDescent {
  private covers: NestedCovers | undefined;
  private search: UnitSearch | undefined;
  private stride = FIRST_STRIDE;
  private readonly weights: Int32Array;
  private readonly nearest: Float64Array;

  constructor(private readonly run: Run<SpecWithP>) {
    this.weights = new Int32Array(run.distances.clientCount);
    this.nearest = new Float64Array(run.distances.clientCount);
  }

  /** Improves the run's best plan until a radius resists. */
  *improve(): Steps {
    const { run } = this;
    while (
      run.best &&
      run.upperBound > run.lowerBound &&
      run.upperBound < Infinity &&
      run.iterationsLeft > 0
    ) {
      this.covers ??= new NestedCovers(run.distances, run.spec.forbidden, run.upperBound);
      const striding = this.stride >= LEAST_STRIDE;
      const radius = run.upperBound * (striding ? 1 - this.stride : 1);
      const share = striding ? STRIDE_SHARE : 1;
      const improved =
        this.covers.keepBelow(radius) && (yield* this.cover(this.covers, run.best.centers, share));
      if (improved) continue;
      if (!striding) return;
      this.stride /= 3;
    }
  }

  private *cover(covers: NestedCovers, columns: readonly number[], share: number): Steps<boolean> {
    const { run } = this;
    const weights = this.weights.fill(1);
    const start = { incidence: covers, budget: run.spec.p, random: run.random, columns, weights };
    const search = new UnitSearch(start, this.search);
    this.search = search;
    const allowed = run.spec.p + (share * PATIENCE * covers.size) / search.effortPerMove;
    for (let left = Math.min(allowed, run.iterationsLeft); !search.covered; ) {
      if (left <= 0) return false;
      const made = search.advance(Math.ceil(Math.min(left, PAUSE_EFFORT / search.effortPerMove)));
      left -= made;
      run.iterationsLeft -= made;
      if (!search.covered) yield made * search.effortPerMove;
    }
    const centers = search.columns();
    run.offer({ centers }, this.radiusOf(covers, centers));
    yield covers.rows.count / 20;
    return true;
  }

  /** The centers are a cover, so each client's nearest one is among its pairs. */
  private radiusOf({ columns }: NestedCovers, centers: readonly number[]): number {
    const { distances } = this.run;
    const nearest = this.nearest.fill(Infinity);
    for (const site of centers) {
      for (let entry = columns.starts[site]; entry < columns.ends[site]; entry++) {
        const client = columns.items[entry];
        nearest[client] = Math.min(nearest[client], distances.between(client, site));
      }
    }
    let radius = 0;
    for (let client = 0; client < nearest.length; client++) radius = Math.max(radius, nearest[client]);
    return radius;
  }
}
