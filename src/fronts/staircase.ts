import type { Scores } from "./oracle";

/** Whether neither value is above the other's. */
export function within(scores: Scores, caps: Scores): boolean {
  return scores.objective <= caps.objective && scores.against <= caps.against;
}

/** The union of the quadrants that lie within some caps. */
export class Staircase {
  /** By rising `against`, and so by falling objective. */
  private steps: Scores[] = [];

  /** Returns whether the union grew. */
  add(caps: Scores): boolean {
    if (this.holds(caps)) return false;
    this.steps = this.steps.filter((step) => !within(step, caps));
    this.steps.splice(this.firstStepFrom(caps.against), 0, caps);
    return true;
  }

  holds(caps: Scores): boolean {
    return caps.objective <= this.heightAt(caps.against);
  }

  /** The largest objective that it holds together with this value of `against`. */
  heightAt(against: number): number {
    return this.steps[this.firstStepFrom(against)]?.objective ?? -Infinity;
  }

  private firstStepFrom(against: number): number {
    let [low, high] = [0, this.steps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.steps[middle].against < against) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
