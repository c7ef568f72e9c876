import type { Plan } from "../problems/variant";
import type { Corner, Ledger } from "./ledger";
import type { Scores } from "./oracle";
import { Staircase } from "./staircase";

/** Per level, the shares of the front's span by which it aims below a corner before it asks for the corner itself. */
const STRIDES = [
  [0.3, 0.1, 0.03],
  [0.1, 0.03, 0.01],
];
/** Limits on the ratio between the two ends of an axis, as strides see it. */
const LEAST_SPAN = 1.5;
const MOST_SPAN = 20;

export interface Task {
  readonly corner: Scores;
  readonly caps: Scores;
  readonly level: number;
  readonly start?: Plan;
}

interface Candidate {
  readonly corner: Corner;
  readonly caps: Scores;
  readonly level: number;
  /** Counts the levels and strides before this one. */
  readonly rung: number;
  readonly area: number;
}

/**
 * Chooses the next question: cheap and bold ones everywhere before dear and fine ones anywhere, and wide gaps
 * first. A front that is cut short is then equally good over its whole range.
 */
export class Planner {
  /** Per level: where it, or a higher one, gave up. */
  private readonly tried: Staircase[] = [];

  constructor(private readonly ledger: Ledger) {}

  /** Undefined when every open corner is taken. */
  next(taken: readonly Scores[]): Task | undefined {
    let best: Candidate | undefined;
    for (const corner of this.ledger.openCorners()) {
      const { objective, against } = corner.caps;
      if (taken.some((other) => other.objective === objective && other.against === against)) continue;
      const candidate = this.firstUntried(corner);
      if (!best || (candidate.rung - best.rung || best.area - candidate.area) < 0) best = candidate;
    }
    return best && { corner: best.corner.caps, caps: best.caps, level: best.level, start: startOf(best) };
  }

  giveUp({ caps, level }: Task): void {
    for (let lower = 0; lower <= level; lower++) {
      this.tried[lower] ??= new Staircase();
      this.tried[lower].add(caps);
    }
  }

  private firstUntried(corner: Corner): Candidate {
    const { left, right } = corner;
    const area =
      left && right ? (left.objective - right.objective) * (right.against - left.against) : Infinity;
    for (let level = 0, rung = 0; ; level++) {
      for (const stride of [...(STRIDES[level] ?? []), 0]) {
        const caps = this.aim(corner, stride);
        if (!this.ledger.isRefuted(caps) && !this.tried[level]?.holds(caps)) {
          return { corner, caps, level, rung, area };
        }
        rung++;
      }
    }
  }

  private span(axis: keyof Scores): number {
    const { points } = this.ledger;
    const ends = [points[0][axis], points[points.length - 1][axis]];
    return Math.min(MOST_SPAN, Math.max(LEAST_SPAN, Math.max(...ends) / Math.min(...ends) || 1));
  }

  /** Caps below the corner, but never beyond what would dominate both of its neighbours. */
  private aim({ caps, left, right }: Corner, stride: number): Scores {
    const { least, whole } = this.ledger.window;
    const objective = left
      ? Math.max(caps.objective / this.span("objective") ** stride, (right ?? least).objective)
      : caps.objective;
    const against = right
      ? Math.max(caps.against / this.span("against") ** stride, (left ?? least).against)
      : caps.against;
    return { objective, against: whole ? Math.round(against) : against };
  }
}

/** The neighbour that misses the caps by less. Odd levels try the other. */
function startOf({ corner: { left, right }, caps, level }: Candidate): Plan | undefined {
  if (!left || !right) return (left ?? right)?.plan;
  const leftIsCloser = left.objective * caps.against < right.against * caps.objective;
  return (leftIsCloser === (level % 2 === 0) ? left : right).plan;
}
