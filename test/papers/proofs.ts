import { afterEach, beforeAll, expect } from "vitest";
import { loadMilpSolver } from "../../src/engines/milp/highs";
import { withSession } from "../../src/engines/milp/session";
import { namedMethods } from "../../src/papers/registry";
import { evaluate } from "../../src/problems/evaluate";
import { interleave } from "../../src/runtime/interleave";
import { Run } from "../../src/runtime/run";
import { SOLVERS } from "../../src/solvers/registry";

beforeAll(loadMilpSolver);
// These tests never pause, and the runner needs a turn between them.
afterEach(() => new Promise((resolve) => setImmediate(resolve)));

export function newRun({ geometry }, spec, parameters = {}) {
  const settings = {
    geometry,
    spec,
    parameters,
    seed: 0,
    thread: 0,
    threadCount: 1,
    target: -1,
    iterations: Infinity,
  };
  return new Run(settings, { stopped: () => false, send() {}, receive() {}, wait() {} });
}

/** Runs a named method, or else the default proof with no search beside it, on this thread. */
export function optimum(instance, spec, name?, given = {}) {
  const method = namedMethods(spec.variant)[name];
  const run = newRun(instance, spec, method?.parameters(given, instance, spec));
  interleave([method ? method.run(run) : SOLVERS[spec.variant].prove(run)], run.isOver);
  expect(run.lowerBound).toBeGreaterThanOrEqual(run.upperBound);
  if (run.best) expect(evaluate(run.distances, spec, run.best)).toBe(run.upperBound);
  return run.upperBound;
}

export const solveModel = (model) => withSession(model, (session) => session.solveMilp().objective);
