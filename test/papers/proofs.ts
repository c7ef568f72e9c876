import { afterEach, beforeAll, expect } from "vitest";
import { loadMilpSolver } from "../../src/engines/milp/highs";
import { withSession } from "../../src/engines/milp/session";
import { evaluate } from "../../src/problems/evaluate";
import { interleave } from "../../src/runtime/interleave";
import { SOLVERS } from "../../src/solvers/registry";
import { runOf, search } from "./runs";

beforeAll(loadMilpSolver);
// These tests never pause, and the runner needs a turn between them.
afterEach(() => new Promise((resolve) => setImmediate(resolve)));

export const newRun = (instance, spec) => runOf({ instance, spec }, { seed: 0 });

/** Runs a named method, or else the default proof with no search beside it, on this thread. */
export function optimum(instance, spec, name?, parameters = {}) {
  const run = name ? search({ instance, spec }, name, { parameters, seed: 0 }) : newRun(instance, spec);
  if (!name) interleave([SOLVERS[spec.variant].prove(run)], run.isOver);
  expect(run.lowerBound).toBeGreaterThanOrEqual(run.upperBound);
  if (run.best) expect(evaluate(run.distances, spec, run.best)).toBe(run.upperBound);
  return run.upperBound;
}

export const solveModel = (model) => withSession(model, (session) => session.solveMilp().objective);
