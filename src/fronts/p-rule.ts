import type { CoverRule, Shortcuts } from "../engines/cover/rule";
import { CappedRule, largest, lastRadiusAlike } from "./capped-rule";
import type { Scores } from "./oracle";

/** A rule whose p is the cap, or else what its centers cost. */
export class PRule extends CappedRule {
  readonly clientCount: number;
  /** At a small p the rows are long, so the subset has to earn its clients. */
  readonly dense = false;
  override readonly shortcuts: Shortcuts | undefined;

  /** The rules of all p have the same rows. */
  constructor(
    private readonly ruleAt: (p: number) => CoverRule,
    private cap: number,
    private readonly priceOf = (columns: readonly number[]) => columns.length,
  ) {
    super(ruleAt(cap));
    this.clientCount = this.main.clientCount;
    const { shortcuts } = this.main;
    this.shortcuts = shortcuts && {
      ...shortcuts,
      measureOutside: (columns, radius) => {
        const measured = shortcuts.measureOutside(columns, radius);
        this.scores = { objective: measured.objective, against: priceOf(columns) };
        return measured;
      },
    };
  }

  setCap(p: number): void {
    if (p !== this.cap) this.main = this.ruleAt(p);
    this.cap = p;
  }

  measure(columns: readonly number[], radii: Float64Array, groups: Int32Array): void {
    this.main.measure(columns, radii, groups);
    this.scores = { objective: largest(radii), against: this.priceOf(columns) };
  }

  widen(witness: readonly number[], radius: number): Scores {
    return { objective: lastRadiusAlike(this.main, witness, radius), against: this.cap };
  }
}
