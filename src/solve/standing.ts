import type { Plan } from "../problems/variant";
import type { Infeasibility, News } from "../runtime/run";
import { gapOf, type Progress } from "./outcome";

/** The best plan and bound of a solve, kept on the main thread so that no worker can take them along. */
export class Standing {
  plan: Plan | undefined;
  objective = Infinity;
  lowerBound = 0;
  secondsToBest = 0;
  witness: readonly number[] | undefined;
  infeasibility: Infeasibility | undefined;
  readonly history: Progress[] = [];
  private readonly startedAt = performance.now();

  get seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  get progress(): Progress {
    const { objective, seconds } = this;
    const lowerBound = Math.min(this.lowerBound, objective);
    return { seconds, objective, lowerBound, gap: gapOf(objective, lowerBound) };
  }

  /** Returns whether the news was an improvement. */
  record(news: News): boolean {
    if (news.kind === "plan" && news.objective < this.objective) {
      this.plan = news.plan;
      this.objective = news.objective;
      this.secondsToBest = this.seconds;
    } else if (news.kind === "bound" && news.bound > this.lowerBound) {
      this.lowerBound = news.bound;
      this.witness = news.witness;
    } else if (news.kind === "infeasible") {
      this.lowerBound = Infinity;
      this.infeasibility = news;
      this.witness = undefined;
    } else {
      return false;
    }
    this.history.push(this.progress);
    return true;
  }
}
