import { justBelow } from "../common/numbers";
import type { Plan } from "../problems/variant";
import { NO_CAP, type Scores } from "./oracle";
import { Staircase, within } from "./staircase";

/** The part of the plane that a front is wanted in. */
export interface Window {
  /** Lower values are impossible or no better, and count as these. */
  readonly least: Scores;
  readonly most: Scores;
  /** Whether `against` is a count. */
  readonly whole: boolean;
}

export const WHOLE_PLANE: Window = {
  least: { objective: 0, against: 0 },
  most: { objective: NO_CAP, against: NO_CAP },
  whole: false,
};

export interface FoundPoint extends Scores {
  readonly plan: Plan;
  /** When it was found. */
  readonly seconds: number;
}

/** The caps within which a plan would be new, between two neighbouring points or beyond an end. */
export interface Corner {
  readonly caps: Scores;
  /** The neighbour that has the lower `against`. */
  readonly left?: FoundPoint;
  readonly right?: FoundPoint;
}

function justAbove(value: number): number {
  if (value >= NO_CAP) return Infinity;
  return new Float64Array(
    BigInt64Array.of(new BigInt64Array(Float64Array.of(value).buffer)[0] + 1n).buffer,
  )[0];
}

/**
 * All that is known of a front: the non-dominated plans found, and the quadrants proved empty. A front of n
 * points is complete once its n + 1 corners are proved empty.
 */
export class Ledger {
  /** By rising `against`. */
  points: FoundPoint[] = [];
  private readonly refuted = new Staircase();
  private readonly startedAt = performance.now();

  constructor(readonly window: Window) {}

  get seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  get complete(): boolean {
    return this.openCorners().length === 0;
  }

  /** Returns whether the plan is a new point. */
  addPlan(plan: Plan, scores: Scores): boolean {
    const { least, most } = this.window;
    const objective = Math.max(scores.objective, least.objective);
    const point = {
      objective,
      against: Math.max(scores.against, least.against),
      plan,
      seconds: this.seconds,
    };
    if (!within(point, most) || this.hasPlanWithin(point)) return false;
    this.points = [...this.points.filter((other) => !within(point, other)), point];
    this.points.sort((a, b) => a.against - b.against);
    return true;
  }

  /** Records that no plan lies within the caps. Returns whether that is news. */
  refute(caps: Scores): boolean {
    return this.refuted.add(caps);
  }

  hasPlanWithin(caps: Scores): boolean {
    return this.points.some((point) => within(point, caps));
  }

  isRefuted(caps: Scores): boolean {
    const { least } = this.window;
    return caps.objective < least.objective || caps.against < least.against || this.refuted.holds(caps);
  }

  /** Whether no plan dominates the point. */
  isProved({ objective, against }: Scores): boolean {
    return (
      this.isRefuted({ objective: justBelow(objective), against }) &&
      this.isRefuted({ objective, against: this.below(against) })
    );
  }

  /** No plan with at most this value of `against` has a lower objective. */
  lowerBound(against = this.window.most.against): number {
    const height = this.refuted.heightAt(against);
    return height < 0 ? 0 : justAbove(height);
  }

  openCorners(): Corner[] {
    const { most } = this.window;
    return [...this.points, undefined]
      .map((right, index): Corner => {
        const left: FoundPoint | undefined = this.points[index - 1];
        const objective = left ? justBelow(left.objective) : most.objective;
        return {
          caps: { objective, against: right ? this.below(right.against) : most.against },
          left,
          right,
        };
      })
      .filter(({ caps }) => !this.isRefuted(caps));
  }

  private below(against: number): number {
    return this.window.whole ? against - 1 : justBelow(against);
  }
}
