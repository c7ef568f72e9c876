import type { Steps } from "../method";
import { FREE, type LazyModel } from "./lazy-model";
import { Pseudocosts, WHOLE } from "./pseudocosts";
import { Relaxation, type Relaxed } from "./relaxation";

const ROOT_ROUNDS = 300;
const NODE_ROUNDS = 2;

interface TreeNode {
  readonly fixed: Int8Array;
  /** The parent's. */
  readonly bound: number;
  /** The column that the parent branched on, and its value there. */
  readonly branch?: { readonly column: number; readonly value: number };
}

function isWhole(values: Float64Array, binaryCount: number): boolean {
  return values.subarray(0, binaryCount).every((value) => value < WHOLE || value > 1 - WHOLE);
}

/** Solves a node's LP, adding rows while that pays. Undefined if the node can be dropped. */
function* tighten(
  model: LazyModel,
  lp: Relaxation,
  node: TreeNode,
  seen: (bound: number) => void,
): Steps<Relaxed | undefined> {
  const thorough = !node.branch;
  for (let round = 0; ; round++) {
    const relaxed = yield* lp.solve(node.fixed);
    const { values, bound } = relaxed;
    if (round === 0 || thorough) seen(bound);
    if (bound > model.cutoff() || model.isOver()) return undefined;
    if (!values) return relaxed;
    const whole = isWhole(values, model.binaryCount);
    if (round >= (thorough || whole ? ROOT_ROUNDS : NODE_ROUNDS)) return relaxed;
    for (let column = 0; column < model.binaryCount; column++) {
      if (values[column] < WHOLE) values[column] = 0;
      else if (values[column] > 1 - WHOLE) values[column] = 1;
    }
    const rows = model.brokenRows(values, { whole, thorough });
    if (rows.length === 0) return bound > model.cutoff() ? undefined : relaxed;
    lp.add(rows);
  }
}

/** Fixes the columns that cannot leave their cheaper end within the cutoff. */
function fixByReducedCost(fixed: Int8Array, { bound, reducedCosts }: Relaxed, cutoff: number): void {
  for (let column = 0; column < fixed.length; column++) {
    const cost = reducedCosts[column];
    if (fixed[column] === FREE && bound + Math.abs(cost) > cutoff) fixed[column] = Number(cost < 0);
  }
}

/**
 * Depth-first branch and cut. HiGHS has no lazy rows, so it solves only the LPs here; that also lets the tree
 * pause, and every bound is checked from the duals. Returns whether the whole tree was searched.
 */
export function* branchAndCut(model: LazyModel, nodeLimit = Infinity): Steps<boolean> {
  const lp = new Relaxation(model);
  const pseudocosts = new Pseudocosts(model.binaryCount);
  const stack: TreeNode[] = [{ fixed: model.fixed.slice(), bound: -Infinity }];
  try {
    for (let node = stack.pop(), count = 0; node; node = stack.pop()) {
      if (count++ >= nodeLimit) return false;
      const { fixed, branch, bound: inherited } = node;
      model.onBound?.(stack[0]?.bound ?? inherited);
      const relaxed = yield* tighten(model, lp, node, (bound) => {
        if (!branch) model.onBound?.(bound);
        else
          pseudocosts.record(
            branch.column,
            fixed[branch.column],
            branch.value,
            Math.min(bound, model.cutoff()) - inherited,
          );
      });
      if (relaxed) {
        fixByReducedCost(fixed, relaxed, model.cutoff());
        const values = relaxed.values ?? new Float64Array(model.costs.length);
        const column = pseudocosts.choose(fixed, values);
        const child = {
          bound: Math.max(inherited, relaxed.bound),
          branch: { column, value: values[column] },
        };
        if (column >= 0)
          stack.push(
            { ...child, fixed: fixed.slice().fill(0, column, column + 1) },
            { ...child, fixed: fixed.fill(1, column, column + 1) },
          );
        else {
          values.set(fixed);
          model.brokenRows(values, { whole: true, thorough: false });
        }
      }
      if (model.isOver()) return false;
    }
    return true;
  } finally {
    lp.dispose();
  }
}
