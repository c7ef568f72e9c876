import { columnsOf, sizeOfMatrix } from "../../engines/partial/partial-matrix";
import { Relocation } from "../../engines/partial/relocation";
import { PAUSE_EFFORT, type Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { Coverage, EXACT, type PartialSpec } from "./coverage";

/** Rounds without a better plan after which a level of detail, or a stride, has done what it can. */
const PATIENCE = 2;

/** What sets the two problems apart. */
export interface Aim {
  readonly isFixed: boolean;
  /** The radius at which to leave out least. `misses` counts the rounds so far that found nothing better. */
  radius(misses: number): number;
  /** A plan's objective, from what each client pays. */
  objective(costs: Float64Array): number;
}

/** Rounds of kicks at the radius that the aim names, on ever finer hubs and then on the exact matrix. */
export class PartialSearch {
  /** Whether the easy gains are made. */
  settled = false;
  private level = 0;
  private misses = 0;
  private radius = Number.NaN;
  private relocation: Relocation | undefined;

  constructor(
    private readonly run: Run<PartialSpec>,
    readonly coverage: Coverage,
    private readonly aim: Aim,
  ) {}

  offer(solution: readonly number[]): boolean {
    const plan = this.coverage.toPlan(solution);
    return this.run.offer(plan, this.aim.objective(this.coverage.costsUnder(plan.centers)));
  }

  *search(): Steps {
    try {
      do yield* this.round();
      while (this.run.iterationsLeft > 0);
    } finally {
      this.settled = true;
    }
  }

  /** A proof needs a good plan first. On one thread the search is making it already. */
  *settle(): Steps {
    while (!this.settled) {
      if (this.run.settings.threadCount > 1) yield* this.round();
      else yield PAUSE_EFFORT;
    }
  }

  private *round(): Steps {
    const { run, coverage } = this;
    if (!run.best && !this.relocation) this.offer(coverage.spreadPlan().centers);
    yield 100;
    const radius = this.aim.radius(this.misses);
    const relocation = (radius === this.radius && this.relocation) || (yield* this.restart(radius));
    if (relocation !== this.relocation) {
      this.relocation = relocation;
      // Only for a table at the best radius so far would a proof rather wait for kicks.
      this.settled ||= this.aim.isFixed || this.level < EXACT;
      if (this.offer(relocation.solution)) return;
    }
    let least = relocation.leftOut;
    let best: number[] | undefined;
    const effort = 200 + sizeOfMatrix(relocation.matrix) / 30 + run.distances.clientCount;
    for (let spent = 0; spent < effort && run.iterationsLeft > 0; run.iterationsLeft--) {
      relocation.kick(run.random);
      if (relocation.leftOut < least) [least, best] = [relocation.leftOut, relocation.solution];
      const step = relocation.takeEffort();
      spent += step;
      yield step;
    }
    if (best && this.offer(best)) return;
    if (++this.misses % PATIENCE !== 0) return;
    this.settled = true;
    if (this.level >= EXACT - 1) return;
    this.level++;
    this.relocation = undefined;
  }

  private *restart(radius: number): Steps<Relocation> {
    const { run, coverage } = this;
    this.radius = radius;
    this.level = coverage.levelAt(radius, this.level);
    const matrix = yield* coverage.matrixAt(radius, this.level, {
      ceiling: Math.max(radius, this.aim.radius(Infinity)),
    });
    const relocation = new Relocation(matrix, columnsOf(matrix, run.best?.centers ?? []));
    relocation.descend();
    yield relocation.takeEffort();
    return relocation;
  }
}

const searches = new WeakMap<Run, PartialSearch>();

/** The search and the proof of one thread share their tables. */
export function searchOf(run: Run<PartialSpec>, aimOf: (coverage: Coverage) => Aim): PartialSearch {
  let search = searches.get(run);
  if (search) return search;
  const coverage = new Coverage(run.distances, run.spec, run.random);
  search = new PartialSearch(run, coverage, aimOf(coverage));
  searches.set(run, search);
  return search;
}
