import { justBelow } from "../../../common/numbers";
import { evaluate } from "../../../problems/evaluate";
import type { Plan, Spec } from "../../../problems/variant";
import type { FrontLog, FrontPair } from "../paper";
import { countBelow } from "../rising-values";
import type { Proof } from "./proof";
import type { Reach } from "./sorted-reach";

/** The largest finite cap that admits no more distances than the level of this rank. Rank −1 admits none. */
export function widestCap({ levels }: Reach, rank: number): number {
  return justBelow(levels[rank + 1] ?? Infinity);
}

/**
 * The front algorithm of both papers by Medal et al.: the least undisrupted radius under a cap on the objective,
 * then the least objective at that radius, and again with the cap one distance lower. `cover` looks for a plan
 * within two radii, and answers as `findCover` does.
 */
export function alternateBisections<S extends Spec>(
  proof: Proof<S>,
  log: FrontLog,
  cover: (reach: Reach<S>, radii: FrontPair) => Plan | false | undefined,
): void {
  const { distances, spec } = proof;
  const reach = proof.reach();
  const { levels } = reach;
  const refute = ({ objective, against }: FrontPair): void =>
    log.refute({ objective: widestCap(reach, objective), against: widestCap(reach, against) });

  /** The least rank on one axis from `low` on, with the other held. `high` is known to have a plan, or is past the last. */
  const least = (axis: keyof FrontPair, held: FrontPair, low: number, high: number): number | undefined => {
    while (low < high) {
      const ranks = { ...held, [axis]: (low + high) >> 1 };
      const plan = proof.isOver()
        ? undefined
        : cover(reach, { objective: levels[ranks.objective], against: levels[ranks.against] });
      if (plan === undefined) return undefined;
      if (plan) {
        const scores = {
          objective: evaluate(distances, spec, plan),
          against: evaluate(distances, { ...spec, variant: "center" }, plan),
        };
        log.add(plan, scores);
        high = countBelow(levels, scores[axis]);
      } else {
        refute(ranks);
        low = ranks[axis] + 1;
      }
    }
    return low;
  };

  const last = levels.length - 1;
  refute({ objective: -1, against: last });
  refute({ objective: last, against: -1 });
  for (let point = { objective: last + 1, against: -1 }; point.objective > 0; ) {
    const cap = point.objective - 1;
    const against = least("against", { ...point, objective: cap }, point.against + 1, last + 1);
    if (against === undefined || against > last) return;
    const objective = least("objective", { ...point, against }, 0, cap);
    if (objective === undefined) return;
    point = { objective, against };
  }
}
