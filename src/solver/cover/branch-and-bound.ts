import type { Steps } from "../method";
import { Session } from "../milp/session";
import { chooseSplit } from "./branch-choice";
import { coverModel } from "./cover-model";
import { type CoverMatrix, costLimit, isCover } from "./matrix";

/** The columns of a cover, proof that there is none, or neither. */
export type Decision = readonly number[] | "none" | "unknown";

/** A depth-first tree of warm-started LPs. */
class Tree {
  private readonly session: Session;
  private readonly cutoff: number;
  private readonly ruledOut: Uint8Array;

  constructor(
    private readonly matrix: CoverMatrix,
    private readonly abandon: (() => boolean) | undefined,
  ) {
    this.session = new Session(coverModel(matrix));
    // Devex pricing restarts cheaply after a change of basis; steepest edge does not.
    this.session.native.options.set({
      presolve: "off",
      simplex_dual_edge_weight_strategy: 1,
      simplex_scale_strategy: 0,
    });
    const limit = costLimit(matrix);
    // Well above the LP's tolerances, so that they cannot prune a cover.
    this.cutoff = limit + 1e-5 * Math.max(10, limit);
    this.ruledOut = new Uint8Array(matrix.columns.count);
  }

  *explore(): Steps<Decision> {
    const { session, matrix, cutoff } = this;
    const lp = session.solveLp(this.abandon, cutoff);
    yield lp.effort;
    if (lp.status === "infeasible") return "none";
    if (!lp.values || !lp.rowDuals || !lp.reducedCosts || this.abandon?.()) return "unknown";
    const { values } = lp;
    const split = chooseSplit(matrix, values, lp.rowDuals);
    if (!split) {
      const columns = [...values.keys()].filter((column) => values[column] > 0.5);
      return isCover(matrix, columns) ? columns : "unknown";
    }

    const basis = session.native.getBasis();
    const tooDear = this.ruleOut(lp.reducedCosts, cutoff - lp.objective);
    const rowCount = session.model.rowCount;
    const columns = split.columns.filter((column) => !this.ruledOut[column]);
    for (const more of [true, false]) {
      if (more) session.model.terms(columns).atLeast(Math.ceil(split.total));
      else session.model.terms(columns).atMost(Math.floor(split.total));
      const decision = yield* this.explore();
      if (decision !== "none") return decision;
      session.dropRowsFrom(rowCount);
      if (more) session.native.setBasis(basis);
    }
    for (const column of tooDear) {
      this.ruledOut[column] = 0;
      session.setBounds(column, 0, 1);
    }
    return "none";
  }

  dispose(): void {
    this.session.dispose();
  }

  private ruleOut(reducedCosts: Float64Array, headroom: number): number[] {
    const tooDear: number[] = [];
    for (const [column, reducedCost] of reducedCosts.entries()) {
      if (this.ruledOut[column] || reducedCost <= headroom + 1e-6) continue;
      tooDear.push(column);
      this.ruledOut[column] = 1;
      this.session.setBounds(column, 0, 0);
    }
    return tooDear;
  }
}

/** Pauses after every node. */
export function* branchAndBound(matrix: CoverMatrix, abandon?: () => boolean): Steps<Decision> {
  const tree = new Tree(matrix, abandon);
  try {
    return yield* tree.explore();
  } finally {
    tree.dispose();
  }
}
