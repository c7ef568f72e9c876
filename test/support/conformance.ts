import { describe, expect, it } from "vitest";
import { InputError } from "../../src/common/errors";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { namedMethods } from "../../src/papers/registry";
import { faultOf, restrictSites } from "../../src/problems/constraints";
import { evaluate } from "../../src/problems/evaluate";
import { solve } from "../../src/solve/solve";
import { Distances } from "../../src/space/distances";
import { FLAVOURS, randomInstance, subsets } from "./random-instances";

export function* plansOfExactlyP(instance, spec) {
  for (const centers of subsets(range(instance.sites.count), spec.p)) yield { centers };
}

export function bruteForce(instance, spec, plans = plansOfExactlyP) {
  const distances = new Distances(instance.geometry);
  let best = { objective: Infinity, plan: undefined };
  for (const plan of plans(instance, spec)) {
    if (faultOf(instance, spec, plan)) continue;
    const objective = evaluate(distances, spec, plan);
    if (objective < best.objective) best = { objective, plan };
  }
  return best;
}

function expectTruthful({ instance, spec, optimum }, outcome) {
  const label = `${instance.name} ${JSON.stringify(spec)}`;
  expect(outcome.warnings, label).toEqual([]);
  expect(outcome.lowerBound, label).toBeLessThanOrEqual(optimum.objective + 1e-9);
  expect(outcome.objective, label).toBeGreaterThanOrEqual(optimum.objective - 1e-9);
  if (!outcome.plan) return;
  expect(faultOf(instance, spec, outcome.plan), label).toBeUndefined();
  expect(outcome.objective, label).toBe(evaluate(new Distances(instance.geometry), spec, outcome.plan));
}

/**
 * The suite that every method of a variant passes. `parameters(random, instance)` draws a problem.
 * `plans` lists the candidates for brute force; `optimum(instance, spec)` replaces brute force altogether.
 */
export function conforms(variant, parameters, setup = {}) {
  const { flavours = FLAVOURS, plans = plansOfExactlyP, instanceOf = randomInstance, seeds = 48 } = setup;
  const cases = new Map();
  const caseOf = (seed) => {
    if (cases.has(seed)) return cases.get(seed);
    const random = new Random(seed, 7);
    const instance = instanceOf(seed, flavours[seed % flavours.length]);
    let spec = variant.define(instance, parameters(random, instance));
    const [open, forbidden] = random.shuffle(range(instance.sites.count));
    if (random.below(3) === 0 && (spec.p ?? 0) < instance.sites.count) {
      spec = restrictSites(instance, spec, { open: [open], forbidden: [forbidden] });
    }
    const optimum = setup.optimum?.(instance, spec) ?? bruteForce(instance, spec, plans);
    return cases.set(seed, { instance, spec, optimum }).get(seed);
  };

  /** Undefined where a named method refuses the problem by name. */
  const attempt = async ({ instance, spec }, options) => {
    try {
      return await solve(instance, spec, options);
    } catch (error) {
      if (error instanceof InputError && error.message.includes(`"${options.method}"`)) return undefined;
      throw error;
    }
  };

  const methods = { auto: { kind: "exact" }, search: { kind: "heuristic" }, ...namedMethods(variant.name) };
  describe.each(Object.entries(methods))(`${variant.name} by %s`, (method, { kind, source }) => {
    const exact = kind === "exact";
    const base = { method, threads: 1, ...(exact ? {} : { iterations: 200 }) };
    const firstSolved = async () => {
      for (const seed of range(seeds)) {
        const problem = caseOf(seed);
        if (problem.optimum.plan && problem.optimum.objective > 0 && (await attempt(problem, base))?.plan) {
          return problem;
        }
      }
      throw new Error("no case was solved");
    };

    it(exact ? "equals brute force" : "returns valid plans with true objectives", async () => {
      let solved = 0;
      const count = source ? Math.ceil(seeds / 2) : seeds;
      for (const seed of range(count)) {
        const problem = caseOf(seed);
        const outcome = await attempt(problem, { ...base, seed, threads: 1 + (Math.floor(seed / 6) % 2) });
        if (!outcome) continue;
        expectTruthful(problem, outcome);
        if (outcome.plan) solved++;
        if (!exact) continue;
        const label = `${problem.instance.name} ${JSON.stringify(problem.spec)}`;
        expect(outcome.status, label).toBe(problem.optimum.objective < Infinity ? "optimal" : "infeasible");
        if (outcome.plan) expect(outcome.objective, label).toBeCloseTo(problem.optimum.objective, 9);
      }
      expect(solved).toBeGreaterThanOrEqual(count / 6);
    });

    it("repeats its plan for a seed", async () => {
      const problem = await firstSolved();
      const first = await attempt(problem, { ...base, seed: 5 });
      expect((await attempt(problem, { ...base, seed: 5 })).plan).toEqual(first.plan);
    });

    it("stops at a target, a time limit and an interrupt with a true bound", async () => {
      const problem = await firstSolved();
      const targeted = await attempt(problem, { method, threads: 1, target: Number.MAX_VALUE });
      expect(["target", "proof"]).toContain(targeted.stoppedBy);
      const timed = await attempt(problem, { method, threads: 1, timeLimit: 0.05 });
      expect(timed.stoppedBy).not.toBe("interrupt");
      const controller = new AbortController();
      const onProgress = () => controller.abort();
      const interrupted = await attempt(problem, {
        method,
        threads: 1,
        signal: controller.signal,
        onProgress,
      });
      expect(["interrupt", "proof"]).toContain(interrupted.stoppedBy);
      for (const outcome of [targeted, timed, interrupted]) expectTruthful(problem, outcome);
    });

    it("keeps a start plan that it cannot beat", async () => {
      const problem = await firstSolved();
      const outcome = await attempt(problem, { ...base, start: problem.optimum.plan });
      expect(outcome.objective).toBeCloseTo(problem.optimum.objective, 9);
    });
  });
}
