import { isDeepStrictEqual } from "node:util";
import { justBelow } from "../../common/numbers";
import { decide } from "../../engines/cover/decide-cover";
import { CoverFinder } from "../../engines/cover/finder";
import type { Plan, Spec } from "../../problems/variant";
import { withinEffort } from "../../runtime/interleave";
import type { Steps } from "../../runtime/method";
import {
  FIRST_PROOF_LEVEL,
  NO_CAP,
  type Oracle,
  type OracleSetting,
  type Question,
  type Scores,
} from "../oracle";
import { within } from "../staircase";
import { TotalProblem } from "./total-problem";
import { TotalSearch } from "./total-search";

/** Rough microseconds at level 0 for a cover and for swaps, for the first proof, and the factor between levels. */
const COVER_EFFORT = 1000;
const SWAP_EFFORT_PER_CLIENT = 10;
const PROOF_EFFORT = 3_000_000;
const GROWTH = 4;

interface Scored extends Scores {
  readonly plan: Plan;
}

/** A radius against the total distance: it finds a plan within the radius, and then lowers its total. */
export class MedianOracle implements Oracle {
  private readonly problem: TotalProblem;
  private readonly finder: CoverFinder;
  private known: Scored[] = [];
  private questions = 0;

  constructor(private readonly setting: OracleSetting) {
    const { distances, spec, against, random } = setting;
    const caps = { objective: NO_CAP, against: NO_CAP };
    this.problem = new TotalProblem(distances, {
      spec,
      caps,
      neighbors: 1,
      weighted: (against as Spec).weighted,
    });
    this.finder = new CoverFinder(this.problem.rule, random);
  }

  get moves(): number {
    return this.finder.moves + this.questions;
  }

  *ask({ caps, level, mayProve, start }: Question): Steps<Scores | undefined> {
    const { finder } = this;
    const { abandon, random } = this.setting;
    const radius = caps.objective;
    const problem = this.problem.within(radius);
    const { rule } = problem;
    this.questions++;
    if (start) this.note(start);
    finder.moveTo(start ? rule.toColumns(start) : rule.complete(rule.forced, random));
    const effort = (COVER_EFFORT + 5 * finder.buildEffort) * GROWTH ** level;
    const verdict = yield* mayProve && !this.bestWithin(radius)
      ? withinEffort(PROOF_EFFORT * GROWTH ** (level - FIRST_PROOF_LEVEL), (isSpent) =>
          decide(finder, radius, { upTo: "milp", abandon: () => isSpent() || abandon() }),
        )
      : finder.find(radius, { effort, abandon });
    if (verdict.kind === "none") return { objective: radius, against: NO_CAP };

    const swapEffort = SWAP_EFFORT_PER_CLIENT * (problem.distances.clientCount + 1000) * GROWTH ** level;
    const found = verdict.kind === "cover" ? rule.toPlan(verdict.columns) : undefined;
    for (const plan of [this.bestWithin(radius)?.plan, found]) {
      if (!plan) continue;
      this.note(plan);
      yield* withinEffort(swapEffort, (isSpent) => this.searchFrom(problem, plan, isSpent).descend(random));
    }
    const best = this.bestWithin(radius);
    if (!mayProve || !best) return undefined;
    const proved = yield* withinEffort(PROOF_EFFORT * GROWTH ** (level - FIRST_PROOF_LEVEL), (isSpent) =>
      this.searchFrom(problem, best.plan, isSpent).prove(),
    );
    return proved
      ? { objective: radius, against: justBelow((this.bestWithin(radius) ?? best).against) }
      : undefined;
  }

  private searchFrom(problem: TotalProblem, start: Plan, isSpent: () => boolean): TotalSearch {
    return new TotalSearch(
      problem,
      { start },
      (plan) => this.note(plan),
      () => isSpent() || this.setting.abandon(),
    );
  }

  private bestWithin(radius: number): Scored | undefined {
    return this.known.find(({ objective }) => objective <= radius);
  }

  private note(plan: Plan): void {
    if (this.known.some((known) => isDeepStrictEqual(known.plan, plan))) return;
    const columns = this.problem.rule.toColumns(plan);
    const scores = {
      objective: this.problem.worstServed(columns).radius,
      against: this.problem.total(columns),
    };
    if (this.known.some((known) => within(known, scores))) return;
    this.known = [...this.known.filter((known) => !within(scores, known)), { ...scores, plan }];
    this.known.sort((a, b) => a.against - b.against);
    this.setting.report(plan, scores);
  }
}
