import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { lowerBounds } from "../../src/papers/lower-bounds";
import { capacitated } from "../../src/problems/capacitated";
import { center } from "../../src/problems/center";
import { loadInstance } from "../../src/readers/load";
import { solve } from "../../src/solve/solve";
import { itWithData, tableBesideData } from "../support/public-data";
import { randomInstance } from "../support/random-instances";
import { caseOf, distorted, FORMULATED } from "./cases";

const valuesOf = (rows) => Object.fromEntries(rows.map(({ bound, value }) => [bound, value]));

/** Our name for each `lp-` method of the published tables. Elloumi's rule for ub is the default, Ales's the clamp. */
const OURS = {
  lbstar: "LB*",
  pc: "LP mip-classic",
  "pc-sc": "LP mip-radius",
  p1: "LP mip-classic",
  p2: "LP mip-radius clamped",
  cp1: "LP mip-cp1",
  cp2: "LP mip-cp2",
};

for (const [paper, count] of [
  ["elloumi-2004-pcenter-formulation", 25],
  ["ales-2018-pcenter-compact", 40],
]) {
  itWithData(`reproduces the LP bounds of ${paper} on pmed1 to pmed5`, async () => {
    const published = tableBesideData(`published/${paper}.csv`).filter(
      (row) => /^pmed[1-5]$/.test(row.instance) && row.method.startsWith("lp-"),
    );
    expect(published).toHaveLength(count);
    const known = new Map();
    for (const { instance: name, params, method, lower_bound } of published) {
      const bound = OURS[method.replace(/^lp-|-ceil$/g, "")];
      const key = `${name} ${params} ${bound}`;
      if (!known.has(key)) {
        const instance = loadInstance(name);
        const bracket = Object.fromEntries(
          [...params.matchAll(/(\w+)=(\d+)/g)].map(([, end, at]) => [end, +at]),
        );
        const options = { ...bracket, only: [bound], timeLimit: Infinity };
        known.set(key, (await lowerBounds(instance, center.define(instance, {}), options))[0].value);
      }
      const value = known.get(key);
      // Ales's Table 3 prints 85 for the relaxation that is 83.62 in its Table 2.
      const printed = name === "pmed1" && method === "lp-cp2-ceil" ? 84 : Number(lower_bound);
      if (method.endsWith("-ceil")) expect(Math.ceil(value - 1e-6), key).toBe(printed);
      else expect(Math.abs(value - printed), key).toBeLessThanOrEqual(0.0051);
    }
  });
}

itWithData("reproduces the quick bounds of Elloumi and of Calik on pmed1 to pmed5", async () => {
  const found = [];
  for (const number of range(5)) {
    const instance = loadInstance(`pmed${number + 1}`);
    found.push(valuesOf(await lowerBounds(instance, center.define(instance, {}), { only: ["LB1", "LB2"] })));
  }
  expect(found.map(({ LB1 }) => LB1)).toEqual([59, 56, 55, 41, 23]);
  expect(found.map(({ LB2 }) => LB2)).toEqual([101, 83, 73, 56, 38]);
});

it("gives the relaxations of Elloumi's three-point example", async () => {
  const lengths = [0, 2, 1, 2, 0, 2, 1, 2, 0];
  const instance = distorted(randomInstance(0, "real", 3), () => lengths.shift());
  const values = valuesOf(await lowerBounds(instance, center.define(instance, { p: 2 }), { lb: 0, ub: 2 }));
  expect(values["LP mip-classic"]).toBeCloseTo(0.4, 7);
  for (const name of ["LP mip-radius", "LP mip-p4", "LP mip-cp1"]) expect(values[name]).toBeCloseTo(0.5, 7);
  expect(values["LB*"]).toBe(1);
});

it.each([...FORMULATED, "secondPreferred"])(
  "keeps every bound of %s at or below the optimum",
  async (variant) => {
    for (const [seed, flavour] of ["real", "grid", "unreachable", "asymmetric"].entries()) {
      const { instance, spec, optimum, label } = caseOf(variant, seed, randomInstance(seed, flavour, 8));
      for (const { bound, value, note } of await lowerBounds(instance, spec)) {
        expect(note, `${bound} on ${label}`).toBe("");
        expect(value, `${bound} on ${label}`).toBeLessThanOrEqual(optimum + 1e-6);
      }
    }
  },
);

it("gives capacitated bounds between 0 and the optimum", async () => {
  const instance = randomInstance(2, "real", 8);
  const spec = capacitated.define(instance, { p: 3 });
  const { objective } = await solve(instance, spec);
  const rows = await lowerBounds(instance, spec);
  expect(rows.map(({ bound }) => bound)).toEqual(["D1", "D2", "LP", "fractional assignment"]);
  for (const { bound, value } of rows) {
    expect(value, bound).toBeGreaterThan(0);
    expect(value, bound).toBeLessThanOrEqual(objective);
  }
});

it("says why a row has no value", async () => {
  const instance = randomInstance(0, "real", 300);
  const spec = center.define(instance, { p: 2 });
  const only = ["LB0", "LP mip-radius"];
  const [quick, large] = await lowerBounds(instance, spec, { only });
  expect([quick.value, large.value]).toEqual([0, NaN]);
  expect(large.note).toMatch(/^too large to build: about/);
  expect((await lowerBounds(instance, spec, { only, timeLimit: 0 }))[0].note).toBe("out of time");
  expect((await lowerBounds(instance, spec, { only, signal: AbortSignal.abort() }))[0].note).toBe(
    "interrupted",
  );
});

it("names a bad option", async () => {
  const { instance, spec } = caseOf("center", 0);
  await expect(lowerBounds(instance, spec, { lb: 5, ub: 4 })).rejects.toThrow("lb = 5 is above ub = 4.");
  await expect(lowerBounds(instance, spec, { only: ["LB9"] })).rejects.toThrow(/"LB9".*"LB\*"/);
  await expect(lowerBounds(instance, spec, { upper: 4 })).rejects.toThrow(/"upper"/);
});
