import type { Steps } from "../../runtime/method";
import { LinearModel } from "../milp/linear-model";
import { Session } from "../milp/session";
import { FREE, type LazyModel } from "./lazy-model";
import type { Row } from "./row";

/** Far above the solver's tolerances, and far below the step between two whole costs. */
const CUTOFF_SLACK = 1e-3;
/** HiGHS would drop a tiny coefficient. Raising it only weakens the row. */
const LEAST_COEFFICIENT = 1e-6;
/** HiGHS cannot pause, so it is stopped and started with more nodes, to give a search on this thread its turn. */
const FIRST_NODE_LIMIT = 3000;
const NODE_GROWTH = 8;

function write(milp: LinearModel, rows: readonly Row[]): void {
  for (const { columns, coefficients, demand } of rows) {
    for (const [entry, coefficient] of coefficients.entries()) {
      milp.term(columns[entry], coefficient < 0 ? coefficient : Math.max(coefficient, LEAST_COEFFICIENT));
    }
    milp.atLeast(demand);
  }
}

/**
 * Gives a binary model with whole costs to HiGHS as a MILP, and solves it again whenever a solution breaks a
 * row that is missing. Returns whether no wanted solution is left.
 */
export function* solveAsMilp(model: LazyModel, rows: readonly Row[], mostNodes: number): Steps<boolean> {
  const milp = new LinearModel();
  for (const [column, value] of model.fixed.entries()) {
    milp.addColumn({ cost: model.costs[column], ...(value !== FREE && { lower: value, upper: value }) });
  }
  write(milp, [...model.rows, ...rows]);
  const session = new Session(milp);
  try {
    for (let nodeLimit = Math.min(FIRST_NODE_LIMIT, mostNodes); !model.isOver(); ) {
      const { status, values, effort } = session.solveMilp({
        cutoff: model.cutoff() + CUTOFF_SLACK,
        firstSolution: true,
        nodeLimit,
        shouldStop: () => model.isOver(),
      });
      if (status === "infeasible") return true;
      if (values) write(milp, model.brokenRows(values.map(Math.round), { whole: true, thorough: true }));
      else if (nodeLimit >= mostNodes) return false;
      else nodeLimit = Math.min(NODE_GROWTH * nodeLimit, mostNodes);
      yield effort;
    }
    return false;
  } finally {
    session.dispose();
  }
}
