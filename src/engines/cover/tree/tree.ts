import type { Steps } from "../../../runtime/method";
import { coverOf, type Decision, isCover } from "../matrix";
import { LANES } from "./lane-lp";
import { type Node, narrow } from "./node";
import { Probe } from "./probe";
import { regionsOf } from "./regions";

/** How quickly a row's record follows its latest region, and how far it may stray from 1. */
const LEARNING_RATE = 0.2;
const RECORD_SPAN = 1000;

/** `record` says per row of the root how its regions have raised the bound, against those tried beside them. */
function* explore(start: Node | undefined, record: Float64Array): Steps<Decision> {
  for (let node = start; node; ) {
    const { matrix, point } = node;
    if (matrix.rows.count === 0) return matrix.chosen;
    const rounded = [...point.values.keys()].filter((column) => point.values[column] > 0.5);
    if (isCover(matrix, rounded)) return coverOf(matrix, rounded);
    const rowRecords = Float64Array.from(matrix.rowClients, (row) => record[row]);
    const regions = regionsOf(matrix, point, rowRecords, LANES / 2);
    const probe = new Probe(node, regions);
    const branches = probe.branches();
    const mean = probe.scores.reduce((sum, score) => sum + score) / regions.length;
    for (const [rank, { rows }] of regions.entries()) {
      for (const row of rows) {
        const learnt = rowRecords[row] * (probe.scores[rank] / mean) ** LEARNING_RATE;
        record[matrix.rowClients[row]] = Math.min(RECORD_SPAN, Math.max(1 / RECORD_SPAN, learnt));
      }
    }
    yield probe.effort;
    const last = branches.pop();
    for (const branch of branches) {
      const decision = yield* explore(narrow(matrix, branch), record);
      if (decision !== "none") return decision;
    }
    node = last && narrow(matrix, last);
  }
  return "none";
}

/**
 * Decides a node exactly, depth first. Each node tries eight splits, keeps
 * what they prove, and reduces its matrix again. Pauses after every node.
 */
export function branchAndBound(root: Node): Steps<Decision> {
  const kinCount = root.matrix.rowClients.reduce((most, row) => Math.max(most, row + 1), 0);
  return explore(root, new Float64Array(kinCount).fill(1));
}
