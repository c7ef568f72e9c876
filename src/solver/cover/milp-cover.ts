import { withSession } from "../milp/session";
import { coverModel } from "./cover-model";
import type { LpBound } from "./lp-bound";
import { budgetSlack, type CoverMatrix, coverOf } from "./matrix";
import { reduce } from "./reduce";
import { submatrix } from "./submatrix";

/** The local search has already failed, so the solver's own heuristics would only cost time. */
const PROOF_OPTIONS = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

export interface MilpAttempt {
  readonly kind: "cover" | "none" | "unknown";
  /** Of a cover, by the rule's numbers. */
  readonly columns: readonly number[];
  readonly effort: number;
}

export interface MilpLimits {
  readonly nodeLimit?: number;
  readonly abandon?: () => boolean;
}

/** Decides a matrix exactly, after dropping the columns that the LP shows to be too dear. */
export function decideByMilp(whole: CoverMatrix, lp: LpBound, limits: MilpLimits): MilpAttempt {
  const tooDear = Uint8Array.from(lp.reducedCosts, (reducedCost) => Number(reducedCost > lp.headroom));
  const matrix = reduce(submatrix(whole, { columns: tooDear }), new Int32Array(0), 0);
  if ("kind" in matrix) return { kind: "none", columns: [], effort: 100 };
  if (matrix.rows.count === 0) return { kind: "cover", columns: matrix.chosen, effort: 100 };

  const affordable = matrix.budget + budgetSlack(matrix.budget);
  const wholeCosts = matrix.costs.every(Number.isInteger);
  const model = coverModel(matrix);
  return withSession(model, (session) => {
    for (let effort = 0; ; ) {
      const answer = session.solveMilp({
        cutoff: wholeCosts ? Math.floor(affordable) + 1e-3 : affordable + 1e-5 * Math.max(1, affordable),
        firstSolution: true,
        nodeLimit: limits.nodeLimit,
        shouldStop: limits.abandon,
        highsOptions: PROOF_OPTIONS,
      });
      effort += answer.effort;
      const { values, status } = answer;
      if (!values) return { kind: status === "infeasible" ? "none" : "unknown", columns: [], effort };
      const columns = [...values.keys()].filter((column) => values[column] > 0.5);
      const cost = columns.reduce((total, column) => total + matrix.costs[column], 0);
      if (cost <= affordable) return { kind: "cover", columns: coverOf(matrix, columns), effort };
      // The cutoff's slack let in a cover just over the budget.
      model.terms(columns).atMost(columns.length - 1);
    }
  });
}
