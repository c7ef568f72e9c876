import type { Random } from "../../common/random";
import type { SpecWithP } from "../../problems/variant";
import type { OpenCenters } from "./open-centers";
import type { Penalties } from "./penalties";

/** Sites priced per move. */
const MOST_TRIALS = 50;
/** A closed site stays closed for up to this many moves; an opened one stays open for one. */
const LONGEST_TABU = 3;
const NEVER = 2 ** 53;

/**
 * Weighting tabu search. Each move picks a violated client and makes the best swap that opens a site of use
 * to it; clients that stay violated grow heavier.
 */
export class SwapSearch {
  /** Rough microseconds spent so far. */
  effort = 0;
  private move = 0;
  private stalled = false;
  private penalties: readonly Penalties[] = [];
  private violatedCounts = new Int32Array(0);
  private violatedCount = 0;
  /** Per site: the last move at which it may not change, and the move at which it last did. */
  private readonly tabuUntil: Float64Array;
  private readonly movedAt: Float64Array;
  private readonly repairs: Int32Array;
  private readonly losses: Float64Array;
  private readonly trialLosses: Float64Array;

  constructor(
    private centers: OpenCenters,
    { open, forbidden }: Pick<SpecWithP, "open" | "forbidden">,
    private readonly random: Random,
  ) {
    const siteCount = centers.slotOf.length;
    this.tabuUntil = new Float64Array(siteCount);
    for (const site of [...open, ...forbidden]) this.tabuUntil[site] = NEVER;
    this.movedAt = new Float64Array(siteCount);
    this.repairs = new Int32Array(siteCount);
    this.losses = new Float64Array(centers.none + 1);
    this.trialLosses = new Float64Array(centers.none + 1);
  }

  get satisfied(): boolean {
    return this.violatedCount === 0;
  }

  /** Goes on from these centers, with penalties that were built on them. */
  aim(centers: OpenCenters, penalties: readonly Penalties[]): void {
    this.centers = centers;
    this.penalties = penalties;
    this.violatedCounts = new Int32Array(penalties.length);
    this.survey(0);
  }

  /** Makes one move. Some client must be violated. */
  step(): void {
    const { centers, tabuUntil, random } = this;
    const move = ++this.move;
    const before = this.violatedCount;
    const { entering, slot } = this.bestSwap(this.pickTrials());
    if (entering >= 0) {
      const leaving = centers.swap(slot, entering);
      for (const penalties of this.penalties) penalties.swapped(slot, leaving);
      this.movedAt[entering] = this.movedAt[leaving] = move;
      tabuUntil[entering] = move + 1;
      tabuUntil[leaving] = move + 1 + random.below(LONGEST_TABU);
    }
    this.survey(Number(this.stalled));
    this.stalled = this.violatedCount >= before;
  }

  private survey(raise: number): void {
    this.losses.fill(0);
    this.violatedCount = 0;
    for (let index = 0; index < this.penalties.length; index++) {
      const penalties = this.penalties[index];
      this.violatedCounts[index] = penalties.survey(this.losses, raise);
      this.violatedCount += this.violatedCounts[index];
      this.effort += 1 + penalties.violated.length / 25;
    }
  }

  /** Leaves a sample of the free sites that could help a random violated client at the front of `repairs`. */
  private pickTrials(): number {
    const { repairs, random, centers } = this;
    let pick = random.below(this.violatedCount);
    let index = 0;
    while (pick >= this.violatedCounts[index]) pick -= this.violatedCounts[index++];
    const penalties = this.penalties[index];
    let left = penalties.repairs(penalties.violated[pick], repairs);
    let count = 0;
    while (count < left && count < MOST_TRIALS) {
      const drawn = count + random.below(left - count);
      const site = repairs[drawn];
      const free = centers.slotOf[site] === centers.none && this.tabuUntil[site] < this.move;
      repairs[drawn] = repairs[free ? count : --left];
      if (free) repairs[count++] = site;
    }
    return count;
  }

  private bestSwap(trialCount: number): { entering: number; slot: number } {
    const { losses, trialLosses, movedAt } = this;
    const { siteIn, none } = this.centers;
    for (let slot = 0; slot < none; slot++)
      if (this.tabuUntil[siteIn[slot]] >= this.move) losses[slot] = Infinity;
    let entering = -1;
    let bestSlot = -1;
    let bestChange = Number.MAX_VALUE;
    let bestAge = 0;
    for (let trial = 0; trial < trialCount; trial++) {
      const site = this.repairs[trial];
      trialLosses.set(losses);
      let opening = 0;
      for (const penalties of this.penalties) {
        opening += penalties.price(site, trialLosses);
        this.effort += (none + penalties.table.starts[site + 1] - penalties.table.starts[site]) / 80;
      }
      for (let slot = 0; slot < none; slot++) {
        const change = opening + trialLosses[slot];
        if (change > bestChange) continue;
        const age = movedAt[site] + movedAt[siteIn[slot]];
        if (change === bestChange && age >= bestAge) continue;
        entering = site;
        bestSlot = slot;
        bestChange = change;
        bestAge = age;
      }
    }
    return { entering, slot: bestSlot };
  }
}
