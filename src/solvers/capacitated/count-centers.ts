import { type MilpOptions, withSession } from "../../engines/milp/session";
import { FewestCentersModel, type ModelOptions } from "./fewest-centers-model";
import type { PairsInReach } from "./pairs-in-reach";

export interface Count {
  /** No fewer centers serve the clients. It is `most + 1` where the solve shows only that `most` do not. */
  readonly least: number;
  /** The centers of the solution written to the assignment, or Infinity without one. */
  readonly found: number;
  readonly effort: number;
}

/** Solves PC(δ) among the plans with at most `most` centers. */
export function countCenters(
  reach: PairsInReach,
  most: number,
  assignment: Int32Array,
  options: ModelOptions & MilpOptions,
): Count {
  const formulation = new FewestCentersModel(reach, options);
  return withSession(formulation.model, (session) => {
    for (let effort = 0; ; ) {
      const answer = session.solveMilp({ ...options, cutoff: most + 1e-3 });
      effort += answer.effort;
      if (answer.status === "infeasible") return { least: most + 1, found: Infinity, effort };
      const least = Math.ceil(answer.bound - 1e-2);
      if (!answer.values) return { least, found: Infinity, effort };
      if (options.split || formulation.read(answer.values, assignment)) {
        return { least, found: Math.round(answer.objective), effort };
      }
    }
  });
}
