import { beforeAll, expect, it, vi } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { highs, loadMilpSolver } from "../../../src/engines/milp/highs";
import { LinearModel } from "../../../src/engines/milp/linear-model";
import { withSession } from "../../../src/engines/milp/session";
import { depth } from "../../support/depth";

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
  for (const seed of range(depth(1, 6))) {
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

it("equals brute force on knapsacks that are full to the unit, with sizes from 1 to 1e14", () => {
  for (const seed of range(depth(40, 200))) {
    const random = new Random(seed);
    const top = random.pick([1e6, 1e9, 1e14]);
    const size = () => Math.ceil(seed % 2 ? top ** random.fraction() : top + random.below(4));
    const total = (amounts, set) => amounts.reduce((sum, each, at) => sum + ((set >> at) & 1) * each, 0);
    const [sizes, worths, costs] = [size, size, () => random.below(9) - 4].map((draw) => range(9).map(draw));
    const planted = random.below(512);
    const [room, wanted] = [total(sizes, planted), total(worths, planted) + random.below(2)];
    const fitting = range(512).filter((set) => total(sizes, set) <= room && total(worths, set) >= wanted);
    const model = new LinearModel();
    for (const cost of costs) model.addColumn({ cost });
    for (const [column, each] of sizes.entries()) model.term(column, each);
    model.atMost(room);
    for (const [column, each] of worths.entries()) model.term(column, each);
    model.atLeast(wanted);
    const { status, objective } = withSession(model, (session) => session.solveMilp());
    expect(status, `seed ${seed}`).toBe(fitting.length > 0 ? "optimal" : "infeasible");
    expect(objective, `seed ${seed}`).toBeCloseTo(Math.min(...fitting.map((set) => total(costs, set))), 3);
  }
});

it.each([1e-12, 1, 1e15])("answers in the model's own units at the scale %d", (scale) => {
  const model = fiveCycle();
  model.costs.fill(scale);
  model.coefficients.fill(1 / scale);
  model.rowLower.fill(1 / scale);
  withSession(model, (session) => {
    const { bound, rowDuals } = session.solveLp();
    expect(bound).toBeLessThanOrEqual(2.5 * scale);
    expect([bound / scale, rowDuals[0] / scale ** 2]).toEqual([
      expect.closeTo(2.5, 5),
      expect.closeTo(0.5, 5),
    ]);
    const whole = session.solveMilp();
    expect([whole.objective / scale, whole.bound / scale]).toEqual([
      expect.closeTo(3, 9),
      expect.closeTo(3, 5),
    ]);
    expect(session.solveMilp({ cutoff: 2.9 * scale }).status).toBe("infeasible");
  });
});

it("proves nothing where a row cannot be rounded safely", () => {
  const model = new LinearModel();
  const [binary, free] = [
    model.addColumn(),
    model.addColumn({ lower: -Infinity, upper: Infinity, integer: false }),
  ];
  model.term(binary).term(free, 1e-12).equals(2);
  withSession(model, (session) => {
    expect(session.solveLp()).toMatchObject({ status: "stopped", bound: -Infinity });
    expect(session.solveMilp()).toMatchObject({ status: "stopped", bound: -Infinity });
  });
});

it("starts afresh when HiGHS fails, and then gives up without a claim", () => {
  withSession(fiveCycle(), (session) => {
    const fail = () => {
      throw new (highs().errors.HighsError)("run failed", "run");
    };
    const run = vi.spyOn(session.native, "run").mockImplementationOnce(fail);
    expect(session.solveLp().objective).toBeCloseTo(2.5);
    run.mockImplementation(fail);
    expect(session.solveLp()).toMatchObject({ status: "stopped", bound: -Infinity });
    expect(session.solveMilp()).toMatchObject({ status: "stopped", bound: -Infinity });
  });
});
