import { transpose } from "../cover/matrix";
import { LinearModel } from "../milp/linear-model";
import { withSession } from "../milp/session";
import type { Goal } from "./partial-goal";
import type { PartialMatrix } from "./partial-matrix";

/** HiGHS's bound holds to about this share of the largest weight. */
const TOLERANCE = 1e-6;

function modelOf({ columns, weights, budget }: PartialMatrix): LinearModel {
  const model = new LinearModel();
  const { starts, items } = transpose(columns, weights.length);
  for (let column = 0; column < columns.count; column++) model.term(model.addColumn());
  model.atMost(budget);
  for (const [row, cost] of weights.entries()) {
    const leftOut = model.addColumn({ cost, integer: false });
    model
      .terms(items.subarray(starts[row], starts[row + 1]))
      .term(leftOut)
      .atLeast(1);
  }
  return model;
}

/** One turn of HiGHS. `done` says that no solution is within the goal's allowance any more. */
export function searchByMilp(
  matrix: PartialMatrix,
  goal: Goal,
  offer: (solution: number[]) => void,
  effortLimit: number,
): { done: boolean; effort: number } {
  const { lost, chosen, columnIds, weights, budget } = matrix;
  const slack = TOLERANCE * weights.reduce((most, weight) => Math.max(most, weight), 1e4);
  const onSolution = (values: Float64Array): void => {
    const used = columnIds.filter((_, column) => values[column] > 0.5);
    if (used.length <= budget) offer([...chosen, ...used]);
  };
  const { bound, values, effort } = withSession(modelOf(matrix), (session) =>
    session.solveMilp({
      cutoff: goal.allowance() - lost + 1.5 * slack,
      effortLimit,
      shouldStop: () => goal.isOver() || goal.allowance() < 0,
      onSolution,
      onBound: (rising) => goal.onBound?.(lost + rising - slack),
    }),
  );
  if (values) onSolution(values);
  goal.onBound?.(lost + bound - slack);
  return { done: Math.max(0, lost + bound - slack) > goal.allowance(), effort };
}
