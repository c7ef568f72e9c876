import type { Random } from "../common/random";
import type { Plan, Spec } from "../problems/variant";
import type { Steps } from "../runtime/method";
import type { Distances } from "../space/distances";

/** What a front trades the objective against. */
export type Against = "undisrupted" | "p" | "share" | "radius" | Spec;

/** A value for each of a front's two objectives. Both are minimised, so a share stands as what it leaves out. */
export interface Scores {
  readonly objective: number;
  readonly against: number;
}

/** A cap that asks only for a finite value. */
export const NO_CAP = Number.MAX_VALUE;

/** The levels below this one only search. */
export const FIRST_PROOF_LEVEL = 2;

/** Is there a plan with both values at most these caps? */
export interface Question {
  /** Finite and not negative. Often the double just below a known plan's value, or NO_CAP. */
  readonly caps: Scores;
  /**
   * How hard to try, in counted work and never by the clock. 0 is about a millisecond of search, for bisection.
   * Each level may cost several times the one before, and some level must settle any question.
   */
  readonly level: number;
  /** Whether the MILP solver is loaded and may be used. Never under `method: "search"`. */
  readonly mayProve: boolean;
  /** A known plan close to the caps. */
  readonly start?: Plan;
}

/** What one thread's oracle works on. */
export interface OracleSetting {
  readonly distances: Distances;
  /** Against another problem, both specs hold the open and forbidden sites of both. */
  readonly spec: Spec;
  readonly against: Against;
  readonly random: Random;
  /** Takes any valid plan, within the caps or not, with the values that the plain evaluators give it. */
  report(plan: Plan, scores: Scores): void;
  /** Whether the present question is settled by another thread, or the front has ended. Poll it in long work. */
  abandon(): boolean;
}

/** Answers questions one after another on a worker thread, and may keep what it learns between them. */
export interface Oracle {
  /** All search moves made so far. */
  readonly moves: number;
  /**
   * Reports a plan within the caps, or gives up, or returns caps within which it has proved that no plan lies:
   * the question's own, or wider ones.
   */
  ask(question: Question): Steps<Scores | undefined>;
}

const swap = ({ objective, against }: Scores): Scores => ({ objective: against, against: objective });

/** For a front whose two axes are those of another oracle, the other way round. */
export function transposed(setting: OracleSetting, make: (setting: OracleSetting) => Oracle): Oracle {
  const oracle = make({ ...setting, report: (plan, scores) => setting.report(plan, swap(scores)) });
  return {
    get moves() {
      return oracle.moves;
    },
    *ask(question) {
      const refuted = yield* oracle.ask({ ...question, caps: swap(question.caps) });
      return refuted && swap(refuted);
    },
  };
}
