import { columnsOf } from "../engines/partial/partial-matrix";
import { refute } from "../engines/partial/partial-proof";
import { Relocation } from "../engines/partial/relocation";
import { withinEffort } from "../runtime/interleave";
import type { Steps } from "../runtime/method";
import { Coverage, EXACT, type PartialSpec } from "../solvers/partial/coverage";
import { FIRST_PROOF_LEVEL, type Oracle, type OracleSetting, type Question, type Scores } from "./oracle";

/** The kicks at level 1, the rough microseconds of the first proof, and the factor from each level to the next. */
const FIRST_KICKS = 10;
const FIRST_PROOF_EFFORT = 100_000;
const GROWTH = 4;

/** The radius against what p centers leave outside it: in steps for a share, and otherwise as an amount. */
export class LeftOutOracle implements Oracle {
  moves = 0;
  private readonly coverage: Coverage;
  private readonly inSteps: boolean;

  constructor(private readonly setting: OracleSetting) {
    this.coverage = new Coverage(setting.distances, setting.spec as PartialSpec, setting.random);
    this.inSteps = setting.against === "share";
  }

  *ask({ caps, level, mayProve, start }: Question): Steps<Scores | undefined> {
    const { coverage } = this;
    const { random, abandon } = this.setting;
    const radius = caps.objective;
    const allowance = this.inSteps ? caps.against : coverage.count.stepsWithin(caps.against);
    const detail = coverage.levelAt(radius, level);
    const matrix = yield* coverage.matrixAt(radius, detail);
    const search = new Relocation(matrix, columnsOf(matrix, start?.centers ?? []));
    search.descend();
    let [least, best] = [search.leftOut, search.solution];
    for (
      let kicks = level && FIRST_KICKS * GROWTH ** (level - 1);
      kicks > 0 && least > allowance && !abandon();
      kicks--
    ) {
      search.kick(random);
      this.moves++;
      if (search.leftOut < least) [least, best] = [search.leftOut, search.solution];
      yield search.takeEffort();
    }
    this.moves++;
    this.report(best, radius, allowance);
    if (!mayProve || least <= allowance || detail < EXACT) return undefined;
    const onSolution = (solution: number[]): void => this.report(solution, radius, allowance);
    const refuted = yield* withinEffort(
      FIRST_PROOF_EFFORT * GROWTH ** (level - FIRST_PROOF_LEVEL),
      (isSpent) =>
        refute(matrix, allowance, {
          branch: true,
          random,
          onSolution,
          abandon: () => isSpent() || abandon(),
        }),
    );
    return refuted ? caps : undefined;
  }

  /** A plan has a point at every radius. These are the two that meet the caps. */
  private report(solution: readonly number[], radius: number, allowance: number): void {
    const { count } = this.coverage;
    const plan = this.coverage.toPlan(solution);
    const costs = this.coverage.costsUnder(plan.centers);
    for (const reach of [radius, count.radiusLeaving(costs, allowance)]) {
      const left = count.beyond(costs, reach);
      const objective = left === count.total ? 0 : count.radiusLeaving(costs, left);
      this.setting.report(plan, { objective, against: this.inSteps ? left : count.amountOf(left) });
    }
  }
}
