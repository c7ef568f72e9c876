import type { Steps } from "../../runtime/method";
import { relax } from "./cover-lp";
import { type CoverFinder, UNKNOWN, type Verdict } from "./finder";
import { decideByMilp, type MilpLimits } from "./milp-cover";
import { refuteByPacking } from "./packing";
import { refutation } from "./reduce";

export interface Depth extends MilpLimits {
  /** The dearest tool to try. Only "milp" without limits always gives an answer. */
  readonly upTo: "packing" | "lp" | "milp";
  /** Rough microseconds of further search before the MILP, which is slow at finding covers. */
  readonly patience?: number;
}

/**
 * Finds a cover of the radius or proves that none exists: local search, packing bound, LP, then MILP, on a
 * subset of the clients that grows whenever a cover of it misses someone.
 */
export function* decide(finder: CoverFinder, radius: number, depth: Depth): Steps<Verdict> {
  const { abandon, upTo } = depth;
  let patience = depth.patience ?? 0;
  let effort = 0;
  for (;;) {
    const searched = finder.matrix;
    const verdict = yield* finder.find(radius, {
      effort: Math.max(effort, 200 + finder.buildEffort),
      abandon,
    });
    const { matrix } = finder;
    if (verdict.kind !== "unknown" || !matrix || abandon?.()) return verdict;
    const packing = refuteByPacking(matrix);
    if (packing || upTo === "packing") return packing ?? UNKNOWN;
    if (matrix !== searched && effort === 0) {
      effort = 2 * finder.buildEffort;
      continue;
    }

    const enumerated = finder.enumerator.decide(matrix);
    if (enumerated === "none") return refutation(matrix);
    if (enumerated !== "unknown") {
      const cover = finder.verify(enumerated, radius);
      if (cover) return cover;
      continue;
    }

    const lp = yield* relax(matrix, abandon);
    if (lp.refutingRows) return refutation(matrix, lp.refutingRows);
    effort = upTo === "milp" ? 2 * lp.effort + patience : lp.effort;
    const retried = yield* finder.find(radius, { effort, abandon });
    if (retried.kind !== "unknown" || abandon?.()) return retried;
    if (finder.matrix !== matrix) continue;
    if (upTo === "lp") return UNKNOWN;

    const milp = yield* decideByMilp(matrix, lp, depth);
    if (milp.decision === "none") return refutation(matrix);
    if (milp.decision === "unknown") return UNKNOWN;
    const cover = finder.verify(milp.decision, radius);
    if (cover) return cover;
    patience = Math.max(patience, milp.effort / 4);
  }
}
