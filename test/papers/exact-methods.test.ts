import { describe, expect, it } from "vitest";
import { InputError, LimitError } from "../../src/common/errors";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { methodsOf } from "../../src/papers/registry";
import { faultOf } from "../../src/problems/constraints";
import { evaluate } from "../../src/problems/evaluate";
import { VARIANTS } from "../../src/problems/registry";
import { Distances } from "../../src/space/distances";
import { depth } from "../support/depth";
import "./proofs";
import { solve } from "../../src/solve/solve";
import { randomInstance } from "../support/random-instances";
import { caseOf, distorted, FORMULATED } from "./cases";
import { search } from "./runs";

function expectOptimum(problem, method, parameters = {}) {
  const { instance, spec, optimum, label } = problem;
  const { best, lowerBound, upperBound } = search(problem, method, { parameters, seed: 0 });
  expect(lowerBound, label).toBeGreaterThanOrEqual(upperBound);
  if (best) expect(faultOf(instance, spec, best), label).toBeUndefined();
  if (best) expect(evaluate(new Distances(instance.geometry), spec, best), label).toBe(upperBound);
  // Only totals are proved to a precision; the other objectives are exact up to the order of addition.
  const precision = spec.variant === "alphaNeighborMedian" ? 2e-9 : 1e-13;
  expect(upperBound, label).toBeLessThanOrEqual(optimum * (1 + precision));
}

const DISTORTIONS = {
  tiny: (length) => length * 1e-9,
  huge: (length) => Math.round(length * 1e11),
  "closer than the solver's tolerances": (length, random) => length * (1 + 1e-8 * random.fraction()),
  "with outliers": (length, random) => (length > 0 && random.below(3) === 0 ? 1e12 : length),
};

const everyMethod = [...FORMULATED, "secondPreferred"].flatMap((variant) =>
  Object.entries(methodsOf(variant)).flatMap(([method, { kind }]) =>
    kind === "exact" ? [[variant, method]] : [],
  ),
);

it.each(everyMethod)("%s by %s is exact on distances that are hard for a solver", (variant, method) => {
  for (const seed of range(depth(4, 8))) {
    const [name, change] = Object.entries(DISTORTIONS)[seed % 4];
    const random = new Random(seed);
    const flavour = (seed + (seed >> 2)) % 2 === 0 ? "grid" : "asymmetric";
    const plain = randomInstance(
      seed,
      flavour,
      { hardening: 7, secondPreferred: 6 }[variant] ?? depth(9, 11),
    );
    const instance = distorted({ ...plain, name }, (length) => change(length, random));
    expectOptimum(caseOf(variant, seed, instance), method);
  }
});

describe("parameters", () => {
  const settings = [
    ...["DBR1", "DBR3", "DB1", "DB2", "DB3"].map((variation) => ["center", "double-bound", { variation }]),
    ["center", "double-bound", { firstBound: "LB*" }],
    ...["cp2", "classic", "radius", "p3", "p4"].map((formulation) => ["center", "two-step", { formulation }]),
    ["center", "projection", { separation: "maxViolated", cutsPerRound: 2 }],
    ["center", "projection", { rounds: 0 }],
    ["center", "three-level", { strategy: 2 }],
    ["center", "three-level", { firstPhaseSeconds: 0 }],
    ["alphaNeighbor", "mip-apc1", { starts: 0, rounds: 0 }],
    ["alphaNeighbor", "mip-apc1", { starts: 0, closestAssignment: true }],
    ["alphaClosest", "mip-f3", { starts: 0, rounds: 20 }],
    ["alphaNeighbor", "mip-apc2", { starts: 0, rounds: 0 }],
    ["alphaClosest", "mip-f1", { starts: 0 }],
    ["alphaClosest", "mip-f1", { starts: 0, rounds: 0 }],
    ["alphaClosest", "mip-f2", { starts: 0 }],
    ["alphaClosest", "mip-f3", { starts: 0, linking: "sum" }],
  ];
  it.each(settings)("%s by %s equals brute force with %j", (variant, method, parameters) => {
    for (const seed of range(5)) {
      const flavour = ["real", "unreachable", "weighted", "grid", "asymmetric"][seed % 5];
      expectOptimum(caseOf(variant, seed, randomInstance(seed, flavour, depth(9, 11))), method, parameters);
    }
  });

  it("records the paper's defaults, and names a bad value or key", async () => {
    const { instance, spec } = caseOf("center", 0);
    const attempt = (parameters) => solve(instance, spec, { method: "double-bound", parameters });
    expect((await attempt({})).settings.parameters).toEqual({ variation: "DBR2", firstBound: "LB2" });
    await expect(attempt({ variation: "DB4" })).rejects.toThrow(/"DB4".*"DBR2"/);
    await expect(attempt({ rounds: 1 })).rejects.toThrow(/"rounds".*"double-bound"/);
  });

  it("claims no proof when the steps of three-level run out of time", async () => {
    const instance = randomInstance(1, "real", 60);
    const spec = VARIANTS.center.define(instance, { p: 8 });
    const parameters = { stepSeconds: 0, firstPhaseSeconds: 0 };
    const outcome = await solve(instance, spec, { method: "three-level", parameters });
    expect([outcome.status, outcome.stoppedBy]).toEqual(["feasible", "iterations"]);
  });
});

describe("refusals", () => {
  const center = (size, method) => {
    const instance = randomInstance(0, "real", size);
    return solve(instance, VARIANTS.center.define(instance, { p: 2 }), { method, quiet: true });
  };

  it("gives the size of a model that is too large", async () => {
    const error = await center(300, "mip-radius").catch((caught) => caught);
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toMatch(/^"mip-radius" is too large to build: about [\d,]+ columns, [\d,]+ rows/);
  });

  it("refuses a table of too many distances at once", async () => {
    await expect(center(30_000, "two-step")).rejects.toThrow(/"two-step".*30,000 clients × 30,000 sites/);
  });

  it("names what the two-index model needs", async () => {
    const { instance, spec } = caseOf("nextCenter", 0, randomInstance(0, "weighted"));
    const error = await solve(instance, spec, { method: "mip-two-index" }).catch((caught) => caught);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/"mip-two-index" needs unweighted distances/);
  });
});
