import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/common/errors";
import { instanceFromMatrix } from "../../../src/instance/from-matrix";
import { withMetric, withWeights } from "../../../src/instance/transform";
import { evaluate } from "../../../src/problems/evaluate";
import { VARIANTS } from "../../../src/problems/registry";
import { instanceFromPoints } from "../../../src/readers/from-points";
import { solve } from "../../../src/solve/solve";
import { Distances } from "../../../src/space/distances";
import { bruteForce } from "../../support/conformance";
import { randomInstance } from "../../support/random-instances";

const rowsOf = (text) => text.split(" ").map((pair) => ({ x: +pair.split(",")[0], y: +pair.split(",")[1] }));
const points = (text, options?) => instanceFromPoints(rowsOf(text), options);

async function optimum(instance, variant, parameters) {
  const outcome = await solve(instance, VARIANTS[variant].define(instance, parameters), { threads: 1 });
  expect(outcome.status).toBe("optimal");
  return outcome;
}

describe("the examples of Gaar, Joosten and Sinnl", () => {
  const square = points("0,0 1,0 1,1 0,1");
  const twoRows = points("0,0 1,0 2,0 2,4 1,4 0,4");

  it.each([
    [square, "alphaNeighbor", { p: 3, alpha: 3 }, Math.SQRT2],
    [square, "nextCenter", { p: 3 }, 2],
    [square, "alphaClosest", { p: 3, alpha: 2 }, 2],
    [square, "alphaClosest", { p: 3, alpha: 3 }, 2 + Math.SQRT2],
    [twoRows, "alphaNeighbor", { p: 4, alpha: 3 }, 4],
    [twoRows, "nextCenter", { p: 4 }, 2],
    [twoRows, "alphaClosest", { p: 4, alpha: 3 }, 2 + Math.sqrt(17)],
  ])("has the optimum of case %#", async (instance, variant, parameters, value) => {
    expect((await optimum(instance, variant, parameters)).objective).toBeCloseTo(value, 12);
  });

  it("finds the only optimal p-second plans", async () => {
    expect(await optimum(twoRows, "alphaClosest", { p: 4, alpha: 2 })).toMatchObject({
      objective: 2,
      plan: { centers: [0, 2, 3, 5] },
    });
    expect(await optimum(points("0,0 1,0 2,0"), "alphaClosest", { p: 2, alpha: 2 })).toMatchObject({
      objective: 2,
      plan: { centers: [0, 2] },
    });
  });

  it("keeps their ordering of the optima on random metric instances", async () => {
    for (let seed = 0; seed < 8; seed++) {
      const instance = randomInstance(seed, seed % 2 ? "real" : "grid", 14 + seed);
      const p = 3 + (seed % 4);
      const value = async (variant, more = {}) =>
        (await optimum(instance, variant, { p, ...more })).objective;
      const [center, next] = [await value("center"), await value("nextCenter")];
      const [neighbor, closest] = [[], []];
      for (const alpha of [1, 2, 3]) {
        neighbor[alpha] = await value("alphaNeighbor", { alpha });
        closest[alpha] = await value("alphaClosest", { alpha });
        expect(neighbor[alpha]).toBeGreaterThanOrEqual(neighbor[alpha - 1] ?? center);
        expect(closest[alpha]).toBeGreaterThanOrEqual(Math.max(neighbor[alpha], closest[alpha - 1] ?? 0));
      }
      expect(closest[1]).toBe(center);
      expect(next + 1e-9).toBeGreaterThanOrEqual(neighbor[2]);
    }
  });
});

describe("the p-next conventions", () => {
  it("opens exactly p centers, even where fewer would do better", async () => {
    const instance = withMetric(points("10,9 7,1 3,5 0,9 10,7"), "manhattan");
    expect((await optimum(instance, "nextCenter", { p: 2 })).objective).toBe(12);
    expect((await optimum(instance, "nextCenter", { p: 3 })).objective).toBe(15);
  });

  it("sends a client between two centers to the one with the nearer backup", () => {
    const instance = points("0,0 4,0 8,0 9,0");
    const spec = VARIANTS.nextCenter.define(instance, { p: 3 });
    const distances = new Distances(instance.geometry);
    const serve = VARIANTS.nextCenter.serve(distances, spec, { centers: [0, 2, 3] });
    expect(serve(1)).toEqual({ cost: 5, centers: [2, 3] });
    expect(serve(0)).toEqual({ cost: 8, centers: [0, 2] });
    expect(evaluate(distances, spec, { centers: [0, 2, 3] })).toBe(8);
  });

  it("is infeasible where no center can reach a backup", async () => {
    const instance = instanceFromMatrix([
      [0, 1, Infinity],
      [1, 0, Infinity],
      [Infinity, Infinity, 0],
    ]);
    const outcome = await solve(instance, VARIANTS.nextCenter.define(instance, { p: 2 }), { threads: 1 });
    expect(outcome).toMatchObject({
      status: "infeasible",
      reason: expect.stringMatching(/backup.*client 3/),
    });
  });
});

describe.each([
  ["nextCenter", {}],
  ["alphaClosest", { alpha: 3 }],
  ["alphaNeighborMedian", { alpha: 2 }],
])("%s", (variant, more) => {
  it("equals brute force with separate sites and demands that are zero or fractional", async () => {
    for (let seed = 0; seed < 6; seed++) {
      const [clients, sites] = [seed, seed + 50].map((draw) => randomInstance(draw, "grid", 9).clients);
      const rows = ({ x, y }) => Array.from(x, (_, index) => ({ x: x[index], y: y[index] }));
      const demanding = rows(clients).map((row, index) => ({ ...row, demand: 0.37 * (index % 4) }));
      const instance = withWeights(instanceFromPoints(demanding, { sites: rows(sites) }));
      const parameters = { p: 3 + (seed % 3), ...more };
      const expected = bruteForce(instance, VARIANTS[variant].define(instance, parameters));
      expect((await optimum(instance, variant, parameters)).objective).toBeCloseTo(expected.objective, 9);
    }
  });

  it("refuses a p that is too small", () => {
    const define = () => VARIANTS[variant].define(points("0,0 1,0 2,0"), { p: 1, ...more });
    expect(define).toThrow(InputError);
    expect(define).toThrow(/p ≥ [23]/);
  });
});

it("refuses p-next on a matrix that lacks the distances between sites", () => {
  expect(() => VARIANTS.nextCenter.define(randomInstance(5, "rectangular"), { p: 2 })).toThrow(
    /distances between sites/,
  );
});
