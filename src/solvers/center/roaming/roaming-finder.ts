import type { Random } from "../../../common/random";
import {
  type Allowance,
  type Cover,
  type Finder,
  type OnPlan,
  UNKNOWN,
  type Verdict,
} from "../../../engines/cover/finder";
import type { CoverRule, Shortcuts } from "../../../engines/cover/rule";
import { PAUSE_EFFORT, type Steps } from "../../../runtime/method";
import type { Embedding } from "../../../space/boxes/embedding";
import { RoamingSearch } from "./roaming-search";

const BUILD_EFFORT_PER_CENTER = 400;
/** Moves per center without a cover before the first restart, and the factor by which each next one waits longer. */
const FIRST_PATIENCE = 200;
const PATIENCE_GROWTH = 1.05;

/** Looks for covers of points by a search that takes up the clients it misses as it goes. It proves nothing. */
export class RoamingFinder implements Finder {
  readonly buildEffort: number;
  private readonly search: RoamingSearch;
  private patience: number;
  private lastStart = 0;
  private measureEffort = 0;

  constructor(
    readonly rule: CoverRule,
    private readonly shortcuts: Shortcuts,
    embedding: Embedding,
    private readonly random: Random,
    private readonly onPlan: OnPlan,
  ) {
    this.search = new RoamingSearch(embedding, shortcuts.distances, rule.budget, rule.forced, random);
    this.buildEffort = BUILD_EFFORT_PER_CENTER * rule.budget;
    this.patience = FIRST_PATIENCE * rule.budget;
  }

  get moves(): number {
    return this.search.moves;
  }

  moveTo(columns: readonly number[]): void {
    this.search.moveTo(columns);
    this.lastStart = this.moves;
  }

  verify(partial: readonly number[], radius: number): Cover | undefined {
    const columns = this.rule.complete(partial, this.random);
    const { objective, outside, effort } = this.shortcuts.measureOutside(columns, radius);
    this.measureEffort = effort;
    this.onPlan(columns, objective);
    if (objective <= radius) {
      this.moveTo(columns);
      return { kind: "cover", columns, objective };
    }
    this.search.moveTo(columns);
    this.search.track(outside);
    return undefined;
  }

  *find(radius: number, { effort, moves = Infinity, abandon }: Allowance): Steps<Verdict> {
    const { search } = this;
    const lastMove = search.moves + moves;
    search.aimAt(radius);
    for (let left = effort; left > 0 && search.moves < lastMove && !abandon?.(); ) {
      if (search.moves - this.lastStart > this.patience) {
        search.scatter();
        this.lastStart = search.moves;
        this.patience *= PATIENCE_GROWTH;
      }
      let spent = 0;
      while (!search.covered && spent < PAUSE_EFFORT && search.moves < lastMove) spent += search.move();
      left -= spent;
      yield spent;
      if (!search.covered) continue;
      const cover = this.verify([...new Set(search.centers)], radius);
      yield this.measureEffort;
      if (cover) return cover;
    }
    return UNKNOWN;
  }
}
