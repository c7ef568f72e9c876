import { beforeAll, expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { loadMilpSolver } from "../../../src/engines/milp/highs";
import { LinearModel } from "../../../src/engines/milp/linear-model";
import { withSession } from "../../../src/engines/milp/session";

/** Vertex cover of a five-cycle: 2.5 as an LP, 3 in whole numbers. */
function fiveCycle() {
  const model = new LinearModel();
  for (let vertex = 0; vertex < 5; vertex++) model.addColumn({ cost: 1 });
  for (let vertex = 0; vertex < 5; vertex++) model.terms([vertex, (vertex + 1) % 5]).atLeast(1);
  return model;
}

beforeAll(loadMilpSolver);

it("solves the relaxation, the MILP, and the relaxation again with a new row", () => {
  withSession(fiveCycle(), (session) => {
    expect(session.solveLp().objective).toBeCloseTo(2.5);
    expect(session.solveMilp()).toMatchObject({ status: "optimal", objective: expect.closeTo(3) });
    session.model.terms([0, 1, 2, 3, 4]).atLeast(2.75);
    expect(session.solveLp().objective).toBeCloseTo(2.75);
  });
});

it("reads nothing within the cutoff as infeasible, with the cutoff as its bound", () => {
  const answer = withSession(fiveCycle(), (session) => session.solveMilp({ cutoff: 2.6 }));
  expect(answer).toMatchObject({ status: "infeasible", bound: 2.6, objective: Infinity });
});

it("reports only true bounds when a MILP follows an LP in one session", () => {
  for (const seed of range(6)) {
    const random = new Random(seed);
    const model = new LinearModel();
    const columns = range(60).map(() => model.addColumn({ cost: 10 + random.below(10) }));
    for (const _ of range(70)) model.terms(random.shuffle(columns).slice(0, 5)).atLeast(1);
    withSession(model, (session) => {
      session.solveLp();
      let highest = -Infinity;
      const onBound = (bound) => {
        highest = Math.max(highest, bound);
      };
      const { objective } = session.solveMilp({ onBound, highsOptions: { presolve: "off" } });
      expect(highest, `seed ${seed}`).toBeLessThanOrEqual(objective + 1e-6);
    });
  }
});
